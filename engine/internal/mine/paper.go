package mine

import (
	"cmp"
	"slices"
	"sort"
	"strings"

	"eisaku/engine/internal/phrasetable"
	"eisaku/japanese"
)

// Suppression says what becomes of an n-gram that lies inside a longer repeated one.
type Suppression string

// The suppressions of Sakagami, Ma and Murata.
const (
	Strong Suppression = "strong" // it is dropped if it ever does
	Weak   Suppression = "weak"   // only the places where it stands alone count
	None   Suppression = "none"
)

// PaperMethod is one of the paper's ways of mining.
type PaperMethod struct {
	Bunsetsu      bool // n-grams of bunsetsu and English chunks, not of words
	Longest       int
	Suppression   Suppression
	SentenceMatch bool // the share of the Japanese's sentences that have the English, not Dice
}

// The paper's thresholds.
const (
	leastSeen       = 2
	leastSimilarity = 0.5
)

// PaperPair is a pair that a PaperMethod found.
type PaperPair struct {
	Japanese, English string
	Together          int
	Similarity        float64
}

// units is one side of a corpus as words or chunks, with -1 at marks and between sentences.
type units struct {
	names    []string
	ids      []int32
	sentence []int32
	known    map[string]int32
}

func (u *units) add(name string, sentence int) {
	id, ok := u.known[name]
	if !ok {
		id = int32(len(u.names))
		u.known[name], u.names = id, append(u.names, name)
	}
	u.ids, u.sentence = append(u.ids, id), append(u.sentence, int32(sentence))
}

// cut adds a sentence's words, joined into units where joined says so. An empty word is a mark.
func (u *units) cut(words []string, joined func(at int) bool, separator string, sentence int) {
	for start := 0; start < len(words); {
		end := start + 1
		for words[start] != "" && end < len(words) && words[end] != "" && joined(end) {
			end++
		}
		u.add(strings.Join(words[start:end], separator), sentence)
		start = end
	}
	u.add("", sentence)
}

func cutUnits(c *Corpus, chunks bool) (ja, en *units) {
	ja, en = &units{known: map[string]int32{"": -1}}, &units{known: map[string]int32{"": -1}}
	var s sentence
	var words []string
	for i := range c.Len() {
		s.load(c, i)
		words = words[:0]
		for at := range s.ja {
			if words = append(words, s.ja[at].Surface); s.ja[at].POS == japanese.Symbol {
				words[at] = ""
			}
		}
		ja.cut(words, func(at int) bool { return chunks && !s.opens[at] }, "", i)
		words = words[:0]
		for at := range s.en {
			if words = append(words, s.en[at].Text); s.en[at].isMark() {
				words[at] = ""
			}
		}
		starts := chunkStarts(s.en)
		en.cut(words, func(at int) bool { return chunks && !starts[at] }, " ", i)
	}
	return ja, en
}

// gram is a repeated n-gram with its posting list.
type gram struct {
	at, length int32 // one place where it stands
	sentences  []int32
}

// repeatedGrams numbers the n-grams level by level. Only where two repeated
// n-grams overlap can a longer one repeat, so most places are never looked up.
func (u *units) repeatedGrams(longest int, suppression Suppression) []gram {
	var grams []gram
	level, kinds := slices.Clone(u.ids), len(u.names)
	dropRare(level, kinds)
	for length := 1; length <= longest; length++ {
		longer, numbers := make([]int32, len(level)), map[[2]int32]int32{}
		for at := range level {
			longer[at] = -1
			if length == longest || at+1 == len(level) || level[at] < 0 || level[at+1] < 0 {
				continue
			}
			pair := [2]int32{level[at], level[at+1]}
			number, ok := numbers[pair]
			if !ok {
				number = int32(len(numbers))
				numbers[pair] = number
			}
			longer[at] = number
		}
		dropRare(longer, len(numbers))
		grams = append(grams, u.survivors(level, longer, kinds, length, suppression)...)
		level, kinds = longer, len(numbers)
	}
	return grams
}

func dropRare(ids []int32, kinds int) {
	counts := make([]int32, kinds)
	for _, id := range ids {
		if id >= 0 {
			counts[id]++
		}
	}
	for at, id := range ids {
		if id >= 0 && counts[id] < leastSeen {
			ids[at] = -1
		}
	}
}

func (u *units) survivors(level, longer []int32, kinds, length int, suppression Suppression) []gram {
	grams, covered := make([]gram, kinds), make([]bool, kinds)
	for at, id := range level {
		if id < 0 {
			continue
		}
		if suppression != None && (longer[at] >= 0 || at > 0 && longer[at-1] >= 0) {
			covered[id] = true
			continue
		}
		if g := &grams[id]; len(g.sentences) == 0 || g.sentences[len(g.sentences)-1] != u.sentence[at] {
			g.at, g.length, g.sentences = int32(at), int32(length), append(g.sentences, u.sentence[at])
		}
	}
	var kept []gram
	for id, g := range grams {
		if len(g.sentences) >= leastSeen && (suppression != Strong || !covered[id]) {
			kept = append(kept, g)
		}
	}
	return kept
}

func (u *units) text(g *gram, separator string) string {
	names := make([]string, g.length)
	for i := range names {
		names[i] = u.names[u.ids[int(g.at)+i]]
	}
	return phrasetable.Readable(strings.Join(names, separator))
}

// Mine visits the pairs that the method finds. Each Japanese n-gram meets
// only the English ones of its own sentences, and of those only the ones whose
// frequency lets the similarity reach the threshold.
func (m PaperMethod) Mine(c *Corpus, visit func(PaperPair)) {
	ja, en := cutUnits(c, m.Bunsetsu)
	englishGrams := en.repeatedGrams(m.Longest, m.Suppression)
	slices.SortStableFunc(englishGrams, func(a, b gram) int { return cmp.Compare(len(a.sentences), len(b.sentences)) })
	bySentence := make([][]int32, c.Len())
	for id, g := range englishGrams {
		for _, sentence := range g.sentences {
			bySentence[sentence] = append(bySentence[sentence], int32(id))
		}
	}
	firstWith := func(frequency int) int32 {
		return int32(sort.Search(len(englishGrams), func(id int) bool { return len(englishGrams[id].sentences) >= frequency }))
	}
	together := make([]int32, len(englishGrams))
	var met []int32
	for _, g := range ja.repeatedGrams(m.Longest, m.Suppression) {
		from, to := firstWith(len(g.sentences)/3), firstWith(3*len(g.sentences)+1)
		if m.SentenceMatch {
			to = int32(len(englishGrams))
		}
		for _, sentence := range g.sentences {
			ids := bySentence[sentence]
			for at, _ := slices.BinarySearch(ids, from); at < len(ids) && ids[at] < to; at++ {
				if together[ids[at]]++; together[ids[at]] == 1 {
					met = append(met, ids[at])
				}
			}
		}
		for _, id := range met {
			both := int(together[id])
			if similarity := m.similarity(both, len(g.sentences), len(englishGrams[id].sentences)); both >= leastSeen && similarity >= leastSimilarity {
				visit(PaperPair{ja.text(&g, ""), en.text(&englishGrams[id], " "), both, similarity})
			}
			together[id] = 0
		}
		met = met[:0]
	}
}

func (m PaperMethod) similarity(both, japanese, english int) float64 {
	if m.SentenceMatch {
		return float64(both) / float64(japanese)
	}
	return 2 * float64(both) / float64(japanese+english)
}
