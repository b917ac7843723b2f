// Package attach finds each adjective + A + の + B in Japanese text and says
// which noun the adjective modifies.
package attach

import "eisaku/japanese/internal/judge"

// Head is the noun that an adjective modifies.
type Head string

// The two heads.
const (
	A Head = "A" // 白い門の下
	B Head = "B" // 長い北国の夜; in a chain, also any later noun
)

// Span is a stretch of the text, as it is written there.
type Span struct {
	Text       string
	Start, End int // bytes
}

// Phrase is one adjective + A + の + B and the verdict on it.
type Phrase struct {
	Span            // from the adjective to B
	Adjective, A, B Span
	// Chain is A, B and any further nouns of A の B の C.
	Chain []Span
	// Lead is the words before the adjective that belong to it: とても, 背の, 駅に.
	Lead string
	// OwnSubject is set for an adjective that speaks of the noun before it, as in 背の高い.
	OwnSubject bool

	Head       Head    // the likelier, also when Ambiguous
	Confidence float64 // the probability of Head
	Ambiguous  bool
	Corrected  bool // the reading was given by Options.Known

	Readings []Reading // one for each noun of Chain
	Chosen   int       // the index of the likeliest reading with Head
	Evidence Evidence
}

// Reading is one way to understand a phrase.
type Reading struct {
	Head Head
	// Probability is the method's own, whatever Options.Known said.
	Probability float64
	Modified    Span
	// Bracketing shows the structure of the whole chain: ［白い門］の下.
	Bracketing string
	// Rewording can be read in this way only: 北国の長い夜.
	Rewording string
}

// Evidence is what the corpus and the thesaurus say of a phrase.
type Evidence struct {
	A, B NounEvidence
	// Joined counts "A の B", and Apart "A の adjective + B" with any adjective.
	Joined, Apart int
	// Rules spoke for the method's verdict, the strongest first.
	Rules []Rule
	// Paper is set if the method was the paper's, which goes by Class and ClassCount.
	Paper bool
}

// NounEvidence is the evidence on one noun.
type NounEvidence struct {
	Word          string // the part of the noun that is counted
	Count         int    // of the adjective directly before Word
	Category      string // such as 人 or 場所-施設; empty if the noun is unknown
	CategoryCount int    // of the adjective with any noun of Category
	// Class is the WordNet name of the noun's class, generalised to just below
	// the class that A and B share. ClassCount counts the adjective with that class.
	Class      string
	ClassCount int
}

// Rule names a kind of reason.
type Rule int

// The reasons.
const (
	ClassFrequency = Rule(judge.ClassFrequency) // the adjective is commoner with the head's class
	PlaceOrTime    = Rule(judge.PlaceOrTime)    // A or B is a relative place or time
	Nearer         = Rule(judge.Nearer)         // nothing outweighs A's being next to the adjective
	Association    = Rule(judge.Association)    // the adjective goes better with the head
	NatureOfA      = Rule(judge.NatureOfA)      // what kind of noun A is
	NatureOfB      = Rule(judge.NatureOfB)      // what kind of noun B is
	Cohesion       = Rule(judge.Cohesion)       // how tightly A の B holds together
	Setting        = Rule(judge.Setting)        // the adjective itself and the words around the phrase
)
