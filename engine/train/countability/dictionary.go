package main

import (
	"strings"

	"eisaku/engine/internal/countability"
	"eisaku/resources/provenance"
)

// marks is what a dictionary entry says of countability.
type marks struct {
	countable, uncountable bool
	first                  countability.Class // of the first marked sense
}

func readMarks(record *provenance.Record) (map[string]marks, error) {
	all := map[string]marks{}
	err := record.Lines("lexicon/ejdict.tsv.xz", func(line string) {
		headwords, senses, _ := strings.Cut(line, "\t")
		c, u := strings.Index(senses, "〈C〉"), strings.Index(senses, "〈U〉")
		m := marks{countable: c >= 0, uncountable: u >= 0, first: countability.Countable}
		if c < 0 && u < 0 {
			return
		}
		if c < 0 || u >= 0 && u < c {
			m.first = countability.Uncountable
		}
		for word := range strings.SplitSeq(headwords, ",") {
			all[strings.TrimSpace(word)] = m
		}
	})
	return all, err
}
