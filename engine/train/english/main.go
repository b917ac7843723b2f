// Command english builds and measures the lexicon, tagger and parser.
//
//	go run ./engine/train/english build -data DIR [-only lexicon|tagger|parser]
//	go run ./engine/train/english eval -data DIR
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"strconv"

	"eisaku/engine/internal/english"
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

func taggerTraining(lexicon []byte) english.Training {
	return english.Training{Lexicon: lexicon, Size: 1_500_000, Passes: 12}
}

func settings(t english.Training) map[string]string {
	return map[string]string{"weights": strconv.Itoa(t.Size), "passes": strconv.Itoa(t.Passes)}
}

func readTrainingData(record *provenance.Record) ([]byte, []english.Example, error) {
	lexicon, err := os.ReadFile(modelPath("lexicon"))
	if err != nil {
		return nil, nil, err
	}
	examples, err := readExamples(record)
	return lexicon, examples, err
}

func buildTagger(record *provenance.Record) error {
	lexicon, examples, err := readTrainingData(record)
	if err != nil {
		return err
	}
	training := taggerTraining(lexicon)
	model, _, err := training.Tagger(examples)
	if err != nil {
		return err
	}
	return record.Write(modelPath("tagger"), model, settings(training))
}

func buildParser(record *provenance.Record) error {
	lexicon, examples, err := readTrainingData(record)
	if err != nil {
		return err
	}
	if err := retag(lexicon, examples); err != nil {
		return err
	}
	labelling := english.Training{Lexicon: lexicon, Size: 700_000, Passes: 8}
	labeller, err := labelling.Labeller(examples)
	if err != nil {
		return err
	}
	parsing := english.Training{Lexicon: lexicon, Size: 3_900_000, Passes: 12}
	parser, err := parsing.Parser(examples)
	if err != nil {
		return err
	}
	return errors.Join(record.Write(modelPath("labeller"), labeller, settings(labelling)), record.Write(modelPath("parser"), parser, settings(parsing)))
}

// retag gives each sentence the tags of a tagger that never saw it.
func retag(lexicon []byte, examples []english.Example) error {
	const run = 50 // neighbouring sentences share rare words, so they share a fold
	training := taggerTraining(lexicon)
	training.Passes /= 2
	var taggers [folds]func(english.Sentence)
	for fold := range folds {
		var others []english.Example
		for i, example := range examples {
			if i/run%folds != fold {
				others = append(others, example)
			}
		}
		var err error
		if _, taggers[fold], err = training.Tagger(others); err != nil {
			return err
		}
	}
	for i, example := range examples {
		for _, version := range example {
			taggers[i/run%folds](version)
		}
	}
	return nil
}
