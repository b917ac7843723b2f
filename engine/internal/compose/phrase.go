// Package compose turns a run of Japanese into English phrases that fit a place
// in an English sentence. A chart combines mined pairs, patterns and dictionary
// glosses under a beam; the best are inflected for their slot and ranked in context.
package compose

import (
	"slices"
	"strings"

	"eisaku/engine/internal/jaform"
	"eisaku/engine/internal/phrasetable"
)

// Origin says where a phrase came from. Later ones are less sure.
type Origin uint8

// The origins.
const (
	Seen Origin = iota // whole, in a parallel corpus
	Listed
	Patterned
	Composed
)

type number uint8

const (
	anyNumber number = iota
	singular
	plural
)

// phrase is English for a run of Japanese. Its words are never changed in place.
type phrase struct {
	words []string
	class phrasetable.Class
	head  int
	forms [phrasetable.FormCount]float32 // chances

	// Of a noun.
	front    int // how many words are its determiner; adjectives go after them
	number   number
	closed   bool // takes no article
	narrowed bool // something follows the head
	acting   bool // a participle stands before the head
	pronoun  bool
	quantity bool // "three", "40 kinds"

	// Of a verb.
	objectAt  int // where an object would go
	hasObject bool
	causative bool // wants its object before the rest: "make … wait"
	passive   bool
	second    int // a coordinated verb that inflects too, or 0
	ending    jaform.Ending

	origin   Origin
	glossed  bool   // the glossary gives it, or its pattern
	count    int    // sentences it, or its pattern, was seen in
	pattern  string // the Japanese and the English of the pattern used
	spelling string // the Japanese, if it was converted from kana
	evidence Evidence
	score    float32
}

func (p *phrase) text() string { return strings.Join(p.words, " ") }

func (p *phrase) isListed() bool { return p.glossed || p.evidence[listed] > 0 }

func (p *phrase) isPredicate() bool {
	return p.class == phrasetable.Verb || p.class == phrasetable.Adjective
}

// with returns a copy made by a rule of the given chance, with the evidence of parts added.
func (p phrase) with(chance float64, parts ...*phrase) phrase {
	p.evidence[grammar] += logOf(chance)
	for _, part := range parts {
		for i, value := range part.evidence {
			p.evidence[i] += value
		}
		p.origin, p.count, p.pattern = Composed, 0, ""
	}
	return p
}

// noting returns the phrase with one more of a feature.
func (p phrase) noting(feature Feature) phrase {
	p.evidence[feature]++
	return p
}

// insert puts words before the place at, and keeps the places in p true.
func (p *phrase) insert(at int, words ...string) {
	p.words = slices.Concat(p.words[:at], words, p.words[at:])
	if p.head >= at {
		p.head += len(words)
	}
	if p.second >= at && p.second > 0 {
		p.second += len(words)
	}
	if p.objectAt > at {
		p.objectAt += len(words)
	}
}

func (p *phrase) append(words ...string) { p.words = slices.Concat(p.words, words) }

func (p *phrase) replace(at int, word string) {
	p.words = slices.Clone(p.words)
	p.words[at] = word
}

func (p *phrase) last() string { return p.words[len(p.words)-1] }

// as returns the words as a phrase of another class, which no longer inflects.
func (p phrase) as(class phrasetable.Class, words ...string) phrase {
	return phrase{words: words, class: class, head: phrasetable.Fixed, origin: p.origin, count: p.count, pattern: p.pattern, evidence: p.evidence}
}
