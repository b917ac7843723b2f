package main

import (
	"math/rand/v2"
	"slices"

	"eisaku/engine/internal/english"
)

// mergeHyphens makes one token of "well - known".
func mergeHyphens(s english.Sentence) english.Sentence {
	tokens := slices.Clone(s.Tokens)
	for i := 1; i+1 < len(tokens); i++ {
		first, last := i-1, i-1
		for last+2 < len(tokens) && isInnerHyphen(tokens, last+1) {
			last += 2
		}
		if last == first {
			continue
		}
		head, text := topOf(tokens, first, last), ""
		for _, part := range tokens[first : last+1] {
			text += part.Text
		}
		tokens[head] = reworded(tokens[head], text)
		if word := &tokens[head]; word.Relation == "amod" || word.Relation == "compound" && tokens[first].Tag == "CD" {
			word.Tag, word.UPOS, word.Relation = "JJ", "ADJ", "amod"
		}
		for part := last; part >= first; part-- {
			if part != head {
				if tokens = remove(tokens, part, head); part < head {
					head--
				}
			}
		}
	}
	return english.Sentence{Tokens: tokens}
}

func isInnerHyphen(tokens []english.Token, i int) bool {
	before, after := tokens[i-1], tokens[i+1]
	return tokens[i].Text == "-" && before.End == tokens[i].Start && tokens[i].End == after.Start &&
		before.Kind <= english.Number && after.Kind <= english.Number
}

// topOf finds the token of a range that is nearest the root.
func topOf(tokens []english.Token, first, last int) int {
	top, least := first, len(tokens)
	for i := first; i <= last; i++ {
		depth := 0
		for at := i; tokens[at].Head >= 0; at = tokens[at].Head {
			depth++
		}
		if depth <= least && tokens[i].Text != "-" {
			top, least = i, depth
		}
	}
	return top
}

// remove deletes token gone, and gives its dependents to heir.
func remove(tokens []english.Token, gone, heir int) []english.Token {
	for i := range tokens {
		if tokens[i].Head == gone {
			tokens[i].Head = heir
		}
		if tokens[i].Head > gone {
			tokens[i].Head--
		}
	}
	return slices.Delete(tokens, gone, gone+1)
}

func reworded(token english.Token, text string) english.Token {
	word := english.NewToken(text)
	token.Text, token.Lower, token.Kind = word.Text, word.Lower, word.Kind
	return token
}

// withSlips drops articles and plurals at the given rate, and less often the -s of a verb.
func withSlips(s english.Sentence, random *rand.Rand, rate float64) english.Sentence {
	tokens := slices.Clone(s.Tokens)
	for i := len(tokens) - 1; i >= 0; i-- {
		token, chance := tokens[i], random.Float64()
		switch {
		case chance >= rate:
		case token.Relation == "det" && english.IsArticle(token.Lower):
			if tokens = remove(tokens, i, token.Head); i == 0 {
				tokens[0] = reworded(tokens[0], english.MatchCase(token.Text, tokens[0].Text))
			}
		case token.Tag == "NNS" && token.Lower != "people" && english.Singular(token.Lower) != token.Lower:
			tokens[i] = reworded(token, english.MatchCase(token.Text, english.Singular(token.Lower)))
			tokens[i].Tag = "NN"
		case token.Tag == "VBZ" && token.UPOS == "VERB" && chance < rate/2 && token.Lemma != "be" && token.Lemma != "_":
			tokens[i] = reworded(token, english.MatchCase(token.Text, token.Lemma))
			tokens[i].Tag = "VBP"
		}
	}
	return english.Sentence{Tokens: tokens}
}
