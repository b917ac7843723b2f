package articles

import (
	"strings"

	"eisaku/engine/internal/english"
)

// target is a noun phrase to be judged.
type target struct {
	english.NounPhrase
	first     int             // where the part that is varied begins
	modifiers []english.Token // between the article and the noun
	singular  string
	plural    string
	written   Class
	// numberOnly is set after another determiner or a number, which then is context.
	numberOnly bool
}

func isQuantity(token english.Token) bool {
	return token.Tag == "CD" || token.Is("many", "much", "several", "few", "fewer", "enough")
}

// newTarget refuses names, and whatever is not a plain English noun.
func newTarget(s english.Sentence, np english.NounPhrase) (target, bool) {
	head := s.Tokens[np.Head]
	capitalised := head.Text != head.Lower && np.Head > 0
	if head.Kind != english.Word || head.Tag != "NN" && head.Tag != "NNS" || capitalised {
		return target{}, false
	}
	t := target{NounPhrase: np, first: np.Start, singular: head.Lower, plural: english.Plural(head.Lower)}
	if head.Tag == "NNS" {
		t.singular, t.plural, t.written.Plural = english.Singular(head.Lower), head.Lower, true
	}
	from := np.Start
	if np.Determiner >= 0 {
		from = np.Determiner + 1
		if word := s.Tokens[np.Determiner].Lower; english.IsArticle(word) {
			t.first, t.written.Article = np.Determiner, strings.TrimSuffix(word, "n")
		} else {
			t.first, t.numberOnly = from, true
		}
	}
	for i := from; i < np.Head; i++ {
		if s.Tokens[i].Kind == english.Japanese {
			return target{}, false
		}
		if isQuantity(s.Tokens[i]) {
			from, t.first, t.numberOnly = i+1, i+1, true
		}
	}
	t.modifiers = s.Tokens[from:np.Head]
	// In "a few books" and "the two books" neither the article nor the number is free.
	return t, !t.numberOnly || t.written.Article == ""
}

// words returns the noun phrase in one class, or nil if it cannot take that class.
func (t target) words(class Class, modifiers []english.Token) []string {
	if t.numberOnly && class.Article != "" || t.singular == t.plural && class.Plural != t.written.Plural {
		return nil
	}
	noun := t.singular
	if class.Plural {
		noun = t.plural
	}
	var words []string
	switch {
	case class.Article == "the":
		words = append(words, "the")
	case class.Article == "a" && len(modifiers) > 0:
		words = append(words, english.Indefinite(modifiers[0].Text))
	case class.Article == "a":
		words = append(words, english.Indefinite(noun))
	}
	for _, m := range modifiers {
		words = append(words, m.Lower)
	}
	return append(words, noun)
}

// length is the most words that the noun phrase takes in any class.
func (t target) length(modifiers []english.Token) int {
	if t.numberOnly {
		return len(modifiers) + 1
	}
	return len(modifiers) + 2
}

// decidesArticle recognises modifiers that cannot be dropped without changing the answer.
func decidesArticle(m english.Token) bool {
	return m.Tag == "JJS" || m.Tag == "RBS" || m.Is(
		"same", "only", "next", "last", "first", "second", "third", "other", "whole", "main", "following", "more", "less", "little", "such", "own",
	)
}
