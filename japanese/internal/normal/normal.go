// Package normal brings Japanese text into the spelling of the dictionary and
// remembers where each character came from.
package normal

import (
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

const (
	combiningVoiced     = '\u3099'
	combiningSemiVoiced = '\u309A'
	fullWidthShift      = '！' - '!'
)

// Text is a normalised text.
type Text struct {
	Folded string
	// origins holds the original offset of each byte of Folded and of its end.
	// It is nil when nothing changed.
	origins []int
}

// Origin turns a byte offset in Folded into one in the original text.
func (t Text) Origin(offset int) int {
	if t.origins == nil {
		return offset
	}
	return t.origins[offset]
}

// Fold normalises text. One character never becomes several, so every word
// of the result has a span of its own in the original.
func Fold(text string) Text {
	if isFolded(text) {
		return Text{Folded: text}
	}
	folded := make([]byte, 0, len(text))
	origins := make([]int, 0, len(text)+1)
	for origin, r := range text {
		last, size := utf8.DecodeLastRune(folded)
		if size > 0 && isInvisible(r) && !unicode.IsSpace(last) {
			continue
		}
		if joined, ok := compose(last, r); ok {
			r, origin = joined, origins[len(folded)-size]
			folded, origins = folded[:len(folded)-size], origins[:len(folded)-size]
		}
		folded = utf8.AppendRune(folded, foldRune(r))
		for len(origins) < len(folded) {
			origins = append(origins, origin)
		}
	}
	return Text{string(folded), append(origins, len(text))}
}

func isFolded(text string) bool {
	for _, r := range text {
		if !isCommon(r) && (foldRune(r) != r || r == utf8.RuneError || isInvisible(r) || asMark(r) != 0) {
			return false
		}
	}
	return true
}

func isCommon(r rune) bool {
	return 'ぁ' <= r && r <= 'ゖ' || '一' <= r && r <= '鿿' || 'ァ' <= r && r <= 'ー' || '、' <= r && r <= '】'
}

func isInvisible(r rune) bool {
	return !isCommon(r) && unicode.In(r, unicode.Variation_Selector, unicode.Cf)
}

// asMark returns the combining mark that r is or stands for, or 0.
func asMark(r rune) rune {
	switch {
	case r == '゛' || r == 'ﾞ':
		return combiningVoiced
	case r == '゜' || r == 'ﾟ':
		return combiningSemiVoiced
	case !isCommon(r) && unicode.Is(unicode.Mn, r):
		return r
	}
	return 0
}

func compose(letter, r rune) (rune, bool) {
	mark := asMark(r)
	if mark == 0 {
		return 0, false
	}
	return single(norm.NFC.String(string([]rune{letter, mark})))
}

// foldRune widens punctuation rather than narrowing it, since the dictionary
// takes the ASCII forms for nouns.
func foldRune(r rune) rune {
	switch {
	case isCommon(r):
		return r
	case r == '(' || r == ')' || r == '[' || r == ']' || r == '!' || r == '?' || r == ',' || r == ':' || r == ';':
		return r + fullWidthShift
	case r < utf8.RuneSelf:
		return r
	case '！' <= r && r <= '～' && !unicode.IsLetter(r) && !unicode.IsDigit(r):
		return r
	}
	if plain, ok := single(norm.NFKC.String(string(r))); ok {
		if plain < utf8.RuneSelf {
			return foldRune(plain)
		}
		return plain
	}
	return r
}

func single(text string) (rune, bool) {
	r, size := utf8.DecodeRuneInString(text)
	return r, size == len(text)
}
