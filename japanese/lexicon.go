package japanese

import (
	"strings"

	"github.com/ikawaha/kagome-dict/ipa"
)

// lexicon holds what tokens need of the dictionary's entries, in a quarter of
// the memory that Kagome's slice of strings for each entry takes.
type lexicon struct {
	text        string // each entry's base form and reading, end to end
	entries     []entry
	inflections []inflection
}

type entry struct {
	start                     uint32
	baseLength, readingLength uint16
	inflection                uint16
}

type inflection struct{ conjugation, form string }

// newLexicon takes the features that follow each entry's part of speech.
func newLexicon(contents [][]string) *lexicon {
	l := &lexicon{entries: make([]entry, len(contents))}
	var text strings.Builder
	text.Grow(22 * len(contents))
	numbers := map[inflection]uint16{}
	for id, features := range contents {
		feature := func(index int) string {
			if index -= ipa.POSHierarchy; index < len(features) && features[index] != "*" {
				return features[index]
			}
			return ""
		}
		how := inflection{feature(ipa.InflectionalType), feature(ipa.InflectionalForm)}
		number, ok := numbers[how]
		if !ok {
			// The features are slices of one long string, which a copy lets go of.
			number = uint16(len(l.inflections))
			numbers[how], l.inflections = number, append(l.inflections, inflection{strings.Clone(how.conjugation), strings.Clone(how.form)})
		}
		base, reading := feature(ipa.BaseForm), feature(ipa.Reading)
		l.entries[id] = entry{uint32(text.Len()), uint16(len(base)), uint16(len(reading)), number}
		text.WriteString(base)
		text.WriteString(reading)
	}
	l.text = text.String()
	return l
}

func (l *lexicon) describe(t *Token, id int) {
	e := l.entries[id]
	text := l.text[e.start:]
	t.Base, t.Reading = text[:e.baseLength], text[e.baseLength:][:e.readingLength]
	t.Conjugation, t.Form = l.inflections[e.inflection].conjugation, l.inflections[e.inflection].form
}
