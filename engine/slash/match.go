package slash

import "slices"

// matchWords tells for each old word where it is among the new, or -1. It is a
// patience diff: the rarest words that both sides share equally anchor the rest.
func matchWords(old, words []string) []int {
	m := matcher{old, words, slices.Repeat([]int{-1}, len(old))}
	m.match(0, len(old), 0, len(words))
	return m.moved
}

type matcher struct {
	old, words []string
	moved      []int
}

type pair struct{ old, new int }

func (m matcher) match(oldFrom, oldTo, from, to int) {
	for ; oldFrom < oldTo && from < to && m.old[oldFrom] == m.words[from]; oldFrom, from = oldFrom+1, from+1 {
		m.moved[oldFrom] = from
	}
	for ; oldFrom < oldTo && from < to && m.old[oldTo-1] == m.words[to-1]; oldTo, to = oldTo-1, to-1 {
		m.moved[oldTo-1] = to - 1
	}
	anchors := longestRising(m.rarestPairs(oldFrom, oldTo, from, to))
	for _, anchor := range anchors {
		m.match(oldFrom, anchor.old, from, anchor.new)
		m.moved[anchor.old] = anchor.new
		oldFrom, from = anchor.old+1, anchor.new+1
	}
	if len(anchors) > 0 {
		m.match(oldFrom, oldTo, from, to)
	}
}

func (m matcher) rarestPairs(oldFrom, oldTo, from, to int) (pairs []pair) {
	if oldFrom == oldTo || from == to {
		return nil
	}
	counts, places := map[string]int{}, map[string][]int{}
	for _, spelling := range m.old[oldFrom:oldTo] {
		counts[spelling]++
	}
	for i := from; i < to; i++ {
		places[m.words[i]] = append(places[m.words[i]], i)
	}
	rarest := oldTo
	for spelling, count := range counts {
		if count == len(places[spelling]) {
			rarest = min(rarest, count)
		} else {
			delete(counts, spelling)
		}
	}
	for i := oldFrom; i < oldTo; i++ {
		if spelling := m.old[i]; counts[spelling] == rarest {
			pairs = append(pairs, pair{i, places[spelling][0]})
			places[spelling] = places[spelling][1:]
		}
	}
	return pairs
}

// longestRising keeps as many pairs as can stand in order on both sides.
func longestRising(pairs []pair) []pair {
	var tails []int // the pair that ends the best run of each length
	previous := make([]int, len(pairs))
	for i, p := range pairs {
		length, _ := slices.BinarySearchFunc(tails, p.new, func(tail, place int) int { return pairs[tail].new - place })
		if length > 0 {
			previous[i] = tails[length-1]
		}
		if length == len(tails) {
			tails = append(tails, i)
		}
		tails[length] = i
	}
	run := make([]pair, len(tails))
	for n := len(tails) - 1; n >= 0; n-- {
		run[n] = pairs[tails[n]]
		if n > 0 {
			tails[n-1] = previous[tails[n]]
		}
	}
	return run
}
