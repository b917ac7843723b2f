// Command phrases builds lookup's table, resources/packs/phrases.seed, and measures the mining.
//
//	build  mine the parallel text, add the dictionary and write the seed
//	eval   count the shipped pairs and print a sample to judge; with -method, one of the paper's methods instead
//	tune   fit the ranking weights on pairs that build leaves out
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"log"
	"runtime/debug"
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

type job struct {
	record              *provenance.Record
	cache, seed, method string
	oneIn               int
}

func main() {
	log.SetFlags(log.Ltime)
	// Collecting seldom is much quicker, and the limit bounds what that costs.
	debug.SetGCPercent(150)
	debug.SetMemoryLimit(3 << 30)
	var j job
	flag.StringVar(&j.cache, "cache", "", "a file that keeps the analysed pairs between runs")
	flag.StringVar(&j.seed, "seed", seedFile, "the seed to write or read")
	flag.StringVar(&j.method, "method", "", "the paper's methods, separated by commas, as word|bunsetsu-LONGEST-strong|weak|none-dice|match")
	flag.IntVar(&j.oneIn, "one-in", 1, "use one pair in so many")
	withData := func(run func() error) func(string) error {
		return func(dataDir string) error {
			if j.oneIn < 1 {
				return errors.New("-one-in must be 1 or more")
			}
			j.record = provenance.NewRecord(dataDir)
			return run()
		}
	}
	provenance.Dispatch(map[string]func(string) error{"build": withData(j.build), "eval": withData(j.eval), "tune": withData(j.tune)})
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
	return j.record.Write(j.seed, seed, map[string]string{
		"weights": fmt.Sprint(sources()), "held out": fmt.Sprint("one in ", heldOutOneIn), "pairs": fmt.Sprint(c.Len()),
	})
}
