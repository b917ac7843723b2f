// Command nophrase builds resources/packs/japanese.seed, the counts of
// adjectives and nouns. It uses the noun classes, so japanese/train builds first.
//
//	go run ./engine/train/nophrase build|eval -data DIR
package main

import (
	"fmt"
	"strings"

	"eisaku/engine/corpus"
	"eisaku/engine/internal/adjnoun"
	"eisaku/engine/train/internal/scratch"
	"eisaku/japanese"
	"eisaku/japanese/train/sentences"
	"eisaku/resources/provenance"
)

func main() { provenance.Main(run) }

func run(building bool, dataDir string) error {
	if !building {
		return scratch.WithLibrary(func(library *corpus.Library) error { return eval(library, dataDir) })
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
