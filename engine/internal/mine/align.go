package mine

import (
	"context"
	"math"
	"strings"
)

const (
	alignRounds = 4
	// From this round on, a link is likelier when its neighbours are linked.
	cohesionRound = 3
	// listedChance is the least chance of a translation that the dictionary lists.
	listedChance = 0.04
	// A corpus smaller than this is too small to tell chance meetings from translations.
	filterFrom = 5000
)

// lemmas numbers the alignable lemmas of one side.
type lemmas struct {
	names     []string
	of        []int32   // by word of the vocabulary; -1 if it is not aligned
	frequency []float32 // weighted
	count     []int32
}

func numberLemmas[Word comparable](side *Side[Word], weights []float32, lemma func(*Word) string) lemmas {
	l := lemmas{of: make([]int32, len(side.Vocabulary))}
	ids := map[string]int32{"": -1}
	for i := range side.Vocabulary {
		name := lemma(&side.Vocabulary[i])
		if _, ok := ids[name]; !ok {
			ids[name], l.names = int32(len(l.names)), append(l.names, name)
		}
		l.of[i] = ids[name]
	}
	l.frequency, l.count = make([]float32, len(l.names)), make([]int32, len(l.names))
	for sentence, weight := range weights {
		for _, word := range side.ids(sentence) {
			if id := l.of[word]; id >= 0 {
				l.frequency[id] += weight
				l.count[id]++
			}
		}
	}
	return l
}

// translation is a Japanese and an English lemma that may mean the same.
type translation struct {
	forward, backward float32 // the chance of the English given the Japanese, and the reverse
	expected          float32 // how often they were linked in this round
	ja, en            int32
	listed            bool
}

func (t *translation) strength() float32 {
	strength := float32(math.Sqrt(float64(t.forward * t.backward)))
	if t.listed {
		return max(strength, 0.3)
	}
	return strength
}

// cell is a place where a translation may apply: two words of one pair.
type cell struct {
	translation int32
	ja, en      uint8
}

// aligner learns word translations in both directions at once: IBM model 1
// trained by agreement, with the dictionary as a prior.
type aligner struct {
	corpus       *Corpus
	weights      []float32
	ja, en       lemmas
	translations []translation
	cells        []cell
	cellStarts   []int32 // by sentence

	forward, backward []float32 // the chances of one sentence's cells
	agreed            [longestSentence + 4][longestSentence + 4]float32
}

func align(ctx context.Context, c *Corpus, weights []float32, dictionary Dictionary) (*aligner, error) {
	a := &aligner{corpus: c, weights: weights}
	a.ja = numberLemmas(&c.Japanese, weights, func(word *JapaneseWord) string {
		if japaneseWeight(&word.Token) == ignored {
			return ""
		}
		return word.Base
	})
	a.en = numberLemmas(&c.English, weights, func(word *EnglishWord) string {
		if englishWeight(word) == ignored {
			return ""
		}
		return word.Lemma
	})
	if err := a.propose(ctx, dictionary); err != nil {
		return nil, err
	}
	for round := range alignRounds {
		for sentence, weight := range weights {
			if err := step(ctx, nil, sentence, 1); err != nil {
				return nil, err
			}
			for i, cell := range a.expect(sentence, round >= cohesionRound) {
				a.translations[cell.translation].expected += weight * float32(math.Sqrt(float64(a.forward[i]*a.backward[i])))
			}
		}
		a.maximize()
	}
	return a, nil
}

type occurrence struct {
	sentence int32
	at       uint8
}

// occurrences is the inverted index of the Japanese lemmas.
func (a *aligner) occurrences() [][]occurrence {
	index := make([][]occurrence, len(a.ja.names))
	for id, count := range a.ja.count {
		index[id] = make([]occurrence, 0, count)
	}
	for sentence := range a.corpus.Len() {
		for at, word := range a.corpus.Japanese.ids(sentence) {
			if id := a.ja.of[word]; id >= 0 {
				index[id] = append(index[id], occurrence{int32(sentence), uint8(at)})
			}
		}
	}
	return index
}

// propose keeps, of all words that meet, those that do so more than by chance
// or that the dictionary lists. Training then touches only their cells.
func (a *aligner) propose(ctx context.Context, dictionary Dictionary) error {
	englishIDs := make(map[string]int32, len(a.en.names))
	for id, name := range a.en.names {
		englishIDs[name] = int32(id)
	}
	// Growing these step by step would cost more than filling them.
	words := len(a.corpus.Japanese.Words)
	found := make([]placedCell, 0, 3*words)
	a.translations = make([]translation, 0, words)
	meetings, chosen := make([]int32, len(a.en.names)), make([]int32, len(a.en.names))
	var met []int32
	for ja, places := range a.occurrences() {
		if err := step(ctx, nil, ja, 1); err != nil {
			return err
		}
		a.eachEnglish(places, func(_ occurrence, _ int, en int32) {
			if meetings[en]++; meetings[en] == 1 {
				met = append(met, en)
			}
		})
		if len(met) == 0 {
			continue
		}
		listed := listedLemmas(dictionary, a.ja.names[ja], englishIDs)
		for _, en := range met {
			chosen[en] = a.consider(int32(ja), en, meetings[en], listed[en])
			meetings[en] = 0
		}
		met = met[:0]
		a.eachEnglish(places, func(place occurrence, at int, en int32) {
			if chosen[en] >= 0 {
				found = append(found, placedCell{cell{chosen[en], place.at, uint8(at)}, place.sentence})
			}
		})
	}
	a.sortCells(found)
	return nil
}

type placedCell struct {
	cell
	sentence int32
}

// sortCells lays the cells out sentence by sentence.
func (a *aligner) sortCells(found []placedCell) {
	a.cellStarts, a.cells = make([]int32, a.corpus.Len()+1), make([]cell, len(found))
	for _, c := range found {
		a.cellStarts[c.sentence]++
	}
	for sentence := range a.corpus.Len() {
		a.cellStarts[sentence+1] += a.cellStarts[sentence]
	}
	for _, c := range found {
		a.cellStarts[c.sentence]--
		a.cells[a.cellStarts[c.sentence]] = c.cell
	}
}

func (a *aligner) eachEnglish(places []occurrence, visit func(place occurrence, at int, en int32)) {
	for _, place := range places {
		for at, word := range a.corpus.English.ids(int(place.sentence)) {
			if en := a.en.of[word]; en >= 0 {
				visit(place, at, en)
			}
		}
	}
}

func listedLemmas(dictionary Dictionary, word string, ids map[string]int32) map[int32]bool {
	listed := map[int32]bool{}
	for _, entry := range append(dictionary(word+"する"), dictionary(word)...) {
		if strings.Count(entry.Text, " ") > 2 {
			continue
		}
		for gloss := range strings.SplitSeq(strings.ToLower(entry.Text), " ") {
			if id, ok := ids[gloss]; ok && (len(gloss) > 3 || len(gloss) == len(entry.Text)) {
				listed[id] = true
			}
		}
	}
	return listed
}

// consider returns the number of a new translation, or -1 if it is not worth one.
func (a *aligner) consider(ja, en, meetings int32, listed bool) int32 {
	together, japanese, english := float32(meetings), float32(a.ja.count[ja]), float32(a.en.count[en])
	dice := 2 * together / (japanese + english)
	aboveChance := together*float32(a.corpus.Len()) >= 2.5*japanese*english
	often := dice >= 0.02 || meetings >= 2 && dice >= 0.008 || meetings >= 2 && together >= 0.15*min(japanese, english)
	if !listed && a.corpus.Len() >= filterFrom && (!aboveChance || !often) {
		return -1
	}
	if listed {
		dice += 0.3
	}
	a.translations = append(a.translations, translation{forward: dice * dice, backward: dice * dice, ja: ja, en: en, listed: listed})
	return int32(len(a.translations) - 1)
}

// expect sets a.forward and a.backward to the chances that each of a sentence's cells is a link.
func (a *aligner) expect(sentence int, cohesion bool) []cell {
	cells := a.cells[a.cellStarts[sentence]:a.cellStarts[sentence+1]]
	a.forward, a.backward = a.forward[:0], a.backward[:0]
	for _, c := range cells {
		t := &a.translations[c.translation]
		a.forward, a.backward = append(a.forward, t.forward), append(a.backward, t.backward)
	}
	a.normalize(cells)
	if !cohesion {
		return cells
	}
	const margin = 2
	for i, c := range cells {
		a.agreed[c.ja+margin][c.en+margin] = a.forward[i] * a.backward[i]
	}
	for i, c := range cells {
		near := -a.agreed[c.ja+margin][c.en+margin]
		for _, row := range a.agreed[c.ja : c.ja+2*margin+1] {
			for _, agreed := range row[c.en : c.en+2*margin+1] {
				near += agreed
			}
		}
		t, pull := &a.translations[c.translation], 1+2*min(near, 1.5)
		a.forward[i], a.backward[i] = t.forward*pull, t.backward*pull
	}
	for _, c := range cells {
		a.agreed[c.ja+margin][c.en+margin] = 0
	}
	a.normalize(cells)
	return cells
}

func (a *aligner) normalize(cells []cell) {
	const unlinked = 0.01 // the pull of having no counterpart
	var byEnglish, byJapanese [longestSentence]float32
	for i, c := range cells {
		byEnglish[c.en] += a.forward[i]
		byJapanese[c.ja] += a.backward[i]
	}
	for i, c := range cells {
		a.forward[i] /= byEnglish[c.en] + unlinked
		a.backward[i] /= byJapanese[c.ja] + unlinked
	}
}

func (a *aligner) maximize() {
	const doubt = 1.5 // keeps a rare word from claiming its whole sentence
	for i := range a.translations {
		t := &a.translations[i]
		t.forward, t.backward = t.expected/(a.ja.frequency[t.ja]+doubt), t.expected/(a.en.frequency[t.en]+doubt)
		if t.listed {
			t.forward, t.backward = t.forward+listedChance, t.backward+listedChance
		}
		t.expected = 0
	}
}
