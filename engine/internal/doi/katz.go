package doi

import (
	"maps"
	"math"
	"slices"
)

// tally counts the grams of chunks.
type tally struct {
	counts   map[gram]int
	contexts map[gram]int // how often each was followed by anything
}

func newTally() *tally { return &tally{map[gram]int{}, map[gram]int{}} }

func (t *tally) add(chunk []word) {
	a, b := startMark, startMark
	for i := range len(chunk) + 1 {
		c := endMark
		if i < len(chunk) {
			c = chunk[i]
		}
		g := gram(a).then(b).then(c)
		for _, part := range [...]gram{g, g.shorter(), gram(c)} {
			t.counts[part]++
			t.contexts[part.context()]++
		}
		a, b = b, c
	}
}

// reliable is the count above which Good-Turing discounting stops.
const reliable = 5

// discounts gives, for each order, the share of a small count that is kept.
func (t *tally) discounts() (kept [4][reliable + 1]float64) {
	var grams [4][reliable + 2]float64
	for g, count := range t.counts {
		if count <= reliable+1 {
			grams[g.order()][count]++
		}
	}
	for order, n := range grams {
		common := (reliable + 1) * n[reliable+1] / n[1]
		for count := 1; count <= reliable; count++ {
			turing := float64(count+1) * n[count+1] / n[count] / float64(count)
			if kept[order][count] = (turing - common) / (1 - common); !(kept[order][count] > 0 && kept[order][count] < 1) {
				kept[order][count] = 1 - 0.5/float64(count) // too little data for the estimate
			}
		}
	}
	return kept
}

// katz makes a back-off model with Good-Turing discounts. It forgets the
// trigrams seen once, so that no sentence can be read back out of it.
func (t *tally) katz() Grams {
	kept := t.discounts()
	probs := map[gram]float64{}
	for g, count := range t.counts {
		if g.order() == 3 && count == 1 {
			continue
		}
		// One more in the context leaves room for what has not been seen.
		probs[g] = float64(count) / float64(t.contexts[g.context()]+1)
		if g.order() > 1 && count <= reliable {
			probs[g] *= kept[g.order()][count]
		}
	}
	grams := slices.Sorted(maps.Keys(probs))
	seen, seenShorter := map[gram]float64{}, map[gram]float64{}
	for _, g := range grams {
		if g.order() > 1 {
			seen[g.context()] += probs[g]
			seenShorter[g.context()] += probs[g.shorter()]
		}
	}
	// The start marks are contexts that are never predicted.
	grams = append(grams, gram(startMark), gram(startMark).then(startMark))
	slices.Sort(grams)
	var packed Grams
	var previous gram
	for _, g := range grams {
		backoff := math.Log((1 - seen[g]) / (1 - seenShorter[g]))
		packed.Increments = append(packed.Increments, uint64(g-previous))
		packed.Costs = append(packed.Costs, byte(min(math.Round(-math.Log(probs[g])/logStep), math.MaxUint8)))
		packed.Backoffs = append(packed.Backoffs, byte(int8(max(min(math.Round(backoff/logStep), math.MaxInt8), math.MinInt8))))
		previous = g
	}
	return packed
}
