package main

import (
	"strings"

	"eisaku/engine/internal/english"
	"eisaku/engine/train/internal/wordnet"
	"eisaku/resources/provenance"
)

// readWordNet returns the Forms of each word, and as its Habit the commonest of them.
func readWordNet(record *provenance.Record) (map[string]english.Entry, error) {
	database := wordnet.Database{Record: record, Dir: wordnet.DebianDir}
	uses := map[string][wordnet.Parts]int{}
	err := database.Uses(func(use wordnet.Use) {
		counts := uses[use.Word]
		counts[use.Part] += use.Count
		uses[use.Word] = counts
	})
	if err != nil {
		return nil, err
	}
	entries, most := map[string]english.Entry{}, map[string]int{}
	err = database.Words(func(lemma string, sense wordnet.ID) {
		if len(lemma) < 2 || strings.Contains(lemma, "_") {
			return
		}
		add := func(word string, form english.Forms) {
			entry, count := entries[word], uses[lemma][sense.Part]
			if entry.Forms |= form; count > most[word] {
				entry.Habit, most[word] = uint8(sense.Part+1), count
			}
			entries[word] = entry
		}
		add(lemma, [...]english.Forms{english.SingularNoun, english.BaseVerb, english.Adjective, english.Adverb}[sense.Part])
		switch sense.Part {
		case wordnet.Noun:
			add(english.Plural(lemma), english.PluralNoun)
		case wordnet.Verb:
			add(english.Conjugate(lemma, "VBZ"), english.ThirdPersonVerb)
			add(english.Conjugate(lemma, "VBD"), english.PastVerb)
			add(english.Conjugate(lemma, "VBN"), english.PastVerb)
			add(english.Conjugate(lemma, "VBG"), english.IngVerb)
		}
	})
	return entries, err
}
