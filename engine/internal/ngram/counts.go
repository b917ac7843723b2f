// Package ngram counts phrases of one to five words. Words are the lower-case
// tokens of english.Split, punctuation included.
//
// The built-in counts are weighted towards everyday prose and pruned: a rare
// phrase counts 0.
package ngram

import (
	"math"

	"eisaku/engine/internal/pack"
)

// MaxWords is the length of the longest phrase that is counted.
const MaxWords = 5

// The words that stand before and after every sentence.
const (
	Start = "<s>"
	End   = "</s>"
)

// The user's corpora together are scaled towards a tenth of the built-in one, within these bounds.
const (
	userShare       = 10
	leastUserWeight = 2
	mostUserWeight  = 10
)

// Counts reads the counts of a set of packs and follows its changes. It is
// safe for concurrent use.
type Counts struct {
	tables func() []*table
}

// New returns the counts of a set. All the counts of one set share their
// vocabulary and cache, which load on first use.
func New(set *pack.Set) *Counts {
	return pack.Shared(set, func() *Counts { return &Counts{tables: pack.Derive(set, openTables)} })
}

func openTables(packs []*pack.Pack) []*table {
	var tables []*table
	builtIn, user := 0, 0
	for _, p := range packs {
		t := openTable(p)
		switch {
		case t == nil:
			continue
		case p.BuiltIn:
			builtIn += t.total
		default:
			user += t.total
		}
		tables = append(tables, t)
	}
	for _, t := range tables {
		if !t.pack.BuiltIn {
			t.weight = min(max(builtIn/(userShare*user+1), leastUserWeight), mostUserWeight)
		}
	}
	return tables
}

// Count returns how often a phrase occurs in all the packs. An occurrence in
// the user's corpora counts 2 to 10 times, so that a small corpus matters.
func (c *Counts) Count(words ...string) int {
	count := 0
	for _, t := range c.tables() {
		count += t.weight * t.count(words)
	}
	return count
}

// UserCount returns how often a phrase occurs in the user's corpora, unweighted.
func (c *Counts) UserCount(words ...string) int {
	count := 0
	for _, t := range c.tables() {
		if !t.pack.BuiltIn {
			count += t.count(words)
		}
	}
	return count
}

// Total returns the number of tokens, weighted as Count is.
func (c *Counts) Total() int {
	total := 0
	for _, t := range c.tables() {
		total += t.weight * t.total
	}
	return total
}

// LogProb returns the natural logarithm of a smoothed probability of any number
// of words, for ranking wordings. A leading Start is context and costs nothing.
func (c *Counts) LogProb(words ...string) float64 {
	total := float64(c.Total() + 1)
	sum := 0.0
	// ending[n] is the count of the n+1 words that end at a position.
	var before [MaxWords]int
	for i, word := range words {
		ending := [MaxWords]int{c.Count(word)}
		probability := (float64(ending[0]) + 0.1) / total
		for n := 1; n < MaxWords && before[n-1] > 0; n++ {
			if ending[n-1] > 0 {
				ending[n] = c.Count(words[i-n : i+1]...)
			}
			// Witten-Bell, with the number of different followers estimated from the count.
			history := float64(before[n-1])
			unseen := 2 + 1.5*math.Sqrt(history*math.Sqrt(history))
			probability = (float64(ending[n]) + unseen*probability) / (history + unseen)
		}
		if before = ending; i > 0 || word != Start {
			sum += math.Log(probability)
		}
	}
	return sum
}
