package main

import (
	"math"
	"slices"

	"eisaku/engine/internal/english/linear"
)

const (
	wordClasses   = 200
	clusterRounds = 10
	// The commonest words are contexts in their own right; the rest count as their class.
	contextWords = 200
	contextKinds = contextWords + wordClasses + 1
)

type contextCount struct {
	context int
	weight  float32
}

// cluster sets each common word's Class, from 1 up, by hard EM: a class is a
// distribution over left and right neighbours, and a word joins the class
// under which its own neighbours are likeliest.
func cluster(usages []*usage) {
	ranked := slices.DeleteFunc(slices.Clone(usages), func(u *usage) bool { return u.count < fewestUses })
	slices.SortStableFunc(ranked, func(a, b *usage) int { return b.count - a.count })
	ownContext := map[*usage]int{}
	for rank, u := range ranked {
		if rank < contextWords {
			ownContext[u] = wordClasses + 1 + rank
		}
		start := linear.Quad(uint64(u.entry.Forms), uint64(u.entry.Habit), uint64(rank%4), 0)
		u.entry.Class = uint8(1 + start>>32%wordClasses)
	}
	contextOf := make([]int, len(usages))
	profiles := make([][]contextCount, len(ranked))
	for range clusterRounds {
		for i, u := range usages {
			contextOf[i] = max(int(u.entry.Class), ownContext[u])
		}
		for i, u := range ranked {
			profiles[i] = profileOf(u, contextOf, profiles[i][:0])
		}
		likelihoods := logLikelihoods(ranked, profiles)
		for i, u := range ranked {
			var scores [wordClasses]float32
			for _, seen := range profiles[i] {
				for class, likelihood := range &likelihoods[seen.context] {
					scores[class] += seen.weight * likelihood
				}
			}
			u.entry.Class = uint8(1 + slices.Index(scores[:], slices.Max(scores[:])))
		}
	}
}

func profileOf(u *usage, contextOf []int, profile []contextCount) []contextCount {
	var counts [2 * contextKinds]float32
	for _, neighbours := range u.contexts {
		counts[contextOf[neighbours[0]]]++
		counts[contextKinds+contextOf[neighbours[1]]]++
	}
	for context, count := range &counts {
		if count > 0 {
			profile = append(profile, contextCount{context, count})
		}
	}
	return profile
}

// logLikelihoods returns log P(context | class).
func logLikelihoods(words []*usage, profiles [][]contextCount) [][wordClasses]float32 {
	const smoothing = 0.1
	table := make([][wordClasses]float32, 2*contextKinds)
	var totals [wordClasses]float64
	for i, u := range words {
		for _, seen := range profiles[i] {
			table[seen.context][u.entry.Class-1] += seen.weight
			totals[u.entry.Class-1] += float64(seen.weight)
		}
	}
	for context := range table {
		for class, count := range &table[context] {
			table[context][class] = float32(math.Log((float64(count) + smoothing) / (totals[class] + smoothing*2*contextKinds)))
		}
	}
	return table
}
