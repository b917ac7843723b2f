package mend

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

const (
	spaces     = " \t\u00A0\u3000"
	softHyphen = "\u00AD"
	// PDFs map some kanji to look-alike radicals that have no standard decomposition.
	radicals = "⺟⺠⻁⻄⻑⻘⻝⻣⻤⻨⻩⻫⻭⻯⻲"
	kanji    = "母民虎西長青食骨鬼麦黄斉歯竜亀"
)

// mendLetters spells out ligatures, restores kanji that became radicals, attaches
// loose accents and voicing marks, and drops invisible break hints.
func mendLetters(text string) string {
	mended := make([]byte, 0, len(text))
	for i, r := range text {
		switch {
		case r < utf8.RuneSelf:
			mended = append(mended, byte(r))
		case 'ﬀ' <= r && r <= 'ﬆ' || 0x2F00 <= r && r <= 0x2FD5:
			mended = norm.NFKC.AppendString(mended, string(r))
		case 0x2E80 <= r && r < 0x2F00 && strings.ContainsRune(radicals, r):
			mended = append(mended, kanji[strings.IndexRune(radicals, r):][:utf8.RuneLen(r)]...)
		case 0x300 <= r && r < 0x370 || r == 0x3099 || r == 0x309A:
			base, size := utf8.DecodeLastRune(mended)
			if pair := norm.NFC.String(string(base) + string(r)); size > 0 && utf8.RuneCountInString(pair) == 1 {
				mended = append(mended[:len(mended)-size], pair...)
			} else {
				mended = utf8.AppendRune(mended, r)
			}
		case r == 0x200B || r == 0xAD && !strings.HasPrefix(text[i:], softHyphen+"\n"):
		default:
			mended = utf8.AppendRune(mended, r)
		}
	}
	return string(mended)
}

// IsJapanese reports whether r is written without spaces around it.
func IsJapanese(r rune) bool {
	return 0x3000 <= r && r <= 0x9FFF || 0xF900 <= r && r <= 0xFAFF || 0xFF01 <= r && r <= 0xFF20 || 0x20000 <= r && r < 0x40000
}

func isLatin(r rune) bool { return unicode.Is(unicode.Latin, r) }

func isHyphen(r rune) bool { return r == '-' || r == '\u2010' }

func firstRune(text string) rune {
	r, _ := utf8.DecodeRuneInString(text)
	return r
}

func lastRune(text string) rune {
	r, _ := utf8.DecodeLastRuneInString(text)
	return r
}

func leadingWord(text string) string {
	return text[:len(text)-len(strings.TrimLeftFunc(text, isLatin))]
}

func trailingWord(text string) string { return text[len(strings.TrimRightFunc(text, isLatin)):] }
