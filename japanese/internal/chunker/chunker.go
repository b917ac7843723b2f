// Package chunker describes the gap between two words, for the model that
// decides whether a bunsetsu starts there.
package chunker

import (
	"unicode"
	"unicode/utf8"

	"eisaku/japanese/internal/logistic"
)

// Word is what the model sees of a token.
type Word struct {
	text, pos, tag, form, first, last logistic.ID
	spaced                            logistic.ID
}

// NewWord takes a token's fields, and whether white space stands before it.
func NewWord(surface, pos, detail, subdetail, form string, spaced bool) Word {
	first, _ := utf8.DecodeRuneInString(surface)
	last, _ := utf8.DecodeLastRuneInString(surface)
	w := Word{pos: logistic.Name(pos), first: script(first), last: script(last)}
	w.tag = w.pos.And(logistic.Name(detail)).And(logistic.Name(subdetail))
	w.form = w.tag.And(logistic.Name(form))
	w.text = w.pos.And(logistic.Name(surface))
	if spaced {
		w.spaced = 1
	}
	return w
}

func script(r rune) logistic.ID {
	switch {
	case 'ぁ' <= r && r <= 'ゖ':
		return 1
	case 'ァ' <= r && r <= 'ヺ' || r == 'ー':
		return 2
	case '一' <= r && r <= '鿿' || r == '々':
		return 3
	case unicode.IsDigit(r):
		return 4
	case unicode.IsLetter(r):
		return 5
	}
	return 6
}

// AppendFeatures describes the gap before words[next].
func AppendFeatures(features []logistic.Feature, words []Word, next int) []logistic.Feature {
	at := func(i int) Word {
		if i < 0 || i >= len(words) {
			return Word{}
		}
		return words[i]
	}
	far, left, right, beyond := at(next-2), at(next-1), at(next), at(next+1)
	scripts := left.last.And(right.first)
	for template, id := range [...]logistic.ID{
		0, left.text, left.form, left.pos, right.text, right.form, right.tag, right.pos,
		far.text, far.form, beyond.text, beyond.form,
		left.pos.And(right.pos), left.form.And(right.tag), left.text.And(right.text),
		left.text.And(right.tag), left.form.And(right.text), left.pos.And(right.text), left.text.And(right.pos),
		far.text.And(left.text), far.tag.And(left.form), right.text.And(beyond.text), right.tag.And(beyond.tag),
		right.text.And(beyond.pos), right.tag.And(beyond.text),
		far.tag.And(left.form).And(right.tag), left.form.And(right.tag).And(beyond.tag),
		far.text.And(left.text).And(right.text), left.text.And(right.text).And(beyond.text),
		far.tag.And(left.text).And(right.tag), left.tag.And(right.tag).And(beyond.text),
		scripts, scripts.And(left.tag).And(right.tag), scripts.And(far.last).And(beyond.first),
		far.last.And(left.text).And(right.first), right.spaced.And(scripts), right.spaced.And(left.tag).And(right.pos),
	} {
		features = append(features, logistic.Feature{ID: logistic.ID(template + 1).And(id), Value: 1})
	}
	return features
}
