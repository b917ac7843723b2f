// Command spelling builds the word list and measures the speller.
//
//	go run ./engine/train/spelling build -data DIR
//	go run ./engine/train/spelling eval -data DIR [-show SET]
package main

import (
	"flag"

	"eisaku/engine/corpus"
	"eisaku/engine/train/internal/scratch"
	"eisaku/resources/provenance"
)

func main() {
	show := flag.String("show", "", "list the disagreements on this learner set")
	provenance.Main(func(building bool, dataDir string) error { return run(building, dataDir, *show) })
}

func run(building bool, dataDir, show string) error {
	if !building {
		return scratch.WithLibrary(func(library *corpus.Library) error { return evaluate(library, dataDir, show) })
	}
	return build(dataDir)
}
