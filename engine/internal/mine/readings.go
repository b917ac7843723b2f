package mine

import (
	"eisaku/engine/internal/jaform"
	"eisaku/engine/internal/phrasetable"
	"eisaku/japanese"
)

// addReadings indexes words, and frequent runs of two and three, by their
// kana. The runs are what tells 橋を渡る from 箸を使う.
func addReadings(draft phrasetable.Draft, c *Corpus, weights []float32, keepRare bool) {
	const none, leastWord, leastRun = -1, 1, 4
	// A small corpus must not outvote the built-in frequencies.
	total := float32(2e6)
	counts := map[[3]int32]float32{}
	for sentence, weight := range weights {
		if ids := c.Japanese.ids(sentence); weight > 0 {
			for at, id := range ids {
				counts[[3]int32{id, none, none}] += weight
				if c.Weights[sentence] < 1 || !c.Japanese.Vocabulary[id].Opens || at+2 >= len(ids) {
					continue
				}
				counts[[3]int32{id, ids[at+1], none}] += weight
				counts[[3]int32{id, ids[at+1], ids[at+2]}] += weight
			}
		}
	}
	spellings := map[[2]string]float64{}
	for run, count := range counts {
		surface, reading := "", ""
		for _, id := range run {
			if id != none {
				word := &c.Japanese.Vocabulary[id]
				surface, reading = surface+word.Surface, reading+japanese.Hiragana(word.Reading)
				if word.Reading == "" || jaform.IsPerson(&word.Token) || word.Surface == word.Base && word.Form != "" && word.Form != "基本形" && word.POS == japanese.Verb {
					reading += "?"
				}
			}
		}
		if jaform.IsHiragana(reading) && (run[1] == none || count >= leastRun) {
			spellings[[2]string{reading, surface}] += float64(count)
		}
	}
	for spelling, count := range spellings {
		if count >= leastWord || keepRare {
			draft.Add(phrasetable.ByReading, spelling[0], phrasetable.Entry{Text: spelling[1], Share: count / float64(total)})
		}
	}
	Rank(draft[phrasetable.ByReading], mostRenderings)
}
