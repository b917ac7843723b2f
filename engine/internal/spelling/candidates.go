package spelling

import (
	"cmp"
	"math/bits"
	"slices"
	"sort"
	"strings"
)

const (
	// mostCandidates are weighed in context.
	mostCandidates = 6
	// A candidate is dropped if, before context, it trails the best by more than this.
	candidateMargin = 5
	// costPerLetter is about the least that each bit of difference in lettersOf costs.
	costPerLetter = 2.3

	// Frequencies, on the scale of FrequencyOf.
	commonWord = 24 // 400 uses
	usualWord  = 16 // 50
	rareWord   = 12 // 20
)

// candidate is something that the writer may have meant.
type candidate struct {
	Word
	cost  float32
	slip  slip // set where the way it was found tells
	base  string
	score float64 // in context
}

func (c candidate) merit() float32 { return float32(c.Frequency)/4 - c.cost }

// query asks what a word may stand for, by slips that cost no more than limit.
type query struct {
	written           string
	limit, leastMerit float32
}

// candidates answers a query, likeliest first.
func (l *wordList) candidates(q query) []candidate {
	written := q.written
	found := l.byInflection(written)
	found = append(found, l.bySplitting(written)...)
	found = l.byLetters(found, q)
	slices.SortStableFunc(found, func(a, b candidate) int { return cmp.Compare(b.merit(), a.merit()) })
	var kept []candidate
	for _, c := range found {
		repeated := slices.ContainsFunc(kept, func(k candidate) bool { return k.Text == c.Text })
		if !repeated && c.Text != written && len(kept) < mostCandidates && c.merit() >= found[0].merit()-candidateMargin {
			kept = append(kept, c)
		}
	}
	return kept
}

// byLetters appends the words within a few slips. It looks at near words before
// far ones and common before rare, so that the bar soon rules out the rest.
func (l *wordList) byLetters(found []candidate, q query) []candidate {
	letters, bar := lettersOf(q.written), max(q.leastMerit, usualWord/4-q.limit)
	for _, band := range [...]struct{ fewest, most int }{{0, 2}, {3, 4}, {5, 6}} {
		for _, change := range [...]int{0, 1, -1, 2, -2, 3, -3} {
			length, gap := len(q.written)+change, max(change, -change)
			leastCost := max(float32(max(gap, 1))*costUndoubled, float32(band.fewest)*costPerLetter)
			if length < 1 || length > longestWord || gap > band.most || leastCost > q.limit {
				continue
			}
			words := l.byLength[length]
			words = words[:sort.Search(len(words), func(i int) bool { return float32(words[i].frequency)/4-leastCost < bar })]
			for _, s := range words {
				different := bits.OnesCount64(letters ^ s.letters)
				if different > band.most || different < band.fewest || different > 3 && s.first != q.written[0] {
					continue
				}
				budget := lesser(q.limit, float32(s.frequency)/4-bar)
				if float32(different)*costPerLetter > budget {
					continue
				}
				word := l.word(s.word)
				if cost := slipCost(q.written, word.Text, budget); cost <= budget && cost > 0 {
					c := candidate{Word: word, cost: cost}
					found, bar = append(found, c), max(bar, c.merit()-candidateMargin)
				}
			}
		}
	}
	return found
}

// withBritishForms adds the British twin of each American candidate, as an equally easy slip.
func (l *wordList) withBritishForms(found []candidate) []candidate {
	for _, american := range found {
		for _, change := range [...][2]string{{"or", "our"}, {"iz", "is"}, {"ter", "tre"}, {"nse", "nce"}, {"le", "lle"}, {"li", "lli"}} {
			twin, _ := l.find(strings.Replace(american.Text, change[0], change[1], 1))
			if american.Traits&American != 0 && twin.Traits&British != 0 {
				found = append(slices.DeleteFunc(slices.Clone(found), func(c candidate) bool { return c.Text == twin.Text }), candidate{Word: twin, cost: american.cost})
			}
		}
	}
	return found
}

func (l *wordList) bySplitting(written string) []candidate {
	var found []candidate
	for cut := 1; cut < len(written)-1; cut++ {
		left, right := written[:cut], written[cut:]
		if l.standsAlone(left) && l.standsAlone(right) {
			first, _ := l.find(left)
			second, _ := l.find(right)
			frequency := min(first.Frequency, second.Frequency)
			found = append(found, candidate{Word: Word{Text: left + " " + right, Frequency: frequency / 2}, cost: costRunTogether, slip: runTogether})
		}
	}
	return found
}

// standsAlone keeps letters, prefixes and abbreviations out of a split.
func (l *wordList) standsAlone(word string) bool {
	if len(word) <= 2 {
		return strings.Contains(" a am an as at be by do go he if in is it me my no of on or so to up us we ", " "+word+" ")
	}
	return l.isCommon(word, commonWord)
}
