// Command nophrase builds resources/packs/japanese.seed, the counts of
// adjectives and nouns. It uses the noun classes, so japanese/train builds first.
//
//	go run ./engine/train/nophrase build|eval -data DIR
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"strings"

	"eisaku/engine/corpus"
	"eisaku/engine/internal/adjnoun"
	"eisaku/engine/nophrase"
	"eisaku/japanese"
	"eisaku/japanese/train/sentences"
	"eisaku/resources/provenance"
)

func main() { provenance.Main(run) }

func run(building bool, dataDir string) error {
	if !building {
		return eval(dataDir)
	}
	return build(dataDir)
}

func build(dataDir string) error {
	builder, err := adjnoun.NewBuilder()
	if err != nil {
		return err
	}
	analyzer, err := japanese.Shipped()
	if err != nil {
		return err
	}
	// The pack leaves out what japanese/train left out, so the weights meet the counts that they were fitted to.
	record, labels := provenance.NewRecord(dataDir), sentences.NewLabels()
	err = sentences.Each(record, dataDir, func(sentence string) {
		if !strings.Contains(sentence, "の") || len(labels.Take(analyzer.Tokens(sentence))) == 0 {
			builder.Add(sentence)
		}
	})
	if err != nil {
		return err
	}
	builder.Prune()
	entries := builder.Entries()
	seed, err := entries.Seed()
	if err != nil {
		return err
	}
	return record.Write("resources/packs/japanese.seed", seed, map[string]string{"rows": fmt.Sprint(len(entries))})
}

// eval measures the shipped pack and models together, on the rows that nothing
// was fitted to. japanese/train cross-validates the rest.
func eval(dataDir string) (err error) {
	home, err := os.MkdirTemp("", "eisaku-nophrase")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(home)) }()
	library, err := corpus.Open(context.Background(), home, nil)
	if err != nil {
		return err
	}
	defer library.Close()
	var rows [][]string
	err = provenance.NewRecord(dataDir).Lines("nophrase/dev.tsv", func(line string) {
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
