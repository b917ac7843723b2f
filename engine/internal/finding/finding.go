// Package finding is what every source of corrections (the learned model, the
// paper's method, rules, spelling) hands to the one place that merges them.
package finding

import "eisaku/resources/wording"

// Type is a kind of error, named as in the command line's JSON.
type Type string

// The kinds of error.
const (
	Article     Type = "article"
	Number      Type = "number"
	Preposition Type = "preposition"
	Agreement   Type = "agreement"
	VerbForm    Type = "verbform"
	Spelling    Type = "spelling"
	Other       Type = "other"
)

// Types lists the kinds of error.
func Types() []Type {
	return []Type{Article, Number, Preposition, Agreement, VerbForm, Spelling, Other}
}

// Odds turns a confidence into its odds.
func Odds(p float64) float64 { return p / (1 - p) }

// Proposal is one suggested edit of a text. Offsets count bytes.
type Proposal struct {
	Start, End   int      // equal for an insertion
	Replacement  string   // carries the spaces it needs
	Alternatives []string // other replacements for the same span, best first
	Type         Type
	Confidence   float64 // the chance that a teacher would make this edit
	Advice       bool    // worth a look but maybe right as it is: shown, never applied unasked
	Yields       bool    // gives way to any other fix of the same words
	Explanation  Explanation
}

// Explanation says why an edit is right.
type Explanation struct {
	ID      string       // stable name of the reason or rule, such as "article.first-mention"
	Reason  wording.Text // fits this case, and may give the answer away
	Hint    wording.Text // points the way without the answer
	Example string       // a correct English sentence of our own
}

// The least confidence that each sensitivity shows.
const (
	Careful  = 0.7
	Balanced = 0.45
	Thorough = 0.25
)
