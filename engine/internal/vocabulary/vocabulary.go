// Package vocabulary tells how hard an English word is and what it means in Japanese.
package vocabulary

import (
	"slices"
	"strings"
	"sync"

	"eisaku/engine/internal/zgob"
	"eisaku/resources/vocabulary"
)

// Grade is a level on the scale of the CEFR.
type Grade uint8

// The grades.
const (
	A1 Grade = iota + 1
	A2
	B1
	B2
	Beyond
)

// Part is a part of speech as a word list tells them apart.
type Part uint8

// The parts of speech.
const (
	Noun Part = iota
	Verb
	Adjective
	Adverb
	Other
	Parts
)

// PartOf maps a Universal Dependencies part of speech.
func PartOf(upos string) Part {
	if i := slices.Index([]string{"NOUN", "VERB", "ADJ", "ADV"}, upos); i >= 0 {
		return Part(i)
	}
	return Other
}

// Name identifies the part of speech in lesson files.
func (p Part) Name() string { return [Parts]string{"noun", "verb", "adjective", "adverb", "other"}[p] }

// Word is one base form.
type Word struct {
	Base     string
	Grade    Grade
	Usual    Part
	Can      [Parts]bool
	Meanings [Parts]string // empty where no good one is known
}

// Table is sorted by base form.
type Table []Word

var shipped = sync.OnceValues(func() (Table, error) { return zgob.Decode[Table](vocabulary.Words()) })

// Shipped returns the built-in table.
func Shipped() (Table, error) { return shipped() }

// Find looks up a base form in lower case, as it was computed.
func (t Table) Find(base string) (Word, bool) {
	i, found := slices.BinarySearchFunc(t, base, func(w Word, base string) int { return strings.Compare(w.Base, base) })
	if !found {
		return Word{Base: base, Grade: Beyond}, false
	}
	return t[i], true
}

// Grade rates a base form. A hyphenated word is no harder than its hardest part.
func (t Table) Grade(base string) Grade {
	word, _ := t.Find(base)
	if !strings.Contains(base, "-") {
		return word.Grade
	}
	hardest := A1
	for part := range strings.SplitSeq(base, "-") {
		easiest := Beyond
		for _, ending := range [...]string{"", "s", "d", "ed", "n", "ing"} {
			found, _ := t.Find(strings.TrimSuffix(part, ending))
			easiest = min(easiest, found.Grade)
		}
		hardest = max(hardest, easiest)
	}
	return min(hardest, word.Grade)
}
