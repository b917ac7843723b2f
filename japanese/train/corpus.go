package main

import (
	"encoding/gob"
	"errors"
	"io/fs"
	"os"

	"eisaku/japanese"
	"eisaku/japanese/internal/nounclass"
	"eisaku/japanese/internal/phrase"
	"eisaku/japanese/internal/tally"
	"eisaku/japanese/internal/vectors"
	"eisaku/japanese/train/sentences"
	"eisaku/resources/provenance"
)

const (
	fewestForVector = 12
	vectorEpochs    = 4
)

// digest is what one pass over the corpus yields.
type digest struct {
	Counts   tally.Table
	Vectors  vectors.Space
	Labelled []labelled
}

// readCorpus counts, learns the vectors, and finds a setting for each
// model-labelled phrase: the first place where the corpus has it.
func readCorpus(record *provenance.Record, dataDir string, analyzer *japanese.Analyzer, classes *nounclass.Tree) (*digest, error) {
	labels := sentences.NewLabels()
	counts, pairs, d := tally.New(classes), &vectors.Pairs{}, &digest{}
	err := sentences.Each(record, dataDir, func(sentence string) {
		tokens := analyzer.Tokens(sentence)
		if taken := labels.Take(tokens); len(taken) > 0 {
			d.Labelled = append(d.Labelled, taken...)
			return
		}
		phrase.Mentions(tokens, func(m phrase.Mention) {
			counts.Add(m)
			addPlaces(pairs, m)
		})
	})
	if err != nil {
		return nil, err
	}
	counts.Prune()
	d.Counts, d.Vectors = counts.Table(), pairs.Learn(fewestForVector, vectorEpochs)
	return d, nil
}

func addPlaces(pairs *vectors.Pairs, m phrase.Mention) {
	switch {
	case m.Owned != nil:
		pairs.Add(m.Noun.Key, vectors.BeforeNo+m.Owned.Key)
		pairs.Add(m.Owned.Key, "の"+m.Noun.Key)
		return
	case m.Adjective != nil:
		// Twice, since these pairs are the ones that matter and the fewest.
		pairs.Add(m.Noun.Key, vectors.AfterAdjective+m.Adjective.Key)
		pairs.Add(m.Noun.Key, vectors.AfterAdjective+m.Adjective.Key)
	}
	if next := m.Following; len(next) > 1 && next[0].POS == japanese.Particle && (next[1].POS == japanese.Verb || next[1].Detail == "サ変接続") {
		pairs.Add(m.Noun.Key, "v"+next[0].Surface+next[1].Base)
	}
}

// cached returns the digest in a file, first making it if there is none.
func cached(path string, read func() (*digest, error)) (*digest, error) {
	if path == "" {
		return read()
	}
	file, err := os.Open(path)
	if err == nil {
		defer file.Close()
		d := &digest{}
		return d, gob.NewDecoder(file).Decode(d)
	}
	if !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	d, err := read()
	if err != nil {
		return nil, err
	}
	if file, err = os.Create(path); err != nil {
		return nil, err
	}
	return d, errors.Join(gob.NewEncoder(file).Encode(d), file.Close())
}
