package compose

import (
	"math"
	"strings"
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
	return strings.Fields(`share back support listed unseen seenOnce pieces patterns grammar form fit agreement own collocation reversed
compounded owning otherwise definites owners plurals retimed fluency rarity length doubt`)
}

// Dot is the score of the evidence under some weights.
func (e *Evidence) Dot(weights *Evidence) (score float32) {
	for i, value := range e {
		score += value * weights[i]
	}
	return score
}

func logOf(chance float64) float32 { return float32(math.Log(chance)) }
