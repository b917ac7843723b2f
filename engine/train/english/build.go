package main

import (
	"errors"
	"os"
	"strconv"

	"eisaku/engine/internal/english"
	"eisaku/resources/provenance"
)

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
