package main

import (
	"fmt"
	"strings"

	"eisaku/japanese"
	"eisaku/japanese/internal/chunker"
	"eisaku/japanese/internal/logistic"
	"eisaku/resources/provenance"
)

const (
	bunsetsuCost   = 0.3
	bunsetsuEpochs = 8
	folds          = 5
)

// treebank is one file of gold bunsetsu.
type treebank struct {
	name      string
	sentences []chunkedSentence
}

type chunkedSentence struct {
	gaps []logistic.Example
	// boundaries also counts those that fall inside a token, which cannot be found.
	boundaries int
}

func readTreebanks(record *provenance.Record, analyzer *japanese.Analyzer) ([]treebank, error) {
	banks := []treebank{{name: "wac"}, {name: "gsd-dev"}, {name: "pud"}}
	for i := range banks {
		bank := &banks[i]
		err := record.Lines("bunsetsu/"+bank.name+".txt", func(line string) {
			bank.sentences = append(bank.sentences, readChunked(analyzer, line))
		})
		if err != nil {
			return nil, err
		}
	}
	return banks, nil
}

func readChunked(analyzer *japanese.Analyzer, line string) chunkedSentence {
	pieces := strings.Split(line, "|")
	starts, length := map[int]bool{}, 0
	for _, piece := range pieces {
		starts[length] = true
		length += len(piece)
	}
	tokens := analyzer.Tokens(strings.Join(pieces, ""))
	words := make([]chunker.Word, len(tokens))
	for i, t := range tokens {
		words[i] = chunker.NewWord(t.Surface, string(t.POS), t.Detail, t.Subdetail, t.Form, i > 0 && tokens[i-1].End < t.Start)
	}
	sentence := chunkedSentence{boundaries: len(pieces) - 1}
	for next := 1; next < len(tokens); next++ {
		sentence.gaps = append(sentence.gaps, logistic.Example{
			Features: chunker.AppendFeatures(make([]logistic.Feature, 0, 40), words, next),
			Positive: starts[tokens[next].Start] || starts[tokens[next-1].End],
			Cost:     bunsetsuCost,
		})
	}
	return sentence
}

// fold gives each fold a run of sentences, so that an article is seldom on both sides.
func (t treebank) fold(sentence int) int { return sentence * folds / len(t.sentences) }

// fitBunsetsu trains on all folds but one, or on all for -1.
func fitBunsetsu(banks []treebank, heldOut int) *logistic.Model {
	var examples []logistic.Example
	for _, bank := range banks {
		for i, sentence := range bank.sentences {
			if bank.fold(i) != heldOut {
				examples = append(examples, sentence.gaps...)
			}
		}
	}
	return logistic.Fit(examples, bunsetsuEpochs)
}

func buildBunsetsu(dataDir string, analyzer *japanese.Analyzer) error {
	record := provenance.NewRecord(dataDir)
	banks, err := readTreebanks(record, analyzer)
	if err != nil {
		return err
	}
	file, err := fitBunsetsu(banks, -1).Encode()
	if err != nil {
		return err
	}
	return record.Write(modelDir+"bunsetsu.zst", file, map[string]string{"cost": fmt.Sprint(bunsetsuCost), "epochs": fmt.Sprint(bunsetsuEpochs)})
}

func evalBunsetsu(dataDir string, analyzer *japanese.Analyzer) error {
	banks, err := readTreebanks(provenance.NewRecord(dataDir), analyzer)
	if err != nil {
		return err
	}
	scores := make([]boundaryScore, len(banks))
	for fold := range folds {
		model := fitBunsetsu(banks, fold)
		for b, bank := range banks {
			for i, sentence := range bank.sentences {
				if bank.fold(i) == fold {
					scores[b].add(model, sentence)
				}
			}
		}
	}
	for b, s := range scores {
		fmt.Printf("bunsetsu %-8s %d-fold  P %.3f  R %.3f  F1 %.3f\n", banks[b].name, folds, s.hits/s.offered, s.hits/s.wanted, 2*s.hits/(s.offered+s.wanted))
	}
	return nil
}

type boundaryScore struct{ hits, offered, wanted float64 }

func (s *boundaryScore) add(model *logistic.Model, sentence chunkedSentence) {
	s.wanted += float64(sentence.boundaries)
	for _, gap := range sentence.gaps {
		if model.Score(gap.Features) > 0 {
			s.offered++
			if gap.Positive {
				s.hits++
			}
		}
	}
}
