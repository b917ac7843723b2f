// Command train builds and measures the models in resources/japanese.
//
//	go run ./japanese/train build|eval -data DIR [-only bunsetsu|attachment] [-cache FILE]
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"

	"eisaku/japanese"
	"eisaku/japanese/internal/judge"
	"eisaku/japanese/internal/nounclass"
	"eisaku/japanese/train/sentences"
	"eisaku/resources/provenance"
)

const modelDir = "resources/japanese/"

type job struct {
	build          bool
	dataDir, cache string
	analyzer       *japanese.Analyzer
}

func main() {
	if err := run(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "train:", err)
		os.Exit(1)
	}
}

func run(args []string) (err error) {
	if len(args) == 0 || args[0] != "build" && args[0] != "eval" {
		return errors.New("usage: train build|eval -data DIR")
	}
	j := job{build: args[0] == "build"}
	flags := flag.NewFlagSet(args[0], flag.ExitOnError)
	flags.StringVar(&j.dataDir, "data", "../shared/data", "the data folder")
	flags.StringVar(&j.cache, "cache", "", "a file that keeps the pass over the corpus between runs; delete it when the pass changes")
	only := flags.String("only", "", "bunsetsu or attachment")
	if err := flags.Parse(args[1:]); err != nil {
		return err
	}
	if j.analyzer, err = japanese.Shipped(); err != nil {
		return err
	}
	if *only != "attachment" {
		if err := j.bunsetsu(); err != nil {
			return err
		}
	}
	if *only == "bunsetsu" {
		return nil
	}
	return j.attachment()
}

func (j job) bunsetsu() error {
	if j.build {
		return buildBunsetsu(j.dataDir, j.analyzer)
	}
	return evalBunsetsu(j.dataDir, j.analyzer)
}

func (j job) classes() (*nounclass.Tree, error) {
	if j.build {
		return buildClasses(j.dataDir)
	}
	file, err := os.ReadFile(modelDir + "classes.zst")
	if err != nil {
		return nil, err
	}
	return nounclass.Decode(file)
}

func (j job) attachment() error {
	classes, err := j.classes()
	if err != nil {
		return err
	}
	record := provenance.NewRecord(j.dataDir)
	corpus, err := cached(j.cache, func() (*digest, error) { return readCorpus(record, j.dataDir, j.analyzer, classes) })
	if err != nil {
		return err
	}
	b := bench{judge: judge.Judge{Classes: classes, Vectors: corpus.Vectors, Counts: corpus.Counts}, own: corpus.Labelled}
	if b.treebank, err = readTreebankPhrases(record, j.analyzer); err != nil {
		return err
	}
	if !j.build {
		b.eval()
		return nil
	}
	if j.cache != "" {
		// The manifests must name the corpus even if it was not read this time.
		if err := sentences.Each(record, j.dataDir, func(string) {}); err != nil {
			return err
		}
	}
	return b.write(record)
}
