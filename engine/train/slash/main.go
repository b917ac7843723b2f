// Command slash builds and measures the models for slash reading.
//
//	slash build [-data DIR] [-wordnet DIR] [-keep-chunks]
//	slash eval [-data DIR]
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"strconv"

	"eisaku/engine/internal/doi"
	"eisaku/engine/internal/english"
	"eisaku/engine/internal/gap"
	"eisaku/engine/internal/zgob"
	"eisaku/resources/provenance"
)

// The intermediate threshold is low because F1 is flat around it, and a reader
// loses less by one slash too many than by one too few.
func recipe() gap.Recipe {
	return gap.Recipe{Epochs: 12, Rate: 0.08, Dropout: 0.4, Decoding: gap.Decoding{
		Thresholds: [gap.Levels]float64{0.42, 0.25, 0.42}, Longest: [gap.Levels]int{7, 8, 16},
	}}
}

func main() {
	if err := run(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "slash:", err)
		os.Exit(1)
	}
}

func run(args []string) error {
	if len(args) == 0 || args[0] != "build" && args[0] != "eval" {
		return errors.New("usage: slash build|eval [-data DIR]")
	}
	options := flag.NewFlagSet(args[0], flag.ExitOnError)
	data := options.String("data", "../shared/data", "the data folder")
	wordnet := options.String("wordnet", "/usr/share/wordnet", "WordNet's database, as in Debian's wordnet-base")
	keepChunks := options.Bool("keep-chunks", false, "build only the default method, on the shipped model of the paper's")
	if err := options.Parse(args[1:]); err != nil {
		return err
	}
	analyzer, err := english.Shipped()
	if err != nil {
		return err
	}
	record := provenance.NewRecord(*data)
	own, shared, err := readLabelled(record, analyzer)
	if err != nil {
		return err
	}
	var paper *doi.Model
	if args[0] == "eval" || *keepChunks {
		paper, err = doi.Shipped()
	} else {
		paper, err = buildChunks(provenance.NewRecord(*data), *wordnet, analyzer, own, shared)
	}
	if err != nil {
		return err
	}
	if args[0] == "eval" {
		evaluate(own, shared, paper)
		return nil
	}
	model, err := gap.Train(append(describe(own, paper), describe(shared, paper)...), recipe()).Encode()
	if err != nil {
		return err
	}
	return record.Write("resources/slash/gaps.zst", model, map[string]string{
		"recipe": fmt.Sprintf("%+v", recipe()), "own sentences": strconv.Itoa(len(own)),
	})
}

// buildChunks makes the paper's model. Its chunks are cut by a first model that
// has seen neither the paper's measures nor the sentences that it is measured on.
func buildChunks(record *provenance.Record, wordnet string, analyzer *english.Analyzer, own, heldOut []labelled) (*doi.Model, error) {
	place, err := readWordNet(record, wordnet)
	if err != nil {
		return nil, err
	}
	corpus, err := readCorpus(record, analyzer, gap.Train(describe(own, nil), recipe()), heldOut)
	if err != nil {
		return nil, err
	}
	limits := doi.Limits{Words: 20000, Chunks: 12000}
	data := doi.Build(corpus, place, limits)
	packed, err := zgob.Encode(data)
	if err != nil {
		return nil, err
	}
	return doi.New(data), record.Write("resources/slash/chunks.zst", packed, map[string]string{
		"limits": fmt.Sprintf("%+v", limits), "sentences": strconv.Itoa(len(corpus)), "grams": strconv.Itoa(len(data.Grams.Costs)),
	})
}
