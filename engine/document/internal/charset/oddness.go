package charset

import (
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/japanese"
)

// Oddness is roughly how surprising one character is between its neighbours.
const (
	impossible = 12
	hopeless   = 2.8 // on average, over the characters beyond ASCII
)

// commonKanji is level 1 of JIS X 0208. Misread bytes fall outside it half the time.
var commonKanji = sync.OnceValue(func() map[rune]bool {
	var codes []byte
	for row := byte(0xB0); row <= 0xCF; row++ {
		for cell := byte(0xA1); cell <= 0xFE; cell++ {
			codes = append(codes, row, cell)
		}
	}
	decoded, _ := japanese.EUCJP.NewDecoder().Bytes(codes) // it replaces, and never fails
	set := make(map[rune]bool, len(codes)/2)
	for _, r := range string(decoded) {
		set[r] = true
	}
	return set
})

func isLatin(r rune) bool { return r < utf8.RuneSelf && unicode.IsLetter(r) }

func isHalfWidthKana(r rune) bool { return 0xFF61 <= r && r <= 0xFF9F }

func when(condition bool, oddness float64) float64 {
	if condition {
		return oddness
	}
	return 0
}

// japaneseOddness distrusts a kanji that touches a Latin letter, which is what
// Windows-1252's don’t looks like in Shift_JIS.
func japaneseOddness(before, r, after rune) float64 {
	switch {
	case 0x3000 <= r && r <= 0x30FF, 0xFF01 <= r && r <= 0xFF5E, 0x2010 <= r && r <= 0x203B:
		return 0
	case isHalfWidthKana(r):
		return 1.2 + when(!isHalfWidthKana(before) && !isHalfWidthKana(after), 2) + when(r < 'ｦ', 1)
	case unicode.Is(unicode.Han, r):
		return 1 + when(!commonKanji()[r], 3) + when(isLatin(before), 2) + when(isLatin(after), 2)
	case 0x2100 <= r && r <= 0x26FF:
		return 1
	case unicode.IsGraphic(r):
		return 3
	}
	return impossible
}

// wideOddness is stricter, since nearly any two bytes make some character in UTF-16.
func wideOddness(before, r, after rune) float64 {
	switch {
	case 0xA0 <= r && r < 0x300 || r > 0xFFFF && unicode.Is(unicode.So, r):
		return 1
	case 0x3000 <= r && r <= 0x30FF || 0xFF01 <= r && r <= 0xFF9F || 0x2010 <= r && r <= 0x26FF:
		return 0.5
	case commonKanji()[r]:
		return 2 + when(commonKanji()[before] && commonKanji()[after], 0.5)
	}
	return 8
}

func westernOddness(before, r, after rune) float64 {
	crowded := when(before >= utf8.RuneSelf, 1.5)
	switch {
	case r == '’':
		return crowded + when(unicode.IsSpace(before), 0.8) + when(isLatin(after) && !strings.ContainsRune("cdelmnrstvCDLMRSTV", after), 1)
	case r == '“' || r == '‘':
		return crowded + when(isLatin(before) || unicode.IsSpace(after), 4)
	case r == '”':
		return crowded + when(unicode.IsSpace(before) || isLatin(after), 4)
	case r == '\u00A0':
		return 0.5
	case strings.ContainsRune("–—…•", r):
		return crowded + 0.5 + when(unicode.IsSpace(before) && isLatin(after), 1)
	case strings.ContainsRune("ƒ„†‡ˆ‰‹›˜‚ŒŠŽžŸ¤¦¨¬¯¸ÐÞðþ", r):
		return crowded + 4
	case unicode.IsLetter(r):
		return crowded + 0.5 + when(!isLatin(before) && !isLatin(after), 2)
	case unicode.IsGraphic(r):
		return crowded + 1.5
	}
	return impossible
}
