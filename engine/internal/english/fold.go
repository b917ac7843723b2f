package english

import (
	"unicode"
	"unicode/utf8"
)

// plainLine is one line with its look-alike characters made plain, so that
// the tokenizer has only one spelling of each mark to know.
type plainLine struct {
	text, source string
	origins      []int // for each byte of text, where its character starts in source; nil if the two are equal
}

func foldLine(source string) plainLine {
	if isASCII(source) {
		return plainLine{text: source, source: source}
	}
	text := make([]byte, 0, len(source))
	origins := make([]int, 0, len(source))
	for at, r := range source {
		text = appendPlain(text, r)
		for len(origins) < len(text) {
			origins = append(origins, at)
		}
	}
	return plainLine{text: string(text), source: source, origins: origins}
}

// span maps a non-empty range of the plain text back to the source.
func (l plainLine) span(start, end int) (int, int) {
	if l.origins == nil {
		return start, end
	}
	last := l.origins[end-1]
	_, size := utf8.DecodeRuneInString(l.source[last:])
	return l.origins[start], last + size
}

func appendPlain(text []byte, r rune) []byte {
	switch {
	case r < utf8.RuneSelf:
		return append(text, byte(r))
	case r >= '！' && r <= '～':
		return append(text, byte(r-'！'+'!'))
	case r >= 'ﬀ' && r <= 'ﬆ':
		return append(text, [...]string{"ff", "fi", "fl", "ffi", "ffl", "st", "st"}[r-'ﬀ']...)
	case unicode.IsSpace(r) || r == '\u200b' || r == '\ufeff':
		return append(text, ' ')
	}
	switch r {
	case '‘', '’', 'ʼ', '´', '′':
		r = '\''
	case '“', '”', '„', '″', '〝', '〟':
		r = '"'
	case '‐', '‑':
		r = '-'
	case '。', '｡':
		r = '.'
	case '、', '､':
		r = ','
	case '…':
		return append(text, "..."...)
	case '\u00ad', '\u2060', '\u200e', '\u200f': // invisible, and found inside pasted words
		return text
	}
	return utf8.AppendRune(text, r)
}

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

func isUpper(c byte) bool  { return c >= 'A' && c <= 'Z' }
func isLetter(c byte) bool { return c|0x20 >= 'a' && c|0x20 <= 'z' }
func isDigit(c byte) bool  { return c >= '0' && c <= '9' }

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
