package main

import (
	"errors"
	"fmt"
	"strings"

	"eisaku/engine/corpus"
	"eisaku/engine/nophrase"
	"eisaku/resources/provenance"
)

// eval measures the shipped pack and models together, on the rows that nothing
// was fitted to. japanese/train cross-validates the rest.
func eval(library *corpus.Library, dataDir string) error {
	var rows [][]string
	err := provenance.NewRecord(dataDir).Lines("nophrase/dev.tsv", func(line string) {
		if cells := strings.Split(line, "\t"); cells[0] == "kwdlc" || cells[0] == "keyaki-other" {
			rows = append(rows, cells)
		}
	})
	if err != nil {
		return err
	}
	analyzer := nophrase.New(library)
	return errors.Join(measure("default", analyzer, nophrase.Options{}, rows), measure("paper", analyzer, nophrase.Options{Paper: true}, rows))
}

func measure(method string, analyzer *nophrase.Analyzer, options nophrase.Options, rows [][]string) error {
	judged := map[[2]bool]float64{} // by sure and right
	for _, cells := range rows {
		sentence, adjective, text, head := cells[2], cells[3], cells[7], cells[8]
		analysis, err := analyzer.Analyze(sentence, options)
		if err != nil {
			return err
		}
		for _, p := range analysis.Phrases {
			if p.Adjective.End == strings.Index(sentence, text)+len(adjective) {
				judged[[2]bool{!p.Ambiguous, string(p.Head) == head}]++
			}
		}
	}
	sureRight, unsureRight := judged[[2]bool{true, true}], judged[[2]bool{false, true}]
	sure := sureRight + judged[[2]bool{true, false}]
	found := sure + unsureRight + judged[[2]bool{false, false}]
	fmt.Printf("%-8s %d evaluation-only rows  found %.3f  accuracy %.3f  sure %.3f  right if sure %.3f\n",
		method, len(rows), found/float64(len(rows)), (sureRight+unsureRight)/found, sure/found, sureRight/sure)
	return nil
}
