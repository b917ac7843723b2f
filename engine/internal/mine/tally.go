package mine

import (
	"cmp"
	"hash/maphash"
	"math"
	"slices"
	"strings"

	"eisaku/engine/internal/phrasetable"
)

// mostRenderings is how many English phrases a key keeps.
const mostRenderings = 12

type pairID struct {
	key, text string
	class     phrasetable.Class
}

type formCounts [phrasetable.FormCount]float32

// evidence is all that was seen of one pair.
type evidence struct {
	seen, weight     float32 // near-duplicates count once in both; weight also heeds the source
	support, weakest float32
	forms            formCounts
	head             int8
	loose, content   uint8
	named            bool
	trusted          bool // seen in a source of full weight, and not as a whole sentence
	given            bool // a line of a glossary
}

// tally gathers the findings of a corpus.
type tally struct {
	index  map[pairID]int32
	pairs  []evidence
	missed map[uint64]float32 // by the hash of a key
	seed   maphash.Seed
	habits map[pairID]*formCounts // by lemma and class
}

func newTally() *tally {
	return &tally{index: map[pairID]int32{}, missed: map[uint64]float32{}, seed: maphash.MakeSeed(), habits: map[pairID]*formCounts{}}
}

func (t *tally) miss(key string, weight float32) { t.missed[maphash.String(t.seed, key)] += weight }

func (t *tally) add(f *finding, novelty, sourceWeight float32) *evidence {
	id := pairID{f.key, f.text, f.class}
	at, ok := t.index[id]
	if !ok {
		at = int32(len(t.pairs))
		t.index[id] = at
		t.pairs = append(t.pairs, evidence{head: int8(f.head), loose: uint8(f.loose), content: uint8(f.content), named: f.named})
	}
	e, weight := &t.pairs[at], novelty*sourceWeight
	e.seen, e.weight = e.seen+novelty, e.weight+weight
	e.support, e.weakest, e.loose = max(e.support, f.support), max(e.weakest, f.weakest), min(e.loose, uint8(f.loose))
	if f.form == noForm {
		return e
	}
	e.forms[f.form] += weight
	if f.content == 1 && f.head != phrasetable.Fixed {
		habit := pairID{key: strings.Split(f.text, " ")[f.head], class: f.class}
		if t.habits[habit] == nil {
			t.habits[habit] = &formCounts{}
		}
		t.habits[habit][f.form] += weight
	}
	return e
}

// worthKeeping judges a pair that takes this share of its key's translations.
func (e *evidence) worthKeeping(id pairID, share float64) bool {
	twice := e.seen >= 1.8 && e.weight >= 0.55
	switch {
	case e.given:
		return true
	case phrasetable.IsPattern(id.key):
		return twice && share >= 0.02 && (e.loose == 0 || e.seen >= 2.8 && e.loose == 1 && share >= 0.1) ||
			e.trusted && e.loose == 0 && e.weakest >= 0.15 && share >= 0.1 && e.content == 1
	case e.content <= 1 && id.class != phrasetable.Adverbial && id.class != phrasetable.Modifier:
		return share >= 0.004 && e.loose == 0 && (twice || e.weakest >= 0.15 && e.weight >= 0.3) || twice && e.loose == 1 && share >= 0.05
	case twice:
		return share >= 0.04 && (e.loose == 0 || e.loose == 1 && share >= 0.25 || e.loose == 2 && share >= 0.4 && e.trusted)
	}
	if e.loose > 0 || e.named || share < 0.08 || id.class == phrasetable.Modifier {
		return false
	}
	return e.trusted && e.weakest >= 0.05 && e.content <= 3 || e.content == 2 && e.weakest >= 0.25 && e.weight >= 0.3 && id.class != phrasetable.Adverbial
}

// table ranks the pairs that are worth keeping.
func (t *tally) table() phrasetable.Draft {
	byKey, byText := map[string]float32{}, map[string]float32{}
	for id, at := range t.index {
		byKey[id.key] += t.pairs[at].weight
		byText[id.text] += t.pairs[at].weight
	}
	draft := phrasetable.Draft{}
	for id, at := range t.index {
		e := &t.pairs[at]
		// A key that often could not be matched is less sure of the matches it has.
		share := float64(e.weight / (byKey[id.key] + 0.2*t.missed[maphash.String(t.seed, id.key)]))
		if !e.worthKeeping(id, share) || Obscene(id.text) {
			continue
		}
		entry := phrasetable.Entry{
			Text: id.text, Class: id.class, Head: int(e.head), Count: max(1, int(e.seen+0.5)), Share: rounded(share),
			Back: rounded(float64(e.weight / (byText[id.text] + 1))), Support: float64(e.support), Forms: e.forms.packed(),
		}
		if e.given || !phrasetable.LostNegation(id.key, &entry) {
			draft.Add(phrasetable.Phrases, id.key, entry)
		}
	}
	for habit, forms := range t.habits {
		if packed := forms.packed(); slices.Max(packed[:]) >= 2 {
			draft.Add(phrasetable.Habits, habit.key, phrasetable.Entry{Text: "-", Class: habit.class, Count: 1, Share: 1, Back: 1, Support: 1, Forms: packed})
		}
	}
	Rank(draft[phrasetable.Phrases], mostRenderings)
	Rank(draft[phrasetable.Habits], mostRenderings)
	return draft
}

// rounded hides the last digits of a sum, which depend on the order of a map.
func rounded(chance float64) float64 { return math.Exp(math.Round(24*math.Log(chance)) / 24) }

// packed scales the counts down, if need be, to a few dozen.
func (f *formCounts) packed() (forms phrasetable.Forms) {
	scale := min(1, 60/slices.Max(f[:]))
	for form, count := range f {
		if count > 0 {
			forms[form] = uint8(count*scale + 0.8)
		}
	}
	return forms
}

// Rank orders each key's entries, likeliest first, and keeps at most so many.
func Rank(keys map[string][]phrasetable.Entry, most int) {
	for key, entries := range keys {
		slices.SortFunc(entries, func(a, b phrasetable.Entry) int {
			return cmp.Or(cmp.Compare(b.Share, a.Share), cmp.Compare(a.Text, b.Text), cmp.Compare(a.Class, b.Class))
		})
		keys[key] = entries[:min(len(entries), most)]
	}
}
