package main

import (
	"context"
	"encoding/gob"
	"errors"
	"log"
	"os"
	"strings"

	"eisaku/engine/internal/mine"
)

type source struct {
	name   string
	weight float32
}

func sources() []source {
	return []source{
		{"tatoeba", 1}, {"jec", 1}, {"copa", 1}, {"tufs", 1}, {"ami", 1}, {"storybooks", 1}, {"kyoto-general", 0.4}, {"kyoto-names", 0.2},
	}
}

// corpus analyses the parallel text, or reads it from the cache.
func (j *job) corpus(dictionary mine.Dictionary) (*mine.Corpus, error) {
	var pairs []mine.Pair
	for _, s := range sources() {
		lines := 0
		err := j.record.Lines("parallel/"+s.name+".tsv.xz", func(line string) {
			if ja, en, ok := strings.Cut(line, "\t"); ok && lines%j.oneIn == 0 {
				pairs = append(pairs, mine.Pair{Japanese: ja, English: en, Weight: s.weight})
			}
			lines++
		})
		if err != nil {
			return nil, err
		}
	}
	if file, err := os.Open(j.cache); err == nil {
		defer file.Close()
		c := &mine.Corpus{}
		return c, gob.NewDecoder(file).Decode(c)
	}
	c, err := mine.Analyze(context.Background(), pairs, dictionary, nil)
	if err != nil {
		return nil, err
	}
	log.Printf("analysed %d of %d pairs", c.Len(), len(pairs))
	if j.cache == "" {
		return c, nil
	}
	file, err := os.Create(j.cache)
	if err != nil {
		return nil, err
	}
	return c, errors.Join(gob.NewEncoder(file).Encode(c), file.Close())
}

func heldOut(c *mine.Corpus, sentence int) bool {
	gist, _ := c.Gist(sentence)
	return gist>>8%heldOutOneIn == 0
}
