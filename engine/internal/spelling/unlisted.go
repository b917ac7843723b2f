package spelling

import (
	"regexp"
	"strings"

	"eisaku/engine/internal/english"
)

// Hepburn only: with si, ti and tu, too much misspelt English would pass as Japanese.
var romaji = regexp.MustCompile(`^(?:[aiueo]|(?:kk?|g|n|h|b|pp?|m|r)(?:[aiueo]|y[auo])|(?:ss?|z)[aueo]|(?:tt?|d)[aeo]|` +
	`(?:ss?h|[tc]?ch|j)[aiuo]|tt?su|fu|y[auo]|w[ao]|[aiueo]n|y[auo]n|n|m[bpm][aiueo])+$`)

// LooksJapanese reports whether a lower-case word is spelled like romanised Japanese.
func LooksJapanese(word string) bool { return romaji.MatchString(word) }

// isPluralOfNoun leaves "informations" and "advices" to the number checker.
func isPluralOfNoun(word string) bool {
	singular := english.Singular(word)
	return singular != word && len(singular) > 3 && english.Plural(singular) == word && english.FormsOf(singular)&english.SingularNoun != 0
}

const (
	prefixes = "un re non anti pre post over under super mega micro mini multi inter eco bio cyber co de sub semi ultra geo neuro nano"
	suffixes = "ness less like ish able er ers ist ists ism ed ing s y"
)

// looksCoined reports whether the word is a listed one with a productive prefix or suffix.
func (l *wordList) looksCoined(word string) bool {
	for prefix := range strings.FieldsSeq(prefixes) {
		if rest, found := strings.CutPrefix(word, prefix); found && len(rest) > 3 && l.isCommon(rest, 0) {
			return true
		}
	}
	for suffix := range strings.FieldsSeq(suffixes) {
		if rest, found := strings.CutSuffix(word, suffix); found && len(rest) > 3 && l.has(rest) {
			return true
		}
	}
	return false
}

// looksCompound reports whether the word is two nouns or adjectives, as new words often are.
func looksCompound(split string) bool {
	left, right, _ := strings.Cut(split, " ")
	const nominal = english.SingularNoun | english.PluralNoun | english.Adjective
	return len(left) > 2 && len(right) > 2 && english.FormsOf(left)&nominal != 0 && english.FormsOf(right)&nominal != 0
}
