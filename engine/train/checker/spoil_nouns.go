package main

import (
	"strings"

	"eisaku/engine/internal/corrector"
	"eisaku/engine/internal/english"
)

func (s *spoiler) spoilNounPhraseWord(i int) bool {
	t := s.clean[i]
	switch {
	case t.tagged("DT") && t.is("a", "an"):
		return s.chance(21) && s.drop(i) || s.chance(10) && s.swap(i, "the", "a")
	case t.tagged("DT") && t.is("the"):
		swapRate := 0.5
		if s.headFrom(i + 1).tagged("NN") {
			swapRate = 4.5
		}
		return s.chance(18) && s.drop(i) || s.chance(swapRate) && s.swap(i, "a", "the")
	case t.tagged("NNS"):
		// Learners seldom get these wrong, and "person" for "people" is as often meant.
		if t.is("people", "data", "media") {
			return s.chance(1) && s.swapNumber(i) || t.is("people") && s.chance(1.5) && s.swap(i, "peoples", corrector.Number)
		}
		return s.chance(15) && s.swapNumber(i)
	case t.tagged("NN") && !strings.HasSuffix(t.lower, "s") || t.tagged("NN") && strings.HasSuffix(t.lower, "ss"):
		rate := 4.0
		switch before := s.at(i - 1); {
		case s.at(i + 1).isNoun():
			rate = 2
		case before.is("a", "an"):
			rate = 2
		case before.is("every", "each", "another", "much", "of", "some", "any"):
			rate = 7
		}
		return s.chance(rate) && s.swapNumber(i)
	}
	return false
}

func (s *spoiler) swapNumber(i int) bool {
	noun := s.clean[i].lower
	other := corrector.OtherNumber(noun)
	turnsAsTagged := (english.Singular(noun) != noun) == s.clean[i].tagged("NNS")
	return turnsAsTagged && corrector.OtherNumber(other) == noun && s.swap(i, other, corrector.Number)
}

// headFrom returns the last noun of the modifiers and nouns that begin at i.
func (s *spoiler) headFrom(i int) token {
	for s.at(i).tagged("JJ", "JJR", "JJS", "CD", "VBN", "VBG") || s.at(i).tagged("RB", "RBR", "RBS") && s.at(i+1).tagged("JJ") {
		i++
	}
	if !s.at(i).isNoun() {
		return token{}
	}
	for s.at(i + 1).isNoun() {
		i++
	}
	return s.at(i)
}

// opensBarePhrase reports whether token i could begin a noun phrase that has no determiner.
func (s *spoiler) opensBarePhrase(i int) bool {
	t, before := s.at(i), s.at(i-1)
	opens := t.isNoun() || t.tagged("JJ", "JJR", "JJS", "CD") || t.is("very", "really", "more", "most") && s.at(i+1).tagged("JJ")
	inside := before.isNoun() && !t.is("next", "last") || before.tagged("DT", "PRP$", "POS", "JJ", "JJR", "JJS", "CD", "WDT", "RBR", "RBS") ||
		before.is("whose", "how", "so", "too", "very", "really", "-") ||
		before.tagged("RB", "VBN", "VBG") && s.at(i-2).tagged("DT", "PRP$", "POS") ||
		before.tagged("CC", ",") && s.at(i-2).tagged("JJ")
	return opens && !inside
}

func (s *spoiler) addStrayArticle(i int) {
	t := s.at(i)
	var a, the float64
	switch head := s.headFrom(i); {
	case t.tagged("PRP$") || t.is("another", "each", "this", "some"):
		a, the = 0.15, 0.4
	case t.tagged("VBG") && (i == 0 || s.at(i-1).tagged("IN")):
		the = 1.5
	case !s.opensBarePhrase(i):
	case t.tagged("CD") || t.is("many", "much", "several", "such", "more"):
		a, the = 0.7, 1.5
	case head.tagged("NN"):
		a, the = 7.5, 13
	case head.tagged("NNS"):
		a, the = 1.8, 12
	case head.isNoun():
		a, the = 0.4, 4
	case t.is("most"):
		the = 12
	default:
		a, the = 1.2, 0.4
	}
	if s.chance(the) {
		s.add("the")
	} else if s.chance(a) {
		s.add("a")
	}
}
