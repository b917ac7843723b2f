package reason

import (
	"slices"
	"strings"

	"eisaku/engine/internal/english"
)

// tokens is a parsed sentence that may be read past either end.
type tokens []english.Token

func (t tokens) at(i int) english.Token {
	if i < 0 || i >= len(t) {
		return english.Token{Head: -1}
	}
	return t[i]
}

// child returns the first dependent of token i with one of the relations, or -1.
func (t tokens) child(i int, relations ...string) int {
	return slices.IndexFunc(t, func(c english.Token) bool { return i >= 0 && c.Head == i && slices.Contains(relations, c.Relation) })
}

// word is token i as it would be written alone, inside a sentence.
func (t tokens) word(i int) string {
	if token := t.at(i); token.Tag == "MD" {
		return token.Lemma
	}
	return t.words(i, i+1)
}

func (t tokens) words(from, to int) string { return english.Quote(t, from, to) }

// skipAdverbs moves from i by step until it is on no adverb or "not".
func (t tokens) skipAdverbs(i, step int) int {
	for t.at(i).Tag == "RB" {
		i += step
	}
	return i
}

func oneOf(word string, list ...string) bool { return slices.Contains(list, word) }

func isName(token english.Token) bool {
	return strings.HasPrefix(token.Tag, "NNP") && token.Text != token.Lower
}

func isComma(token english.Token) bool { return token.Text == "," }
