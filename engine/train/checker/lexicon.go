package main

import (
	"cmp"
	"slices"
	"strings"

	"eisaku/engine/internal/corrector"
	"eisaku/engine/internal/english"
	"eisaku/engine/internal/neural"
)

const (
	commonWords = 31000
	// commonNouns also get their plural, so that "furnitures" is known to come from "furniture".
	commonNouns = 6000
)

// lexicon is the vocabulary as the trainer sees it: each word also has a row
// for its lemma, so that what is learnt of "advice" holds for "advices".
type lexicon struct {
	words      []string
	vocabulary *corrector.Vocabulary
	lemmaRows  []int32 // by word
	rows       int
	known      map[string]int
	byTag      map[string][]string // common words, to stand in for a wrong choice of word
}

type usage struct {
	form, lemma, tag string
}

func newLexicon(c *corpus) *lexicon {
	weights, usages := weighUsages(c)
	l := &lexicon{words: heaviest(weights, strings.Compare)[:commonWords], byTag: map[string][]string{}}
	l.known = indexOf(l.words)
	lemmas, nouns := map[string]string{}, 0
	for _, u := range heaviest(usages, func(a, b usage) int {
		return cmp.Or(strings.Compare(a.form, b.form), strings.Compare(a.tag, b.tag), strings.Compare(a.lemma, b.lemma))
	}) {
		if _, common := l.known[u.form]; !common || lemmas[u.form] != "" {
			continue
		}
		lemmas[u.form] = corrector.Normalise(u.lemma)
		if len(l.byTag[u.tag]) < 1500 {
			l.byTag[u.tag] = append(l.byTag[u.tag], u.form)
		}
		if u.tag == "NN" && nouns < commonNouns {
			nouns++
			if plural := english.Plural(u.form); !l.knows(plural) {
				l.known[plural], lemmas[plural] = len(l.words), u.form
				l.words = append(l.words, plural)
			}
		}
	}
	l.vocabulary = corrector.NewVocabulary(l.words)
	l.rows = corrector.UnknownWord + 1 + len(l.words)
	rowOf := map[string]int32{}
	for _, word := range l.words {
		if rowOf[lemmas[word]] == 0 {
			rowOf[lemmas[word]] = int32(l.rows)
			l.rows++
		}
		l.lemmaRows = append(l.lemmaRows, rowOf[lemmas[word]])
	}
	return l
}

// weighUsages counts forms and their uses as often as training will meet them.
func weighUsages(c *corpus) (map[string]float64, map[usage]float64) {
	weights, usages, tags := map[string]float64{}, map[usage]float64{}, tagList()
	for i, s := range sources() {
		p := &c.Parts[i]
		counts := map[[3]uint32]int{}
		// A sample of a large part ranks words as well as the whole.
		step := 1 + len(p.Texts)/4e6
		for at := 0; at < len(p.Texts); at += step {
			counts[[3]uint32{p.Texts[at], p.Lemmas[at], uint32(p.Tags[at])}]++
		}
		// Whole numbers add up the same in any order.
		each := float64(int(1e9 * s.share * float64(step) / float64(len(p.Texts))))
		for key, count := range counts {
			u := usage{corrector.Normalise(c.Strings[key[0]]), c.Strings[key[1]], tags[key[2]]}
			weights[u.form] += each * float64(count)
			usages[u] += each * float64(count)
		}
	}
	weights[corrector.Placeholder] = 1e12
	return weights, usages
}

func heaviest[K comparable](weights map[K]float64, tie func(a, b K) int) []K {
	type entry struct {
		key    K
		weight float64
	}
	entries := make([]entry, 0, len(weights))
	for key, weight := range weights {
		entries = append(entries, entry{key, weight})
	}
	slices.SortFunc(entries, func(a, b entry) int {
		if order := cmp.Compare(b.weight, a.weight); order != 0 {
			return order
		}
		return tie(a.key, b.key)
	})
	keys := make([]K, len(entries))
	for i, e := range entries {
		keys[i] = e.key
	}
	return keys
}

func (l *lexicon) knows(word string) bool {
	_, known := l.known[word]
	return known
}

func (l *lexicon) features(words []corrector.Word, genre corrector.Genre) []neural.Token {
	tokens := l.vocabulary.Features(words, genre)
	for i := range tokens {
		if word := tokens[i][corrector.WordSlot] - corrector.UnknownWord - 1; word >= 0 {
			tokens[i][corrector.SpareSlot] = l.lemmaRows[word]
		}
	}
	return tokens
}

// shippedRows folds each word's lemma row into its own.
func (l *lexicon) shippedRows() [][]int32 {
	var rows [][]int32
	for row := range int32(corrector.UnknownWord + 1) {
		rows = append(rows, []int32{row})
	}
	for _, lemma := range l.lemmaRows {
		rows = append(rows, []int32{int32(len(rows)), lemma})
	}
	return rows
}
