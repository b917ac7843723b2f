// Package articles chooses each noun's article and number from phrase counts,
// by the method of Hirano, Hirate and Yamana, "Detecting Article Errors in
// English using Search Engines", with Lapata and Keller's as a baseline.
package articles

import (
	"cmp"
	"slices"
)

// Class is an article and a number.
type Class struct {
	Article string // "a" (also for an), "the", or "" for none
	Plural  bool
}

// Classes returns the paper's L1 to L6.
func Classes() [6]Class {
	return [6]Class{{"a", false}, {"the", false}, {"", false}, {"a", true}, {"the", true}, {"", true}}
}

// Step is how far a phrase was loosened.
type Step int

// The steps of the cascade. Each includes the ones before it.
const (
	AsWritten Step = iota
	NounsVaried
	VerbsVaried
	AdverbsDropped
	CompoundShortened
	WordsDropped
)

// Countability is how a noun is used in a phrase.
type Countability int

// The verdicts on countability.
const (
	Undecided Countability = iota
	Countable
	Uncountable
)

// ClassCount is how often a phrase occurs with one class.
type ClassCount struct {
	Class
	Label string // the noun phrase as counted, such as "an old piano"
	Count int
	plain int // without the extra weight of the user's corpora
}

// Evidence is what the counts say about one noun phrase.
type Evidence struct {
	Written      Class
	Phrase       string        // what was counted, with _ for the noun phrase; empty if nothing was
	Counts       [6]ClassCount // in the order of Classes
	Step         Step
	Enough       bool // the counts reached the threshold
	Thin         bool // the context is at most one word, and no verb before the noun
	Countability Countability
}

// Total returns the sum of the six counts.
func (e Evidence) Total() int {
	total := 0
	for _, c := range e.Counts {
		total += c.Count
	}
	return total
}

// Count returns the count of one class.
func (e Evidence) Count(class Class) int { return e.of(class).Count }

func (e Evidence) of(class Class) ClassCount {
	for _, c := range e.Counts {
		if c.Class == class {
			return c
		}
	}
	return ClassCount{}
}

// Candidates returns the classes that occur, commonest first. "A" with a plural
// is none: its hits are the beginnings of compounds such as "a sales tax".
func (e Evidence) Candidates() []Class {
	counts := e.Counts
	slices.SortStableFunc(counts[:], func(a, b ClassCount) int { return cmp.Compare(b.Count, a.Count) })
	var classes []Class
	for _, c := range counts {
		if c.Count > 0 && c.Class != (Class{"a", true}) {
			classes = append(classes, c.Class)
		}
	}
	return classes
}

// countability compares L1 + L5 + L6, which only countable nouns take, with L3.
func (e Evidence) countability() Countability {
	countable, uncountable := e.Counts[0].Count+e.Counts[4].Count+e.Counts[5].Count, e.Counts[2].Count
	switch {
	case countable > uncountable:
		return Countable
	case countable < uncountable:
		return Uncountable
	}
	return Undecided
}
