package main

import (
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
			words[0] = english.Capitalised(words[0])
		}
		for _, word := range words {
			write(word)
		}
		n.head, done = len(tokens)-1, np.End
		nouns = append(nouns, n)
	}
	return english.Sentence{Tokens: append(tokens, clean.Tokens[done:]...)}, nouns
}
