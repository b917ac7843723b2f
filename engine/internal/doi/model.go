// Package doi is the corpus-based division of Doi and Sumita, "Dividing Texts
// for Slash Reading": candidates by a trigram model, and a choice among them
// by similarity to the chunks of a corpus.
package doi

import (
	"io"
	"iter"
	"strings"
	"sync"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/gap"
	"eisaku/engine/internal/zgob"
	"eisaku/resources/slash"
)

// Data is what the trainer computes. It holds no sentence.
type Data struct {
	Vocabulary []string // a word's number is its index plus firstWord
	Grams      Grams
	Thesaurus  Thesaurus
	Chunks     []byte // each a length and that many symbols, as varints
}

// Model divides sentences. It is safe for concurrent use.
type Model struct {
	numbers  map[string]word
	trigrams *trigrams
	classes  *classes
	shapes   map[uint64]bool
	corpus   func() *index // built when first searched

	// From a teacher's own chunks; nil without any.
	ownTrigrams *tally
	ownCorpus   *index
}

var shipped = sync.OnceValues(func() (*Model, error) { return decode(slash.Chunks()) })

// Shipped returns the built-in model.
func Shipped() (*Model, error) { return shipped() }

// decode reads a model's file, which is its Data packed by zgob.
func decode(file io.Reader) (*Model, error) {
	data, err := zgob.Decode[Data](file)
	if err != nil {
		return nil, err
	}
	return New(data), nil
}

// New prepares a model.
func New(data Data) *Model {
	m := &Model{numbers: numberWords(data.Vocabulary), trigrams: data.Grams.unpack(), classes: data.Thesaurus.unpack(), shapes: map[uint64]bool{}}
	chunks := unpackChunks(data.Chunks)
	for _, chunk := range chunks {
		m.shapes[m.classes.shape(chunk)] = true
	}
	m.corpus = sync.OnceValue(func() *index { return newIndex(m.classes, chunks) })
	return m
}

func numberWords(vocabulary []string) map[string]word {
	numbers := make(map[string]word, len(vocabulary))
	for i, spelling := range vocabulary {
		numbers[spelling] = word(i) + firstWord
	}
	return numbers
}

// Divided is a tagged sentence and the words before which it is cut.
type Divided struct {
	Sentence gap.Sentence
	Cuts     []int
}

// With returns the model mixed with a teacher's own chunks, as the paper's
// section 5.2 proposes: they join Sim's corpus, and their trigram model is
// interpolated with the general one.
func (m *Model) With(own []Divided) *Model {
	mixed := *m
	mixed.ownTrigrams = newTally()
	var chunks [][]symbol
	for _, d := range own {
		p := m.read(d.Sentence)
		for from, to := range p.pieces(d.Cuts) {
			mixed.ownTrigrams.add(p.words[from:to])
			chunks = append(chunks, p.symbols[from:to])
		}
	}
	mixed.ownCorpus = newIndex(m.classes, chunks)
	return &mixed
}

// passage is a sentence as the two measures see it: a row of terms, which are
// its words and the punctuation that marks a pause.
type passage struct {
	words   []word
	symbols []symbol
	starts  []int // the first term of each written word, then the number of terms
}

func (m *Model) read(s gap.Sentence) passage {
	var p passage
	p.starts = eachTerm(s, func(token *english.Token) {
		p.words = append(p.words, number(m.numbers, token))
		p.symbols = append(p.symbols, m.classes.symbol(token))
	})
	return p
}

func eachTerm(s gap.Sentence, visit func(*english.Token)) (starts []int) {
	count := 0
	for i := range s.Len() {
		starts = append(starts, count)
		tokens := s.Word(i)
		for j := range tokens {
			if tokens[j].Kind != english.Punct || strings.ContainsAny(tokens[j].Text, ",;:—") {
				visit(&tokens[j])
				count++
			}
		}
	}
	return append(starts, count)
}

// pieces yields the terms of each chunk that has any.
func (p passage) pieces(cuts []int) iter.Seq2[int, int] {
	return func(yield func(from, to int) bool) {
		from := 0
		for i := range len(cuts) + 1 {
			to := p.starts[len(p.starts)-1]
			if i < len(cuts) {
				to = p.starts[cuts[i]]
			}
			if to > from && !yield(from, to) {
				return
			}
			from = to
		}
	}
}

// Measures tells what the corpus says about the gap before each word of a tagged sentence.
func (m *Model) Measures(s gap.Sentence) []gap.Measure {
	p := m.read(s)
	l, n := m.likelihoods(p.words), len(p.words)
	measures := make([]gap.Measure, s.Len())
	for i := range measures {
		at := p.starts[i]
		if at == 0 || at == n {
			continue
		}
		measure := gap.Measure{Gain: l.of(0, at) + l.of(at, n) - l.of(0, n), End: l.end[at], Start: l.first[at]}
		for bit := range 3 {
			if from := at - bit - 2; from >= 0 && m.shapes[m.classes.shape(p.symbols[from:at])] {
				measure.LikeBefore |= 1 << bit
			}
			if to := at + bit + 2; to <= n && m.shapes[m.classes.shape(p.symbols[at:to])] {
				measure.LikeAfter |= 1 << bit
			}
		}
		measures[i] = measure
	}
	return measures
}
