package main

import (
	_ "embed"
	"strings"

	"eisaku/japanese"
	"eisaku/japanese/internal/phrase"
	"eisaku/resources/provenance"
)

// modelLabelled is phrases from the corpus, with the head that a language model chose.
//
//go:embed model-labelled.tsv
var modelLabelled string

type labelled struct {
	Phrase phrase.Phrase
	ForB   bool
}

// modelLabels tells for each adjective, A and B whether the head is B.
func modelLabels() map[[3]string]bool {
	labels := map[[3]string]bool{}
	_, rows, _ := strings.Cut(modelLabelled, "\n")
	for row := range strings.Lines(rows) {
		cells := strings.Fields(row)
		labels[[3]string(cells)] = cells[3] == "B"
	}
	return labels
}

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
				t.open = append(t.open, labelled{p, head == "B"})
			default:
				t.shut = append(t.shut, labelled{p, head == "B"})
			}
			return
		}
	})
	return t, err
}
