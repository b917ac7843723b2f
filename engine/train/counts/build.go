package main

import (
	"cmp"
	"context"
	"fmt"
	"hash/crc32"
	"strconv"
	"strings"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/ngram"
	"eisaku/resources/provenance"
)

const (
	unitWeight   = 2 // of textbook prose, which counts as it occurs
	heldOutOneIn = 200

	tatoeba = "parallel/tatoeba.tsv.xz"
)

type source struct {
	name   string
	weight int
}

// sources leaves out the OANC, whose terms are unread; the ACL abstracts, which
// are not copy-edited; and the Kyoto translations, which are at times unidiomatic.
func sources() []source {
	return []source{
		{tatoeba, 6}, {"parallel/copa.tsv.xz", 6}, {"parallel/tufs.tsv.xz", 6}, {"parallel/jec.tsv.xz", 4}, {"parallel/ami.tsv.xz", 2},
		{"english/storybooks.txt.xz", 3}, {"english/common-voice.txt.xz", 3}, {"english/blogs.txt.xz", 3}, {"english/interviews.txt.xz", 3},
		{"english/openstax.txt.xz", 2}, {"english/fiction.txt.xz", 2}, {"english/speeches.txt.xz", 2},
		{"english/tech-writing.txt.xz", 2}, {"english/health.txt.xz", 2}, {"english/wikinews.txt.xz", 2},
		{"english/wikipedia-1.txt.xz", 1}, {"english/wikipedia-2.txt.xz", 1}, {"english/un-debates.txt.xz", 1},
		{"english/elife.txt.xz", 1}, {"english/plos-bmc.txt.xz", 1},
	}
}

// leastWeights are what a phrase of each length must weigh to be kept. They are
// nearly equal, so that "the" and no article compare fairly.
func leastWeights() [ngram.MaxWords]int { return [...]int{4, 2, 2, 3, 3} }

// leastOddWeight is for phrases with numbers or inner punctuation, which teach little.
const leastOddWeight = 8

// keep takes no long phrase that occurs only once, so no sentence can be read back.
func keep(t ngram.Tally) bool {
	switch {
	case t.Times < 2 && (t.Words > 2 || t.Weight <= unitWeight):
		return false
	case !t.Plain:
		return t.Weight >= leastOddWeight
	}
	return t.Weight >= leastWeights()[t.Words-1]
}

// heldOut picks the pairs that eval tests on. It goes by the Japanese, so that
// other translations of the same sentence are held out too.
func heldOut(japanese string) bool {
	return crc32.ChecksumIEEE([]byte(japanese))%heldOutOneIn == 0
}

// heldOutEnglish returns the English sentences of the held-out pairs, in order.
func heldOutEnglish(record *provenance.Record) (sentences []string, err error) {
	err = record.Lines(tatoeba, func(line string) {
		if japanese, text, _ := strings.Cut(line, "\t"); heldOut(japanese) {
			sentences = append(sentences, text)
		}
	})
	return sentences, err
}

func build(data, out string) error {
	record := provenance.NewRecord(data)
	reserved, err := heldOutEnglish(record)
	if err != nil {
		return err
	}
	// A sentence with several translations counts once.
	skip := map[string]bool{}
	for _, text := range reserved {
		skip[text] = true
	}
	settings := map[string]string{
		"unit weight": strconv.Itoa(unitWeight), "least weights": fmt.Sprint(leastWeights()),
		"least weight with numbers or punctuation": strconv.Itoa(leastOddWeight), "held out one in": strconv.Itoa(heldOutOneIn),
	}
	builder := ngram.NewBuilder()
	for _, s := range sources() {
		settings["weight of "+s.name] = strconv.Itoa(s.weight)
		pairs := strings.HasPrefix(s.name, "parallel/")
		err := record.Lines(s.name, func(line string) {
			if pairs {
				_, line, _ = strings.Cut(line, "\t")
			}
			if skip[line] {
				return
			}
			if pairs {
				skip[line] = true
			}
			for _, sentence := range english.Split(line) {
				builder.Add(sentence, s.weight)
			}
		})
		if err != nil {
			return err
		}
	}
	var kept [ngram.MaxWords + 1]int
	entries, err := builder.Entries(context.Background(), ngram.Pruning{Unit: unitWeight, Keep: keep, Kept: func(t ngram.Tally) { kept[t.Words]++ }})
	if err != nil {
		return err
	}
	seed, err := entries.Seed()
	if err != nil {
		return err
	}
	fmt.Printf("phrases of 1 to %d words: %v; %d bytes\n", ngram.MaxWords, kept[1:], len(seed))
	return record.Write(cmp.Or(out, "resources/packs/counts.seed"), seed, settings)
}
