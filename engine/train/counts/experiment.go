package main

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"eisaku/engine/internal/articles"
	"eisaku/engine/internal/english"
)

// experiment gives half the nouns of clean sentences another class at random
// and asks each method for the likeliest class, with no margin. As in the
// paper, sentence-initial nouns are no part of the comparison.
type experiment struct {
	analyzer                   *english.Analyzer
	judge                      *articles.Judge
	random                     *rand.Rand
	baseline, cascade, initial score
	falseAlarms                int // of Check, with its margin, on the clean sentences
}

// noun is a noun phrase under test.
type noun struct {
	clean        english.NounPhrase
	right, shown articles.Class
	head         int // in the corrupted sentence
}

func (x *experiment) test(clean english.Sentence) {
	x.analyzer.Tag(clean)
	x.falseAlarms += len(x.judge.Check(clean))
	corrupted, nouns := x.corrupt(clean)
	x.analyzer.Tag(corrupted)
	phrases := english.NounPhrases(corrupted)
	for _, n := range nouns {
		// A noun that is no longer recognised gets no evidence, and counts as wrong.
		var fixed, loosened articles.Evidence
		if i := slices.IndexFunc(phrases, func(np english.NounPhrase) bool { return np.Head == n.head }); i >= 0 {
			fixed, loosened = x.judge.Baseline(corrupted, phrases[i]), x.judge.Evidence(corrupted, phrases[i])
		}
		if n.clean.Start == 0 {
			x.initial.add(n, loosened, x.judge.Evidence(clean, n.clean))
			continue
		}
		x.baseline.add(n, fixed, x.judge.Baseline(clean, n.clean))
		x.cascade.add(n, loosened, x.judge.Evidence(clean, n.clean))
	}
}

func (x *experiment) corrupt(clean english.Sentence) (english.Sentence, []noun) {
	var tokens []english.Token
	var nouns []noun
	write := func(word string) { tokens = append(tokens, english.NewToken(word)) }
	done := 0
	for _, np := range english.NounPhrases(clean) {
		// The method takes a noun in all six classes exactly when it labels all six.
		e := x.judge.Baseline(clean, np)
		if slices.ContainsFunc(e.Counts[:], func(c articles.ClassCount) bool { return c.Label == "" }) {
			continue
		}
		n := noun{clean: np, right: e.Written, shown: e.Written}
		if classes := articles.Classes(); x.random.IntN(2) == 0 {
			for n.shown == n.right {
				n.shown = classes[x.random.IntN(len(classes))]
			}
		}
		article, body := np.Start, np.Start
		if np.Determiner >= 0 {
			article, body = np.Determiner, np.Determiner+1
		}
		tokens = append(tokens, clean.Tokens[done:article]...)
		words := make([]string, 0, np.End-body)
		for _, token := range clean.Tokens[body:np.End] {
			if words = append(words, token.Text); token.Start == clean.Tokens[0].Start {
				words[0] = token.Lower
			}
		}
		if last := &words[len(words)-1]; n.shown.Plural && !n.right.Plural {
			*last = english.Plural(*last)
		} else if !n.shown.Plural && n.right.Plural {
			*last = english.Singular(*last)
		}
		switch n.shown.Article {
		case "a":
			words = slices.Insert(words, 0, english.Indefinite(words[0]))
		case "the":
			words = slices.Insert(words, 0, "the")
		}
		if article == 0 {
			words[0] = english.MatchCase("A", words[0])
		}
		for _, word := range words {
			write(word)
		}
		n.head, done = len(tokens)-1, np.End
		nouns = append(nouns, n)
	}
	return english.Sentence{Tokens: append(tokens, clean.Tokens[done:]...)}, nouns
}

// score tallies one method.
type score struct {
	nouns, corrupted, mended, wrong, unanswered, inTopThree int
	marked, markedRight                                     int // nouns whose form shows their countability
}

func (s *score) add(n noun, fromCorrupted, fromClean articles.Evidence) {
	candidates := fromCorrupted.Candidates()
	rank := slices.Index(candidates, n.right)
	s.nouns++
	s.corrupted += one(n.shown != n.right)
	s.mended += one(n.shown != n.right && rank == 0)
	s.wrong += one(rank != 0)
	s.unanswered += one(len(candidates) == 0)
	s.inTopThree += one(rank >= 0 && rank < 3)
	// "The" with a singular goes with both kinds of noun.
	if n.right != (articles.Class{Article: "the"}) {
		want := articles.Countable
		if n.right == (articles.Class{}) {
			want = articles.Uncountable
		}
		s.marked++
		s.markedRight += one(fromClean.Countability == want)
	}
}

func one(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

// String reckons as the paper's tables do: every noun not given its right class counts against precision.
func (s score) String() string {
	share := func(part, whole int) float64 { return float64(part) / float64(max(whole, 1)) }
	recall, precision := share(s.mended, s.corrupted), share(s.mended, s.mended+s.wrong)
	return fmt.Sprintf("%d\t%.0f%%\t%.2f\t%.2f\t%.2f\t%.0f%%\t%.1f%%", s.nouns, 100*share(s.unanswered, s.nouns),
		recall, precision, share(2*s.mended, s.corrupted+s.mended+s.wrong), 100*share(s.inTopThree, s.nouns), 100*share(s.markedRight, s.marked))
}
