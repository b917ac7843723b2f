package main

import (
	"math"
	"math/rand/v2"
	"strconv"
	"strings"

	"eisaku/engine/internal/english"
	"eisaku/engine/train/internal/prose"
	"eisaku/resources/provenance"
)

const (
	// A word needs this many uses for a word class, and for an entry if WordNet lacks it.
	fewestUses = 6
	// mostContexts is the size of each word's sample of neighbours.
	mostContexts = 600
)

// usage is what the corpus shows of one lower-case word.
type usage struct {
	word                    string
	count, inside, capitals int // inside: uses after a sentence's first word; capitals: those of them with one
	contexts                [][2]int32
	entry                   english.Entry
}

func buildLexicon(record *provenance.Record) error {
	dictionary, err := readWordNet(record)
	if err != nil {
		return err
	}
	usages, err := readUsages(record)
	if err != nil {
		return err
	}
	for _, u := range usages {
		u.entry = dictionary[u.word]
		u.entry.Frequency = uint8(8 * math.Log2(float64(1+u.count)))
		if u.inside >= 3 {
			u.entry.Habit += 8 * uint8(1+3.99*float64(u.capitals)/float64(u.inside))
		}
	}
	cluster(usages)
	entries := map[string]english.Entry{}
	for word, entry := range dictionary {
		if entry.Forms&english.BaseVerb != 0 {
			entries[word] = entry
		}
	}
	for _, u := range usages {
		if u.count >= fewestUses || u.entry.Forms != 0 && u.count > 1 {
			entries[u.word] = u.entry
		}
	}
	return record.Write(modelPath("lexicon"), english.EncodeLexicon(entries),
		map[string]string{"words": strconv.Itoa(len(entries)), "classes": strconv.Itoa(wordClasses)})
}

// readUsages samples the corpus. The first usage stands for the edge of a sentence.
func readUsages(record *provenance.Record) ([]*usage, error) {
	usages, numbers := []*usage{{count: math.MaxInt32}}, map[string]int32{}
	random := rand.New(rand.NewPCG(1, 1))
	var line []int32
	read := func(sentence english.Sentence) {
		line = append(line[:0], 0)
		for i := range sentence.Tokens {
			token := &sentence.Tokens[i]
			word := token.Lower
			if token.Kind == english.Number {
				word = "0"
			}
			number, seen := numbers[word]
			if !seen {
				number, word = int32(len(usages)), strings.Clone(word)
				numbers[word], usages = number, append(usages, &usage{word: word})
			}
			if line = append(line, number); i > 0 && sentence.Tokens[i-1].Text != `"` {
				if usages[number].inside++; token.Text != token.Lower {
					usages[number].capitals++
				}
			}
		}
		line = append(line, 0)
		for i := 1; i < len(line)-1; i++ {
			u, context := usages[line[i]], [2]int32{line[i-1], line[i+1]}
			if u.count++; u.count <= mostContexts {
				u.contexts = append(u.contexts, context)
			} else if at := random.IntN(u.count); at < mostContexts {
				u.contexts[at] = context
			}
		}
	}
	sources := []prose.Source{
		prose.Text("storybooks", 1), prose.Text("blogs", 1), prose.Text("interviews", 1), prose.Text("wikinews", 1), prose.Text("common-voice", 1),
		prose.Text("health", 2), prose.Text("speeches", 2), prose.Text("tech-writing", 2), prose.Text("openstax", 2), prose.Text("fiction", 2),
		prose.Text("wikipedia-1", 2),
	}
	err := prose.Each(record, sources, func(_, paragraph string) {
		for _, sentence := range english.Split(paragraph) {
			read(sentence)
		}
	})
	return usages, err
}
