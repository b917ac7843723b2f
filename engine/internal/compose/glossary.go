package compose

import (
	_ "embed"
	"slices"
	"strings"
	"sync"

	"eisaku/engine/internal/phrasetable"
)

// glossaryRows is the English of school and daily life, where the corpora are
// silent or misleading. The file explains its format.
//
//go:embed glossary.txt
var glossaryRows string

// overruled is the chance that another translation is right where the glossary has its own.
const overruled = 0.01

var glossary = sync.OnceValue(func() map[string][]phrasetable.Entry { return readGlossary(glossaryRows) })

func readGlossary(rows string) map[string][]phrasetable.Entry {
	classes := map[string]phrasetable.Class{
		"[nouns]": phrasetable.Noun, "[verbs]": phrasetable.Verb, "[adjectives]": phrasetable.Adjective,
		"[adverbials]": phrasetable.Adverbial, "[modifiers]": phrasetable.Modifier,
	}
	table, class := map[string][]phrasetable.Entry{}, phrasetable.Noun
	for row := range strings.Lines(strings.ReplaceAll(rows, "X", phrasetable.SlotX)) {
		keys, wordings, isEntry := strings.Cut(strings.TrimSpace(row), ": ")
		if named, isHeading := classes[keys]; isHeading {
			class = named
		}
		if !isEntry || row[0] == '#' {
			continue
		}
		var entries []phrasetable.Entry
		for _, wording := range choices(wordings) {
			entries = append(entries, glossaryEntry(class, wording))
		}
		for key := range strings.FieldsSeq(keys) {
			for _, spelling := range expanded(key) {
				table[spelling] = append(table[spelling], entries...)
			}
		}
	}
	return table
}

// expanded spells out the alternatives in braces: {a,b}c is ac and bc.
func expanded(key string) (all []string) {
	before, rest, found := strings.Cut(key, "{")
	if !found {
		return []string{key}
	}
	alternatives, after, _ := strings.Cut(rest, "}")
	for alternative := range strings.SplitSeq(alternatives, ",") {
		all = append(all, expanded(before+alternative+after)...)
	}
	return all
}

// glossaryEntry takes a noun's determiner off, and keeps it as the noun's usual forms.
func glossaryEntry(class phrasetable.Class, wording choice) phrasetable.Entry {
	e, words := phrasetable.Entry{Class: class, Head: phrasetable.Fixed, Share: wording.chance}, wording.words
	switch class {
	case phrasetable.Verb:
		e.Head = 0
	case phrasetable.Noun:
		e.Forms, words = formsAfter(words)
		noun := phrase{words: words, head: phrasetable.Fixed}
		if head := noun.headWord(); isPlural(head) {
			e.Forms = phrasetable.Forms{}
		} else if !isCapitalized(head) {
			e.Head = slices.Index(words, head)
		}
	}
	e.Text = strings.Join(words, " ")
	return e
}

func formsAfter(words []string) (forms phrasetable.Forms, rest []string) {
	switch words[0] {
	case "a", "an":
		return phrasetable.Forms{phrasetable.Indefinite: 30, phrasetable.Plural: 15, phrasetable.Definite: 10, phrasetable.Owned: 3}, words[1:]
	case "the":
		return phrasetable.Forms{phrasetable.Definite: 50, phrasetable.Indefinite: 5, phrasetable.Owned: 3}, words[1:]
	case "one's":
		return phrasetable.Forms{phrasetable.Owned: 50, phrasetable.Indefinite: 8, phrasetable.PluralOwned: 8}, words[1:]
	}
	return phrasetable.Forms{phrasetable.Bare: 200}, words
}

// glossedOnly drops the rivals of what the glossary has whole, but for clauses and the user's own phrases.
func glossedOnly(phrases []phrase) []phrase {
	isWhole := func(p phrase) bool { return p.glossed && p.origin <= Listed }
	if !slices.ContainsFunc(phrases, isWhole) {
		return phrases
	}
	return slices.DeleteFunc(phrases, func(p phrase) bool { return !isWhole(p) && p.class != phrasetable.Clause && p.evidence[own] == 0 })
}
