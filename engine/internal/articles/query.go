package articles

import (
	"slices"
	"strings"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/ngram"
)

// query is one phrase of the cascade.
type query struct {
	left, right []neighbour // nearest first
	modifiers   []english.Token
	step        Step // within its window
	dropped     bool // an earlier window had more words
}

// slots is a run of places, each with the words that may fill it.
type slots [][]string

// spellings returns one side of a query, nearest word first: once as it
// stands, and again for each way to give or deny another noun its article.
func spellings(side []neighbour, step Step, leftward bool) []slots {
	all := []slots{nil}
	for i, n := range side {
		forms, outermost := n.forms(step), i == len(side)-1
		var longer []slots
		for _, s := range all {
			longer = append(longer, slices.Concat(s, slots{forms}))
			switch {
			case step < NounsVaried:
			// At the outer end, the shorter phrase would count the longer one again.
			case n.freeArticle && !outermost:
				longer = append(longer, s)
			case n.mayTakeArticle && !leftward:
				longer = append(longer, slices.Concat(s, slots{articleForms(), forms}))
			case n.mayTakeArticle && !outermost:
				longer = append(longer, slices.Concat(s, slots{forms, articleForms()}))
			}
		}
		all = longer
	}
	return all
}

// run counts a query in the six classes.
func (q query) run(counts *ngram.Counts, t target) Evidence {
	e := Evidence{Written: t.written, Phrase: q.String(), Step: q.step}
	e.Thin = q.left[0].anyOpener || len(q.left) == 1 && len(q.right) == 0 && !q.left[0].IsVerb()
	if q.dropped {
		e.Step = WordsDropped
	}
	lefts, rights := spellings(q.left, q.step, true), spellings(q.right, q.step, false)
	for _, left := range lefts {
		slices.Reverse(left)
	}
	for i, class := range Classes() {
		words := t.words(class, q.modifiers)
		e.Counts[i] = ClassCount{Class: class, Label: strings.Join(words, " ")}
		if words == nil {
			continue
		}
		middle := slices.Collect(slices.Chunk(words, 1))
		for _, left := range lefts {
			for _, right := range rights {
				// A spelling counts for every class or for none.
				if len(left)+t.length(q.modifiers)+len(right) <= ngram.MaxWords {
					weighted, plain := counts.Sum(slices.Concat(left, middle, right)...)
					e.Counts[i].Count += weighted
					e.Counts[i].plain += plain
				}
			}
		}
	}
	e.Countability = e.countability()
	return e
}

func (q query) String() string {
	var words []string
	show := func(n neighbour) {
		switch {
		case n.anyOpener || n.Lower == ngram.Start || n.Lower == ngram.End:
		case q.step >= VerbsVaried && n.IsVerb() && !n.agrees && n.Lemma != "be":
			words = append(words, n.Lemma)
		default:
			words = append(words, n.Lower)
		}
	}
	for _, n := range slices.Backward(q.left) {
		show(n)
	}
	words = append(words, "_")
	for _, n := range q.right {
		show(n)
	}
	return strings.Join(words, " ")
}
