package english

import (
	"unicode"
	"unicode/utf8"
)

func isASCII(s string) bool {
	for i := range len(s) {
		if s[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}

func isLineBreak(r rune) bool {
	return r >= '\n' && r <= '\r' || r == '\u0085' || r == '\u2028' || r == '\u2029'
}

func isJapanese(r rune) bool {
	if r < '々' {
		return false
	}
	return r == 'ー' || r == '〆' || r == '\u3099' || r == '\u309a' || r >= 'ｦ' && r <= 'ﾟ' ||
		unicode.In(r, unicode.Hiragana, unicode.Katakana, unicode.Han)
}

func isUpper(c byte) bool { return c >= 'A' && c <= 'Z' }

func isLetter(c byte) bool { return c|0x20 >= 'a' && c|0x20 <= 'z' }

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

// byteAt reads past either end of s as zero.
func byteAt(s string, i int) byte {
	if i < 0 || i >= len(s) {
		return 0
	}
	return s[i]
}

// alnumSize is the size of the letter or digit at s[i:], or 0. Japanese does not count.
func alnumSize(s string, i int) int {
	c := byteAt(s, i)
	if c < utf8.RuneSelf {
		if isLetter(c) || isDigit(c) {
			return 1
		}
		return 0
	}
	r, size := utf8.DecodeRuneInString(s[i:])
	if unicode.IsLetter(r) && !isJapanese(r) || r >= '\u0300' && r <= '\u036f' {
		return size
	}
	return 0
}

func isVowel(c byte) bool { return c == 'a' || c == 'e' || c == 'i' || c == 'o' || c == 'u' }
