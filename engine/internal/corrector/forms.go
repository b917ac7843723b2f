package corrector

import (
	"strings"

	"eisaku/engine/internal/english"
)

// OtherNumber returns the plural of a lower-case singular noun, or the singular of a plural.
func OtherNumber(noun string) string {
	if singular := english.Singular(noun); singular != noun {
		return singular
	}
	return english.Plural(noun)
}

// AdverbOf returns the regular adverb of a lower-case adjective.
func AdverbOf(adjective string) string {
	stem := adjective[:len(adjective)-1]
	switch {
	case adjective == "good":
		return "well"
	case adjective == "true":
		return "truly"
	case adjective == "public" || adjective == "whole" || adjective == "sole":
		return strings.Replace(adjective, "whole", "whol", 1) + "ly"
	case strings.HasSuffix(adjective, "ic"):
		return adjective + "ally"
	case strings.HasSuffix(adjective, "ll"):
		return adjective + "y"
	case strings.HasSuffix(adjective, "le"):
		return stem + "y"
	case strings.HasSuffix(adjective, "y") && len(adjective) > 3:
		return stem + "ily"
	}
	return adjective + "ly"
}

// AdjectiveOf undoes AdverbOf, choosing among the words that known accepts. It
// returns "" if there is none.
func AdjectiveOf(adverb string, known func(string) bool) string {
	for _, ending := range [][2]string{{"well", "good"}, {"ically", "ic"}, {"ily", "y"}, {"ly", "le"}, {"ly", ""}, {"ly", "l"}, {"ly", "e"}} {
		if stem, ok := strings.CutSuffix(adverb, ending[0]); ok {
			if adjective := stem + ending[1]; known(adjective) && AdverbOf(adjective) == adverb {
				return adjective
			}
		}
	}
	return ""
}
