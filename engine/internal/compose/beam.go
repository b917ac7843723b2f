package compose

import (
	"cmp"
	"math"
	"slices"

	"eisaku/engine/internal/jaform"
	"eisaku/engine/internal/phrasetable"
)

// pairs visits the likelier combinations of two ranked lists.
func pairs(left, right []phrase, visit func(a, b *phrase)) {
	for i := range left {
		for j := 0; j < len(right) && (i+1)*(j+1) <= mostPairs; j++ {
			visit(&left[i], &right[j])
		}
	}
}

// top is the first few of a ranked list.
func top(phrases []phrase, most int) []phrase { return phrases[:min(len(phrases), most)] }

func byScore(phrases []phrase) {
	// Sorting places is much cheaper than moving phrases.
	order := make([]int, len(phrases))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(a, b int) int { return cmp.Or(cmp.Compare(phrases[b].score, phrases[a].score), a-b) })
	unsorted := slices.Clone(phrases)
	for i, from := range order {
		phrases[i] = unsorted[from]
	}
}

// merged scores phrases by their evidence, joins those with the same words, and ranks them.
func (s *search) merged(phrases []phrase) []phrase {
	type identity struct {
		text   string
		ending jaform.Ending
	}
	places := make(map[identity]int, len(phrases))
	distinct := phrases[:0]
	for _, p := range phrases {
		p.score = p.evidence.Dot(&s.Weights)
		id := identity{p.text(), p.ending}
		at, seen := places[id]
		if !seen {
			places[id], distinct = len(distinct), append(distinct, p)
			continue
		}
		kept := &distinct[at]
		if p.score > kept.score {
			*kept, p = p, *kept
		}
		if p.origin < kept.origin {
			kept.origin, kept.count, kept.pattern = p.origin, p.count, p.pattern
		}
		kept.evidence[agreement] += float32(math.Log1p(math.Exp(float64(p.score - kept.score))))
		kept.score = kept.evidence.Dot(&s.Weights)
	}
	byScore(distinct)
	return distinct
}

// best keeps so many phrases, weighing also how their own words go together.
func (s *search) best(phrases []phrase, most int) []phrase {
	if len(phrases) == 0 {
		return phrases
	}
	phrases = top(s.merged(phrases), weighed*most)
	for i := range phrases {
		p := &phrases[i]
		if p.class == phrasetable.Verb {
			p.evidence[collocation] = s.collocates(p)
			p.score = p.evidence.Dot(&s.Weights)
		}
		words := lowered(s.slot.resolved(p.words))
		p.score += s.Weights[fluency]*float32(s.counts.LogProb(words...)) + s.Weights[rarity]*s.rarity(words) + s.Weights[length]*float32(len(words))
	}
	byScore(phrases)
	const hopeless = 12
	if at := slices.IndexFunc(phrases, func(p phrase) bool { return p.score < phrases[0].score-hopeless }); at >= 0 {
		phrases = phrases[:at]
	}
	return top(phrases, most)
}

// rarity is the log chance of lower-case words, each on its own.
func (s *search) rarity(words []string) (sum float32) {
	for _, word := range words {
		alone, ok := s.rarities[word]
		if !ok {
			// Without a floor, a word that nobody uses would gain by being rare.
			alone = max(float32(s.counts.LogProb(word)), -14)
			s.rarities[word] = alone
		}
		sum += alone
	}
	return sum
}
