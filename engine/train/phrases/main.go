// Command phrases builds lookup's table, resources/packs/phrases.seed, and measures the mining.
//
//	build  mine the parallel text, add the dictionary and write the seed
//	eval   count the shipped pairs and print a sample to judge; with -method, one of the paper's methods instead
//	tune   fit the ranking weights on pairs that build leaves out
package main

import (
	"context"
	"encoding/gob"
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"runtime/debug"
	"strings"
	"time"

	"eisaku/engine/internal/mine"
	"eisaku/engine/internal/pack"
	"eisaku/engine/internal/phrasetable"
	"eisaku/resources/provenance"
)

const (
	seedFile = "resources/packs/phrases.seed"
	// One group of near-duplicates in so many is kept from the table, for tune.
	heldOutOneIn = 100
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

type job struct {
	record             *provenance.Record
	cache, out, method string
	oneIn              int
}

func main() {
	log.SetFlags(log.Ltime)
	// Collecting seldom is much quicker, and the limit bounds what that costs.
	debug.SetGCPercent(150)
	debug.SetMemoryLimit(3 << 30)
	commands := map[string]func(*job) error{"build": (*job).build, "eval": (*job).eval, "tune": (*job).tune}
	if len(os.Args) < 2 || commands[os.Args[1]] == nil {
		log.Fatal("usage: phrases build|eval|tune [-data DIR]")
	}
	var j job
	flags := flag.NewFlagSet(os.Args[1], flag.ExitOnError)
	data := flags.String("data", "../shared/data", "the data folder")
	flags.StringVar(&j.cache, "cache", "", "a file that keeps the analysed pairs between runs")
	flags.StringVar(&j.out, "seed", seedFile, "the seed to write or read")
	flags.StringVar(&j.method, "method", "", "the paper's methods, separated by commas, as word|bunsetsu-LONGEST-strong|weak|none-dice|match")
	flags.IntVar(&j.oneIn, "one-in", 1, "use one pair in so many")
	_ = flags.Parse(os.Args[2:]) // exits on an error
	j.record = provenance.NewRecord(*data)
	if err := commands[os.Args[1]](&j); err != nil {
		log.Fatal(err)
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

func (j *job) build() error {
	started := time.Now()
	d, err := buildDictionary(j.record)
	if err != nil {
		return err
	}
	log.Printf("dictionary: %d keys", len(d.entries))
	all, err := j.corpus(d.lookUp)
	if err != nil {
		return err
	}
	c := all.Select(func(sentence int) bool { return !heldOut(all, sentence) })
	draft, err := mine.Mine(context.Background(), c, mine.Options{Dictionary: d.lookUp})
	if err != nil {
		return err
	}
	log.Printf("mined %d pairs: %d keys", c.Len(), len(draft[phrasetable.Phrases]))
	d.addTo(draft)
	entries := pack.Entries{}
	draft.Store(entries)
	seed, err := entries.Seed()
	if err != nil {
		return err
	}
	log.Printf("%d bytes after %s", len(seed), time.Since(started).Round(time.Second))
	return j.record.Write(j.out, seed, map[string]string{
		"weights": fmt.Sprint(sources()), "held out": fmt.Sprint("one in ", heldOutOneIn), "pairs": fmt.Sprint(c.Len()),
	})
}
