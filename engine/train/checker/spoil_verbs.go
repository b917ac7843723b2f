package main

import (
	"eisaku/engine/internal/corrector"
	"eisaku/engine/internal/english"
)

// formSlip is a verb put in the wrong form, at a rate in percent.
type formSlip struct {
	wrong string
	rate  float64
}

func formSlips(tag string) []formSlip {
	switch tag {
	case "VBZ":
		return []formSlip{{"VB", 11}, {"VBD", 1}, {"VBG", 0.8}}
	case "VBP":
		return []formSlip{{"VBZ", 5.5}, {"VBD", 1.2}, {"VBG", 1.2}}
	case "VB":
		return []formSlip{{"VBG", 2.2}, {"VBD", 2}, {"VBZ", 1.3}}
	case "VBD":
		return []formSlip{{"VB", 5}, {"VBZ", 0.8}, {"VBN", 1.5}, {"VBG", 0.4}}
	case "VBN":
		return []formSlip{{"VB", 6}, {"VBD", 5}, {"VBG", 1.5}}
	case "VBG":
		return []formSlip{{"VB", 8}, {"VBN", 1.5}}
	}
	return nil
}

func (s *spoiler) spoilVerb(i int) bool {
	t := s.clean[i]
	switch {
	case t.tagged("TO") && s.at(i+1).tagged("VB"):
		return s.chance(4.5) && s.drop(i) || s.chance(1.5) && s.swap(i, "for", "to")
	case !t.isVerb() || t.lower[0] == '\'':
		return false
	case t.lemma == "be":
		if t.is("is", "are", "am", "was", "were", "be", "been") && !s.at(i+1).is("n't") && s.chance(2.2) {
			return s.drop(i)
		}
		return false // its forms are listed with the confusions
	case t.is("have", "has") && s.at(i+1).tagged("VBN") && s.chance(4):
		return s.drop(i)
	case t.is("do") && s.at(i+1).is("not", "you") && s.chance(3):
		return s.drop(i)
	case english.Conjugate(t.lemma, t.tag) != t.lower:
		return false
	}
	right := corrector.Label(t.tag)
	if t.tag == "VBP" {
		right = corrector.Base
	}
	slips := formSlips(t.tag)
	switch {
	case s.lastWrittenIsStray("to") && t.tag == "VBG":
		return s.swap(i, t.lemma, right)
	case t.tag == "VB" && s.at(i-1).is("to") && (s.missing == "to" || s.lastWritten().Text == "for"):
		slips = []formSlip{{"VBG", 35}}
	}
	for _, slip := range slips {
		if s.chance(slip.rate) && s.swap(i, english.Conjugate(t.lemma, slip.wrong), right) {
			return true
		}
	}
	return false
}

func (s *spoiler) lastWritten() corrector.Word {
	if n := len(s.spoilt.words); n > 0 {
		return s.spoilt.words[n-1]
	}
	return corrector.Word{}
}

func (s *spoiler) lastWrittenIsStray(word string) bool {
	return s.lastWritten().Text == word && s.spoilt.marks[len(s.spoilt.marks)-1].change == corrector.Delete
}

// addStrayAuxiliary makes "enjoy to swim", "must to go", "I am agree" and "it was happened".
func (s *spoiler) addStrayAuxiliary(i int) {
	t, before := s.at(i), s.at(i-1)
	if t.lemma == "be" && !t.tagged("VB") || t.lemma == "have" && t.tag != "VB" || t.lemma == "do" && s.at(i+1).is("n't", "not") {
		return
	}
	subject := before.tagged("PRP", "NN", "NNS", "NNP", "WDT", "WP")
	switch {
	case t.tagged("VBG") && before.isVerb() && before.lemma != "be" && s.chance(14):
		s.add("to")
	case t.tagged("VB") && before.tagged("MD", "PRP", "NN", "NNS") && s.chance(1.5):
		s.add("to")
	case t.tagged("VB") && before.tagged("MD", "TO") && t.lemma != "be" && s.chance(0.8):
		s.add("be")
	case t.tagged("VBP") && subject && s.chance(1.2):
		if before.is("i") {
			s.add("am")
		} else {
			s.add("are")
		}
	case t.tagged("VBZ") && subject && s.chance(0.6):
		s.add("is")
	case t.tagged("VBD") && subject && s.chance(1):
		if before.tagged("NNS") || before.is("we", "they", "you") {
			s.add("were")
		} else {
			s.add("was")
		}
	}
}
