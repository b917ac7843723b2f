// Package compose turns a run of Japanese into English phrases that fit a place
// in an English sentence. A chart combines mined pairs, patterns and dictionary
// glosses under a beam; the best are inflected for their slot and ranked in context.
package compose

import (
	"math"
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

// Feature indexes the evidence for a candidate.
type Feature int

// The features. Chances are logarithms.
const (
	share       Feature = iota // of the English given the Japanese, corpus and dictionary together
	back                       // of the Japanese given the English
	support                    // of the mined words' links
	listed                     // the dictionary's rank
	unseen                     // pieces that no corpus showed
	seenOnce                   // pieces that one sentence showed
	pieces                     // entries used
	patterns                   // patterns used
	grammar                    // of the composition rules
	form                       // of the article, number or aspect
	fit                        // of the kind of phrase in its slot
	agreement                  // what other derivations of the same words add
	own                        // pieces from the user's corpora
	collocation                // of a verb and its object
	reversed                   // compounds turned into "B of A"
	compounded                 // AのB read as a compound
	owning                     // AのB read as "A's B"
	otherwise                  // AのB read with a preposition other than "of"
	definites                  // "the" added
	owners                     // "my" and the like added
	plurals                    // nouns made plural
	retimed                    // a tense that the Japanese does not state
	fluency                    // of the words in their context
	rarity                     // of the words on their own
	length
	doubt // that the checker's model would leave it alone
	Features
)

// Evidence has a value for each Feature; so has a set of weights.
type Evidence [Features]float32

// Weights were fitted by engine/train/phrases tune.
func Weights() Evidence {
	return Evidence{
		share: 0.80, back: 0.14, support: 0.06, listed: -0.07, unseen: -1.14, seenOnce: -0.17, pieces: -0.30, patterns: 0.29,
		grammar: 0.55, form: 0.61, fit: 0.71, agreement: 1.09, own: 7.00, collocation: -0.02, reversed: -0.37, compounded: -0.05,
		owning: 0.03, otherwise: 0.04, definites: -0.29, owners: -0.47, plurals: 0.11, retimed: -0.91, fluency: 0.30, rarity: -0.14,
		length: -0.11, doubt: 1.16,
	}
}

// FeatureNames lists the features in order.
func FeatureNames() []string {
	return strings.Fields("share back support listed unseen seenOnce pieces patterns grammar form fit agreement own collocation reversed\ncompounded owning otherwise definites owners plurals retimed fluency rarity length doubt")
}

// Dot is the score of the evidence under some weights.
func (e *Evidence) Dot(weights *Evidence) (score float32) {
	for i, value := range e {
		score += value * weights[i]
	}
	return score
}

func logOf(chance float64) float32 { return float32(math.Log(chance)) }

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
	count    int    // sentences it, or its pattern, was seen in
	pattern  string // the Japanese and the English of the pattern used
	spelling string // the Japanese, if it was converted from kana
	evidence Evidence
	score    float32
}

func (p *phrase) text() string { return strings.Join(p.words, " ") }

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

func either[T any](condition bool, yes, no T) T {
	if condition {
		return yes
	}
	return no
}

// among reports whether word is in a list that has a space between its words.
func among(word, list string) bool {
	for at := 0; word != ""; {
		found := strings.Index(list[at:], word)
		if found < 0 {
			return false
		}
		start, end := at+found, at+found+len(word)
		if (start == 0 || list[start-1] <= ' ') && (end == len(list) || list[end] <= ' ') {
			return true
		}
		at = start + 1
	}
	return false
}

// choice is a wording with its chance.
type choice struct {
	words  []string
	chance float64
}

// choices reads "to|in order to" as wordings, each less likely than the one before.
func choices(list string) []choice {
	var all []choice
	for i, wording := range strings.Split(list, "|") {
		all = append(all, choice{strings.Fields(wording), 0.55 / math.Pow(float64(i+1), 1.3)})
	}
	return all
}
