package sentences

import (
	_ "embed" // for the labels
	"strings"

	"eisaku/japanese"
	"eisaku/japanese/internal/phrase"
)

// modelLabelled is phrases from the corpus, with the head that a language model chose.
//
//go:embed model-labelled.tsv
var modelLabelled string

// Labelled is a phrase in its sentence, and whether its head is B.
type Labelled struct {
	Phrase phrase.Phrase
	ForB   bool
}

// Labels is the model-labelled phrases that have not yet been met.
type Labels map[[3]string]bool

// NewLabels returns all the labels.
func NewLabels() Labels {
	labels := Labels{}
	_, rows, _ := strings.Cut(modelLabelled, "\n")
	for row := range strings.Lines(rows) {
		cells := strings.Fields(row)
		labels[[3]string(cells)] = cells[3] == "B"
	}
	return labels
}

// Take returns the labelled phrases that a sentence is the first to have. Such
// a sentence must not be counted, or its phrases would seem more familiar in
// training than new ones do in use.
func (l Labels) Take(sentence []japanese.Token) []Labelled {
	var taken []Labelled
	for _, p := range phrase.Find(sentence) {
		key := [3]string{p.Adjective.Text(), p.Nouns[0].Text(), p.Nouns[1].Text()}
		if forB, ok := l[key]; ok {
			taken = append(taken, Labelled{p, forB})
			delete(l, key)
		}
	}
	return taken
}
