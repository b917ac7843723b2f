// Command english builds and measures the lexicon, tagger and parser.
//
//	go run ./engine/train/english build -data DIR [-only lexicon|tagger|parser]
//	go run ./engine/train/english eval -data DIR
package main

import (
	"flag"
	"fmt"
	"path/filepath"

	"eisaku/resources/provenance"
)

const (
	modelDir = "resources/english"
	// folds is into how many parts the treebank is cut, so that the parser
	// learns from tags as faulty as those it will meet.
	folds = 4
)

func main() {
	only := flag.String("only", "", "build only the lexicon, the tagger or the parser")
	provenance.Main(func(building bool, dataDir string) error { return run(building, dataDir, *only) })
}

func run(building bool, dataDir, only string) error {
	if !building {
		return evaluate(dataDir)
	}
	built := false
	for _, step := range []struct {
		name  string
		build func(*provenance.Record) error
	}{{"lexicon", buildLexicon}, {"tagger", buildTagger}, {"parser", buildParser}} {
		if only == "" || only == step.name {
			if err := step.build(provenance.NewRecord(dataDir)); err != nil {
				return err
			}
			built = true
		}
	}
	if !built {
		return fmt.Errorf("no model is called %q", only)
	}
	return nil
}

func modelPath(name string) string { return filepath.Join(modelDir, name+".bin") }
