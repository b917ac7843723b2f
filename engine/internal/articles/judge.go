package articles

import (
	"slices"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/ngram"
)

// What widens the margin.
const (
	// Learners mostly leave articles and plurals out; one that they wrote was probably meant.
	chosenFactor = 3
	// After a lone "and" or "of", the hits include verbs and the first nouns of compounds.
	thinFactor = 5
)

// Judge applies the method. It is safe for concurrent use.
type Judge struct {
	// Threshold is the paper's θ: the hits that the six classes need together.
	Threshold int
	// Margin is how many times commoner than the written class the best must be to be flagged.
	Margin float64

	counts *ngram.Counts
}

// New returns a judge with the threshold and margin that suit the built-in counts.
func New(counts *ngram.Counts) *Judge {
	return &Judge{Threshold: 8, Margin: 8, counts: counts}
}

// Verdict is a noun phrase that should change. If the phrase has a determiner
// other than an article, every class has no article and the determiner stays.
type Verdict struct {
	Phrase     english.NounPhrase
	Best       Class
	Others     []Class // the second and third candidates, where they are commoner than what is written
	Confidence float64 // the best class's share of the counts, discounted where they are few
	Evidence   Evidence
}

// Evidence runs the cascade for one noun phrase of a tagged sentence. If no
// query reaches the threshold it gives the one with the most hits. For a name
// it gives no Phrase and no counts.
func (j *Judge) Evidence(s english.Sentence, np english.NounPhrase) Evidence {
	return j.evidence(s, english.NounPhrases(s), np)
}

func (j *Judge) evidence(s english.Sentence, phrases []english.NounPhrase, np english.NounPhrase) Evidence {
	t, ok := newTarget(s, np)
	if !ok {
		return Evidence{}
	}
	best := Evidence{Written: t.written}
	left, right := surroundings(s, phrases, t)
	for q := range cascade(t, left, right) {
		e := q.run(j.counts, t)
		if e.Enough = e.Total() >= j.Threshold; e.Enough {
			return e
		}
		if best.Phrase == "" || e.Total() > best.Total() {
			best = e
		}
	}
	return best
}

// Baseline is Lapata and Keller's method in six classes: the noun phrase after
// the two words before it (one, if two would exceed the counts), never loosened.
func (j *Judge) Baseline(s english.Sentence, np english.NounPhrase) Evidence {
	t, ok := newTarget(s, np)
	if !ok {
		return Evidence{}
	}
	q := query{modifiers: t.modifiers}
	for i := t.first - 1; i >= -1 && len(q.left) < min(mostLeft, max(1, ngram.MaxWords-t.length(t.modifiers))); i-- {
		if i < 0 {
			q.left = append(q.left, edge(ngram.Start))
		} else {
			q.left = append(q.left, neighbour{Token: s.Tokens[i]})
		}
	}
	e := q.run(j.counts, t)
	e.Enough = e.Total() > 0
	return e
}

// Check returns the noun phrases of a tagged sentence that another class beats by a clear margin.
func (j *Judge) Check(s english.Sentence) []Verdict {
	var verdicts []Verdict
	phrases := english.NounPhrases(s)
	for _, np := range phrases {
		if v, flagged := j.decide(j.evidence(s, phrases, np)); flagged {
			v.Phrase = np
			verdicts = append(verdicts, v)
		}
	}
	return verdicts
}

func (j *Judge) margin(e Evidence) float64 {
	margin := j.Margin
	if e.Written != (Class{}) {
		margin *= chosenFactor
	}
	if e.Thin {
		margin *= thinFactor
	}
	return margin
}

func (j *Judge) decide(e Evidence) (Verdict, bool) {
	candidates := e.Candidates()
	if !e.Enough || len(candidates) == 0 {
		return Verdict{}, false
	}
	best, written := e.of(candidates[0]), e.Count(e.Written)
	// The user's corpora weigh extra in defence only: a stray hit or two must not accuse.
	if float64(best.plain) < j.margin(e)*float64(written+1) {
		return Verdict{}, false
	}
	others := slices.DeleteFunc(candidates[1:], func(c Class) bool { return e.Count(c) <= written })
	return Verdict{
		Best: candidates[0], Others: others[:min(2, len(others))],
		Confidence: float64(best.Count) / float64(e.Total()+j.Threshold/2), Evidence: e,
	}, true
}
