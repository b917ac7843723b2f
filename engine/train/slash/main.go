// Command slash builds and measures the models for slash reading.
//
//	slash build [-data DIR] [-wordnet DIR] [-keep-chunks]
//	slash eval [-data DIR]
package main

import (
	"flag"
	"fmt"
	"strconv"

	"eisaku/engine/internal/doi"
	"eisaku/engine/internal/english"
	"eisaku/engine/internal/gap"
	"eisaku/engine/internal/zgob"
	"eisaku/engine/train/internal/wordnet"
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
	wordnetDir := flag.String("wordnet", wordnet.DebianDir, "WordNet's database, as in Debian's wordnet-base")
	keepChunks := flag.Bool("keep-chunks", false, "build only the default method, on the shipped model of the paper's")
	provenance.Main(func(building bool, dataDir string) error { return run(building, dataDir, *wordnetDir, *keepChunks) })
}

func run(building bool, dataDir, wordnetDir string, keepChunks bool) error {
	analyzer, err := english.Shipped()
	if err != nil {
		return err
	}
	record := provenance.NewRecord(dataDir)
	own, shared, err := readLabelled(record, analyzer)
	if err != nil {
		return err
	}
	var paper *doi.Model
	if !building || keepChunks {
		paper, err = doi.Shipped()
	} else {
		paper, err = buildChunks(provenance.NewRecord(dataDir), wordnetDir, analyzer, own, shared)
	}
	if err != nil {
		return err
	}
	if !building {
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
func buildChunks(record *provenance.Record, wordnetDir string, analyzer *english.Analyzer, own, heldOut []labelled) (*doi.Model, error) {
	place, err := readThesaurus(wordnet.Database{Record: record, Dir: wordnetDir})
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
