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
