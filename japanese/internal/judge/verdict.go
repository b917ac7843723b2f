package judge

import (
	"cmp"
	"math"
	"slices"

	"eisaku/japanese/internal/logistic"
)

// SureAbove is the probability from which a verdict is called sure.
const SureAbove = 0.8

// Rule names a kind of reason.
type Rule int

// The reasons. The first three are the paper's.
const (
	ClassFrequency Rule = iota // the adjective is commoner with the winner's class
	PlaceOrTime                // A or B is a relative place or time
	Nearer                     // nothing outweighs A's being next to the adjective
	Association                // the adjective goes better with the winner
	NatureOfA                  // what kind of noun A is
	NatureOfB                  // what kind of noun B is
	Cohesion                   // how tightly A の B holds together
	Setting                    // the adjective itself and the words around the phrase
	ruleCount
)

// Verdict says which of two nouns the adjective modifies.
type Verdict struct {
	ForB       bool
	Confidence float64 // that the choice is right
	Sure       bool
	Rules      []Rule // what spoke for the choice, the strongest first
}

// Decide weighs all the evidence.
func (j *Judge) Decide(c *Case) Verdict {
	const leastWorthNaming = 0.5
	var scores [ruleCount]float64
	var total float64
	for rule, features := range c.describe() {
		scores[rule] = j.Weights.Score(features)
		total += scores[rule]
	}
	v := Verdict{ForB: total > 0, Confidence: logistic.Probability(math.Abs(total))}
	v.Sure = v.Confidence >= SureAbove
	for rule := Association; rule < ruleCount; rule++ {
		if scores[rule] > 0 == v.ForB && math.Abs(scores[rule]) >= leastWorthNaming {
			v.Rules = append(v.Rules, rule)
		}
	}
	slices.SortFunc(v.Rules, func(a, b Rule) int { return cmp.Compare(math.Abs(scores[b]), math.Abs(scores[a])) })
	if len(v.Rules) == 0 && !v.ForB {
		v.Rules = []Rule{Nearer}
	}
	return v
}

// Features returns what the model is trained on.
func (c *Case) Features() []logistic.Feature {
	groups := c.describe()
	return slices.Concat(groups[:]...)
}
