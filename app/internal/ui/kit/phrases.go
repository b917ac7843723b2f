package kit

import (
	"strings"
	"unicode"

	"eisaku/japanese/linebreak"
)

// phraseRows is linebreak.Rows for centred text, where a row that ends inside
// a Japanese word catches the eye. A phrase that fits a row is kept whole, by
// giving all its width to its first character.
func phraseRows(text string, width float32, advance func(offset int, r rune) float32) []int {
	type phrase struct {
		start int
		width float32
	}
	var (
		current  *phrase
		previous rune
	)
	phraseAt := map[int]*phrase{}
	for i, r := range text {
		if current == nil || startsPhrase(previous, r) {
			current = &phrase{start: i}
		}
		current.width += advance(i, r)
		phraseAt[i], previous = current, r
	}
	return linebreak.Rows(text, width, func(offset int, r rune) float32 {
		switch p := phraseAt[offset]; {
		case p.width > width:
			return advance(offset, r)
		case p.start == offset:
			return p.width
		}
		return 0
	})
}

// startsPhrase guesses from the scripts alone: after punctuation, or where kanji or katakana follow a particle.
func startsPhrase(before, r rune) bool {
	if unicode.IsSpace(before) || unicode.IsSpace(r) {
		return true
	}
	afterParticle := strings.ContainsRune("はがにでとのもへやてらる", before) && !unicode.Is(unicode.Hiragana, r)
	return linebreak.MayBreak(before, r) && (afterParticle || strings.ContainsRune("を、。？！・", before))
}
