package main

import (
	"math"
	"math/rand/v2"
	"strconv"
	"strings"

	"eisaku/engine/internal/english"
	"eisaku/resources/provenance"
)

const (
	wordNetDir = "/usr/share/wordnet/"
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
	for _, source := range []struct {
		name  string
		every int
	}{
		{"storybooks", 1}, {"blogs", 1}, {"interviews", 1}, {"wikinews", 1}, {"common-voice", 1}, {"health", 2}, {"speeches", 2},
		{"tech-writing", 2}, {"openstax", 2}, {"fiction", 2}, {"wikipedia-1", 2},
	} {
		lines := 0
		err := record.Lines("english/"+source.name+".txt.xz", func(paragraph string) {
			if lines++; lines%source.every == 0 {
				for _, sentence := range english.Split(paragraph) {
					read(sentence)
				}
			}
		})
		if err != nil {
			return nil, err
		}
	}
	return usages, nil
}

// readWordNet returns the Forms of each word, and as its Habit the commonest of them.
func readWordNet(record *provenance.Record) (map[string]english.Entry, error) {
	// Sense keys number the parts of speech: noun, verb, adjective, adverb, adjective again.
	uses := map[string][4]int{}
	err := record.Lines(wordNetDir+"cntlist.rev", func(line string) {
		word, rest, _ := strings.Cut(line, "%")
		count, _ := strconv.Atoi(rest[strings.LastIndexByte(rest, ' ')+1:])
		counts := uses[word]
		counts[[...]int{0, 1, 2, 3, 2}[rest[0]-'1']] += count
		uses[word] = counts
	})
	entries, most := map[string]english.Entry{}, map[string]int{}
	for part, name := range []string{"noun", "verb", "adj", "adv"} {
		add := func(word, lemma string, form english.Forms) {
			entry := entries[word]
			if entry.Forms |= form; uses[lemma][part] > most[word] {
				entry.Habit, most[word] = uint8(part+1), uses[lemma][part]
			}
			entries[word] = entry
		}
		if err != nil {
			break
		}
		err = record.Lines(wordNetDir+"index."+name, func(line string) {
			word, _, _ := strings.Cut(line, " ")
			if len(word) < 2 || strings.Contains(word, "_") {
				return
			}
			add(word, word, [...]english.Forms{english.SingularNoun, english.BaseVerb, english.Adjective, english.Adverb}[part])
			switch name {
			case "noun":
				add(english.Plural(word), word, english.PluralNoun)
			case "verb":
				add(english.Conjugate(word, "VBZ"), word, english.ThirdPersonVerb)
				add(english.Conjugate(word, "VBD"), word, english.PastVerb)
				add(english.Conjugate(word, "VBN"), word, english.PastVerb)
				add(english.Conjugate(word, "VBG"), word, english.IngVerb)
			}
		})
	}
	return entries, err
}
