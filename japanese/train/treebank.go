package main

import (
	"strings"

	"eisaku/japanese"
	"eisaku/japanese/internal/phrase"
	"eisaku/japanese/train/sentences"
	"eisaku/resources/provenance"
)

type labelled = sentences.Labelled

// treebankPhrases is the rows of the evaluation set whose phrase is found.
type treebankPhrases struct {
	open []labelled // may be trained on
	shut []labelled // for evaluation only
	rows int
}

func readTreebankPhrases(record *provenance.Record, analyzer *japanese.Analyzer) (treebankPhrases, error) {
	var t treebankPhrases
	err := eachRow(record, "nophrase/dev.tsv", 9, func(cells []string) {
		source, sentence, adjective, text, head := cells[0], cells[2], cells[3], cells[7], cells[8]
		t.rows++
		last := strings.Index(sentence, text) + len(adjective) - 1
		for _, p := range phrase.Find(analyzer.Tokens(sentence)) {
			if p.Adjective.Start() > last || last >= p.Adjective.End() {
				continue
			}
			switch source {
			case "gsd", "pud", "wac", "keyaki-open":
				t.open = append(t.open, labelled{Phrase: p, ForB: head == "B"})
			default:
				t.shut = append(t.shut, labelled{Phrase: p, ForB: head == "B"})
			}
			return
		}
	})
	return t, err
}
