package rules

import (
	"slices"

	"eisaku/engine/internal/finding"
)

// kind finds what a pattern cannot: errors of sound, of spacing, or across sentences.
type kind struct {
	find   func(*passage) []found
	blanks []string // what its wording may use
}

// found is one error that a kind found.
type found struct {
	fix   []finding.Patch
	old   string // as written
	focus string // the word or mark that the reason speaks of
}

func (f found) value(blank string) string {
	if blank == "old" {
		return f.old
	}
	return f.focus
}

func namedKind(name string) (kind, bool) {
	word, mark := []string{"word"}, []string{"mark"}
	switch name {
	case "an-before-vowel":
		return kind{wrongIndefinite("a", "an"), word}, true
	case "a-before-consonant":
		return kind{wrongIndefinite("an", "a"), word}, true
	case "doubled-word":
		return kind{doubledWords, word}, true
	case "can-not":
		return kind{find: splitCannot}, true
	case "sentence-start":
		return kind{find: lowerCaseStart}, true
	case "because-fragment":
		return kind{find: becauseFragment}, true
	case "example-fragment":
		return kind{find: exampleFragment}, true
	case "full-width-mark":
		return kind{fullWidthMarks, []string{"mark", "old"}}, true
	case "full-width-letters":
		return kind{find: fullWidthLetters}, true
	case "full-width-space":
		return kind{find: fullWidthSpaces}, true
	case "space-before-mark":
		return kind{spacesBeforeMarks, mark}, true
	case "space-after-mark":
		return kind{missingSpaces, mark}, true
	case "missing-period":
		return kind{find: missingPeriod}, true
	case "when-fragment":
		return kind{whenFragment, word}, true
	case "doubled-space":
		return kind{find: doubledSpaces}, true
	case "bracket-space":
		return kind{find: bracketSpaces}, true
	case "doubled-mark":
		return kind{doubledMarks, mark}, true
	}
	return kind{}, false
}

func oneOf(word string, list ...string) bool { return slices.Contains(list, word) }
