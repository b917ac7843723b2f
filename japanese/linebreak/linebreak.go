// Package linebreak wraps mixed Japanese and English: English breaks between
// words, Japanese between characters, under the kinsoku rules.
package linebreak

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

const (
	neverFirst = "、。，．・：；？！ー〜～…‥ゝゞヽヾ々）］｝」』】〕〉》”’％℃ぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮヵヶ｡､｣ｰﾞﾟ,.:;?!)]}%"
	neverLast  = "（［｛「『【〔〈《“‘｢￥＄([{$"
)

// Rows returns the byte offset at which each row of text starts when rows are
// at most width wide. There is always a first row. A newline ends its row, and
// spaces may hang past the edge. Advance gives the width of the rune at an offset.
func Rows(text string, width float32, advance func(offset int, r rune) float32) []int {
	starts := []int{0}
	var (
		x, xAtBreak float32
		start, at   int // of the row, and of its last chance to break
		previous    rune
	)
	for i, r := range text {
		if r == '\n' {
			start, x, previous = i+1, 0, 0
			starts = append(starts, start)
			continue
		}
		if i > start && MayBreak(previous, r) {
			at, xAtBreak = i, x
		}
		w := advance(i, r)
		for x+w > width && i > start && r != ' ' && !Joins(previous, r) {
			if at > start {
				start, x = at, x-xAtBreak
			} else {
				start, x = i, 0
			}
			starts = append(starts, start)
		}
		x += w
		previous = r
	}
	return starts
}

// MayBreak reports whether a row may end between two characters.
func MayBreak(before, after rune) bool {
	if before < utf8.RuneSelf && after < utf8.RuneSelf {
		return before == ' ' && after != ' ' || before == '-' && unicode.IsLetter(after)
	}
	if after == ' ' || Joins(before, after) || strings.ContainsRune(neverFirst, after) || strings.ContainsRune(neverLast, before) {
		return false
	}
	return before == ' ' || before == '\t' || before == '—' || isWide(before) || isWide(after)
}

// isWide reports whether r belongs to a script that breaks between characters.
func isWide(r rune) bool {
	return r >= 0x2E80 && r <= 0xD7AF || r >= 0xF900 && r <= 0xFAFF || r >= 0xFF00 && r <= 0xFFEF || r >= 0x1F000
}

// Joins reports whether after is drawn as one character with before: an
// accent, a variation selector, a skin tone or a joined emoji.
func Joins(before, after rune) bool {
	const joiner = 0x200D
	if after < 0x300 {
		return false
	}
	return before == joiner || after == joiner || after >= 0x1F3FB && after <= 0x1F3FF || unicode.In(after, unicode.Mn, unicode.Me)
}
