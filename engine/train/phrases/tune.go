package main

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"

	"eisaku/engine/internal/compose"
	"eisaku/engine/internal/mine"
	"eisaku/engine/internal/pack"
)

const tuningCandidates = 40

// list is the evidence for one item's candidates.
type list struct {
	evidence []compose.Evidence
	right    int
}

// tune makes fill-the-gap items of the pairs that the table never saw, and
// fits the weights that rank each item's own English first.
func (j *job) tune() error {
	return j.withPacks(func(_ *pack.Pack, packs *pack.Set) error {
		items, err := j.items(mine.BuiltInDictionary(packs))
		if err != nil {
			return err
		}
		composer, err := compose.New(packs)
		if err != nil {
			return err
		}
		var lists []list
		for _, item := range items {
			pieces := composer.Compose(context.Background(), compose.Request{Before: item.Before, Japanese: item.Japanese, After: item.After, Most: tuningCandidates})
			candidates := pieces[0].Candidates
			right := slices.IndexFunc(candidates, func(c compose.Candidate) bool { return strings.EqualFold(c.English, item.English) })
			if len(pieces) == 1 && right >= 0 {
				l := list{right: right}
				for _, c := range candidates {
					l.evidence = append(l.evidence, c.Evidence)
				}
				lists = append(lists, l)
			}
		}
		fitted := fit(lists, composer.Weights)
		fmt.Printf("%d items, %d with their English among the candidates\n", len(items), len(lists))
		fmt.Printf("ranked first: %d with the present weights, %d with these:\n", firsts(lists, &composer.Weights), firsts(lists, &fitted))
		for i, name := range compose.FeatureNames() {
			fmt.Printf("%s: %.2f, ", name, fitted[i])
		}
		fmt.Println()
		return nil
	})
}

// items picks one gap from each held-out pair, mostly of several words.
func (j *job) items(dictionary mine.Dictionary) ([]mine.Gap, error) {
	all, err := j.corpus(dictionary)
	if err != nil {
		return nil, err
	}
	// A sample of the other pairs is enough to align these.
	c := all.Select(func(sentence int) bool { return sentence%20 == 0 || heldOut(all, sentence) })
	random := rand.New(rand.NewPCG(3, 4))
	var items []mine.Gap
	err = mine.Gaps(context.Background(), c, dictionary, func(sentence int) bool {
		// The phrase counts have the everyday files' English by heart, so only the Kyoto files test them fairly.
		return c.Weights[sentence] < 1 && heldOut(c, sentence) && random.Float32() < 2.5*c.Weights[sentence]
	}, func(gaps []mine.Gap) {
		item := gaps[random.IntN(len(gaps))]
		if other := gaps[random.IntN(len(gaps))]; len(other.Japanese) > len(item.Japanese) {
			item = other
		}
		items = append(items, item)
	})
	return items, err
}

func (l *list) scores(weights *compose.Evidence) []float64 {
	scores := make([]float64, len(l.evidence))
	for i := range scores {
		scores[i] = float64(l.evidence[i].Dot(weights))
	}
	return scores
}

func firsts(lists []list, weights *compose.Evidence) (count int) {
	for _, l := range lists {
		if scores := l.scores(weights); scores[l.right] == slices.Max(scores) {
			count++
		}
	}
	return count
}

// fit maximises the likelihood of the right candidates by AdaGrad, held gently to the present weights.
func fit(lists []list, present compose.Evidence) compose.Evidence {
	const rounds, rate, tether = 300, 0.1, 15
	weights := present
	var squares [compose.Features]float64
	for range rounds {
		var slope [compose.Features]float64
		for _, l := range lists {
			scores := l.scores(&weights)
			best, all := slices.Max(scores), 0.0
			for i := range scores {
				scores[i] = math.Exp(scores[i] - best)
				all += scores[i]
			}
			for i, chance := range scores {
				for f := range slope {
					slope[f] += chance / all * float64(l.evidence[l.right][f]-l.evidence[i][f])
				}
			}
		}
		for f := range slope {
			slope[f] -= tether * float64(weights[f]-present[f])
			squares[f] += slope[f] * slope[f]
			weights[f] += float32(rate * slope[f] / math.Sqrt(squares[f]+1))
		}
	}
	return weights
}
