package main

import (
	"strings"

	"eisaku/resources/provenance"
)

// marks is what a dictionary entry says of countability, in any of its senses.
type marks struct {
	countable, uncountable bool
}

// readMarks keeps the entries whose first sense is marked. In the others, a
// mark on a minor sense says nothing of the usual one.
func readMarks(record *provenance.Record) (map[string]marks, error) {
	marksOf := func(senses string) marks {
		return marks{strings.Contains(senses, "〈C〉"), strings.Contains(senses, "〈U〉")}
	}
	all := map[string]marks{}
	err := record.Lines("lexicon/ejdict.tsv.xz", func(line string) {
		headwords, senses, _ := strings.Cut(line, "\t")
		if first, _, _ := strings.Cut(senses, " / "); marksOf(first) == (marks{}) {
			return
		}
		for word := range strings.SplitSeq(headwords, ",") {
			all[strings.TrimSpace(word)] = marksOf(senses)
		}
	})
	return all, err
}
