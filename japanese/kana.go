package japanese

import (
	"strings"
	"unicode"
)

const katakanaShift = 'ア' - 'あ'

// Contains reports whether text has any kana or kanji. It needs no dictionary.
func Contains(text string) bool {
	return strings.ContainsFunc(text, func(r rune) bool {
		return r >= '⺀' && unicode.In(r, unicode.Hiragana, unicode.Katakana, unicode.Han)
	})
}

// Hiragana rewrites the katakana of text.
func Hiragana(text string) string {
	return strings.Map(func(r rune) rune {
		if 'ァ' <= r && r <= 'ヶ' || r == 'ヽ' || r == 'ヾ' {
			return r - katakanaShift
		}
		return r
	}, text)
}

// Katakana rewrites the hiragana of text.
func Katakana(text string) string {
	return strings.Map(func(r rune) rune {
		if 'ぁ' <= r && r <= 'ゖ' || r == 'ゝ' || r == 'ゞ' {
			return r + katakanaShift
		}
		return r
	}, text)
}

func isKana(r rune) bool {
	return 'ぁ' <= r && r <= 'ゖ' || 'ァ' <= r && r <= 'ヺ' || r == 'ー'
}
