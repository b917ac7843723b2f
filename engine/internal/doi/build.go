package doi

import (
	"cmp"
	"maps"
	"slices"

	"eisaku/engine/internal/english"
)

// Limits bound the size of a model.
type Limits struct {
	Words, Chunks int
}

// Placing returns the broad, middle and narrow class of a content word, by its
// part of speech and lemma, or false.
type Placing func(upos, lemma string) (classes [height]string, found bool)

// Build computes a model from divided sentences.
func Build(corpus []Divided, place Placing, limits Limits) Data {
	var data Data
	spelt := map[string]int{}
	keyed := map[string]*english.Token{}
	for _, d := range corpus {
		eachTerm(d.Sentence, func(token *english.Token) {
			own, general := spellings(token)
			spelt[own]++
			spelt[general]++
			key, _ := thesaurusKey(token)
			keyed[key] = token
		})
	}
	data.Vocabulary = commonest(spelt, limits.Words, 3)
	data.Thesaurus = buildThesaurus(keyed, numberWords(data.Vocabulary), place)

	m := &Model{numbers: numberWords(data.Vocabulary), classes: data.Thesaurus.unpack()}
	grams, generalised := newTally(), map[string]int{}
	for _, d := range corpus {
		p := m.read(d.Sentence)
		for from, to := range p.pieces(d.Cuts) {
			grams.add(p.words[from:to])
			if chunk := p.symbols[from:to]; len(chunk) <= longestChunk && !slices.Contains(chunk, unlisted) {
				generalised[string(packChunk(nil, chunk))]++
			}
		}
	}
	data.Grams = grams.katz()
	chunks := commonest(generalised, limits.Chunks, 1)
	slices.Sort(chunks)
	for _, chunk := range chunks {
		data.Chunks = append(data.Chunks, chunk...)
	}
	return data
}

// commonest breaks ties in an order that favours no word or length.
func commonest(counts map[string]int, most, fewest int) []string {
	type entry struct {
		key     string
		count   int
		lottery uint64
	}
	var entries []entry
	for i, key := range slices.Sorted(maps.Keys(counts)) {
		if counts[key] >= fewest {
			entries = append(entries, entry{key, counts[key], scramble(i)})
		}
	}
	slices.SortFunc(entries, func(a, b entry) int { return cmp.Or(b.count-a.count, cmp.Compare(a.lottery, b.lottery)) })
	var keys []string
	for _, e := range entries[:min(len(entries), most)] {
		keys = append(keys, e.key)
	}
	return keys
}

func buildThesaurus(keyed map[string]*english.Token, vocabulary map[string]word, place Placing) Thesaurus {
	t := Thesaurus{Classes: make([][height]uint16, 1)}
	numbers, symbols := map[string]uint16{}, map[[height]uint16]uint16{}
	add := func(key, path string, names [height]string) {
		var classes [height]uint16
		for level, name := range names {
			path += "/" + name
			if numbers[path] == 0 {
				numbers[path] = uint16(len(numbers) + 1)
			}
			classes[level] = numbers[path]
		}
		if symbols[classes] == 0 {
			symbols[classes] = uint16(len(t.Classes))
			t.Classes = append(t.Classes, classes)
		}
		t.Words, t.Symbols = append(t.Words, key), append(t.Symbols, symbols[classes])
	}
	for _, upos := range [...]string{"NOUN", "VERB", "ADJ", "ADV", "PROPN", "NUM"} {
		add(upos, upos, [height]string{})
	}
	for _, key := range slices.Sorted(maps.Keys(keyed)) {
		token := keyed[key]
		if _, general := thesaurusKey(token); general == "" && vocabulary[key] != 0 {
			add(key, "word "+key, [height]string{})
		} else if names, found := place(token.UPOS, token.Lemma); found && general != "" {
			add(key, token.UPOS, names)
		}
	}
	return t
}
