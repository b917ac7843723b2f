// Command train builds and measures the models in resources/japanese.
//
//	go run ./japanese/train build|eval -data DIR [-only bunsetsu|attachment] [-cache FILE]
package main

import (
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
	cache := flag.String("cache", "", "a file that keeps the pass over the corpus between runs; delete it when the pass changes")
	only := flag.String("only", "", "bunsetsu or attachment")
	provenance.Main(func(build bool, dataDir string) error {
		return job{build: build, dataDir: dataDir, cache: *cache}.run(*only)
	})
}

func (j job) run(only string) (err error) {
	if only != "" && only != "bunsetsu" && only != "attachment" {
		return fmt.Errorf("-only takes bunsetsu or attachment, not %q", only)
	}
	if j.analyzer, err = japanese.Shipped(); err != nil {
		return err
	}
	if only != "attachment" {
		if err := j.bunsetsu(); err != nil {
			return err
		}
	}
	if only == "bunsetsu" {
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
