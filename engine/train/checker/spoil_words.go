package main

import (
	_ "embed"
	"fmt"
	"strconv"
	"strings"

	"eisaku/engine/internal/corrector"
)

//go:embed confusions.txt
var confusionTable string

// confusion is a word written in place of another, at a rate in percent.
type confusion struct {
	wrong string
	rate  float64
}

// dropped is the wrong word that means leaving the right one out.
const dropped = "_"

func readConfusions() (map[string][]confusion, error) {
	confusions := map[string][]confusion{}
	changes, insertions := indexOf(corrector.Changes()), indexOf(corrector.Insertions())
	for line := range strings.Lines(confusionTable) {
		fields := strings.Fields(line)
		if len(fields) == 0 || fields[0] == "#" {
			continue
		}
		right := fields[0]
		for _, field := range fields[1:] {
			wrong, percent, _ := strings.Cut(field, ":")
			rate, err := strconv.ParseFloat(percent, 64)
			labels := changes
			if wrong == dropped {
				labels = insertions
			}
			if _, labelled := labels[corrector.Label(right)]; err != nil || !labelled {
				return nil, fmt.Errorf("confusions.txt: %q for %q has no rate or no label", field, right)
			}
			confusions[right] = append(confusions[right], confusion{wrong, rate})
		}
	}
	return confusions, nil
}

func (s *spoiler) spoilSmallWord(i int) bool {
	t := s.clean[i]
	if s.at(i+1).is("n't") && t.is("is", "are", "was", "were") && s.chance(50) {
		return false
	}
	if t.is("'s") && !t.tagged("POS") || t.is("that") && t.tagged("IN") || t.tagged("TO") && s.at(i+1).tagged("VB") || t.tagged("NNP") {
		return false
	}
	for _, c := range s.confusions[t.lower] {
		if !s.chance(c.rate) {
			continue
		}
		if c.wrong == dropped {
			return s.drop(i)
		}
		return s.swap(i, c.wrong, corrector.Label(t.lower))
	}
	switch {
	case t.tagged("RB") && (strings.HasSuffix(t.lower, "ly") || t.is("well")) && !t.is("only", "early") && s.chance(5):
		return s.swap(i, corrector.AdjectiveOf(t.lower, s.lexicon.knows), corrector.Adverb)
	case t.tagged("JJ") && s.chance(0.8) && s.lexicon.knows(corrector.AdverbOf(t.lower)):
		return s.swap(i, corrector.AdverbOf(t.lower), corrector.Adjective)
	}
	return false
}

// addStrayPreposition makes "discuss about it", "go to abroad" and "in every day".
func (s *spoiler) addStrayPreposition(i int) {
	t, before := s.at(i), s.at(i-1)
	if before.tagged("IN", "TO", "DT", "PRP$", "POS") {
		if before.is("despite", "all", "both", "some") && !t.tagged("IN") && s.chance(4) {
			s.add("of")
		}
		return
	}
	opensObject := t.tagged("DT", "PRP$", "PRP") || s.opensBarePhrase(i) && s.headFrom(i).isNoun()
	switch {
	case t.is("home", "abroad", "there", "here", "somewhere", "downtown", "overseas", "shopping") && before.isVerb() && before.lemma != "be":
		if s.chance(9) {
			s.add(s.oneOf("to to to in at"))
		}
	case t.is("last", "next", "every", "this") && s.at(i+1).is("day", "week", "month", "year", "morning", "evening", "night", "summer", "winter", "weekend", "time"):
		if s.chance(7) {
			s.add(s.oneOf("in in on at"))
		}
	case before.is("most", "many") && t.tagged("NNS", "JJ"):
		if s.chance(4) {
			s.add("of")
		}
	case before.isVerb() && before.lemma != "be" && before.lemma != "have" && before.lemma != "do" && opensObject:
		if s.chance(3) {
			s.add(s.oneOf("to to to about about with with for for in of on at"))
		}
	}
}
