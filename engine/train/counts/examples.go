package main

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"eisaku/engine/internal/examples"
	"eisaku/engine/internal/mine"
	"eisaku/resources/provenance"
)

// buildExamples writes Tatoeba's pairs as a seed for packages to bundle. It
// holds the sentences themselves, so it is never committed.
func buildExamples(data, out string) error {
	record := provenance.NewRecord(data)
	var builder examples.Builder
	kept := 0
	err := record.Lines(tatoeba, func(line string) {
		if japanese, english, _ := strings.Cut(line, "\t"); !mine.Obscene(line) {
			builder.Add(examples.Example{English: english, Japanese: japanese})
			kept++
		}
	})
	if err != nil {
		return err
	}
	entries, err := builder.Entries(context.Background())
	if err != nil {
		return err
	}
	seed, err := entries.Seed()
	if err != nil {
		return err
	}
	fmt.Printf("%d pairs; %d bytes\n", kept, len(seed))
	if err := os.MkdirAll(filepath.Dir(out), 0o755); err != nil {
		return err
	}
	return record.Write(out, seed, map[string]string{"obscene pairs": "dropped"})
}
