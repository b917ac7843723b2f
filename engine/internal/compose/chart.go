package compose

import (
	"cmp"
	"math"
	"slices"

	"eisaku/engine/internal/jaform"
	"eisaku/engine/internal/phrasetable"
	"eisaku/japanese"
)

// The widths of the beam.
const (
	beam        = 8  // phrases of one class that a cell keeps
	topBeam     = 20 // the same for the whole span
	weighed     = 3  // so many times the beam are scored for fluency
	mostPairs   = 10 // bounds the product of the ranks of two parts
	mostDressed = 12
)

// predicate is the class of a verb together with its ending.
const predicate = phrasetable.Classes

// cell holds the phrases for one run of words, best first.
type cell struct {
	lists   [phrasetable.Classes + 1][]phrase
	dressed []phrase // the nouns with their articles, made on first use
}

// chart finds the phrases of every run of a span's words, shorter runs first.
type chart struct {
	*search
	words   []japanese.Token
	cells   map[[2]int]*cell
	bias    map[[2]int]float64 // the chance that a run is a constituent, where that is known
	settled map[[2]int]bool    // runs whose reading the user chose, which a mined pair may not share
	found   []phrase           // for the cell being filled
}

func (s *search) parse(words []japanese.Token, verdicts []Attachment) *chart {
	c := &chart{search: s, words: words, cells: map[[2]int]*cell{}, bias: map[[2]int]float64{}, settled: map[[2]int]bool{}}
	c.weigh(verdicts)
	for width := 1; width <= len(words); width++ {
		for start := 0; start+width <= len(words); start++ {
			if width == len(words) || c.canStart(start) {
				c.fill(start, start+width)
			}
		}
	}
	return c
}

func (c *chart) canStart(at int) bool {
	word := &c.words[at]
	return at == 0 || !word.IsFunction() && word.POS != japanese.Symbol || word.Detail == "非自立" && c.words[at-1].POS == japanese.Particle
}

func (c *chart) fill(start, end int) {
	c.found = c.found[:0]
	if !c.settled[[2]int{start, end}] {
		c.lexical(start, end)
	}
	c.fromPatterns(start, end)
	for split := start + 1; split < end; split++ {
		c.nounRules(start, split, end)
		c.verbRules(start, split, end)
		c.clauseRules(start, split, end)
	}
	chance, known := c.bias[[2]int{start, end}]
	if len(c.found) == 0 || known && chance == 0 {
		return
	}
	width := beam
	if start == 0 && end >= len(c.words)-1 {
		width = topBeam
	}
	filled := &cell{}
	for _, p := range c.found {
		if known {
			p.evidence[grammar] += logOf(chance)
		}
		filled.lists[p.class] = append(filled.lists[p.class], p)
	}
	for class := range predicate {
		filled.lists[class] = c.best(filled.lists[class], width)
	}
	if last := &c.words[end-1]; last.Surface == last.Base || last.POS == japanese.Verb {
		for _, verb := range filled.lists[phrasetable.Verb] {
			verb.class = predicate
			filled.lists[predicate] = append(filled.lists[predicate], verb)
		}
	}
	filled.lists[predicate] = c.best(filled.lists[predicate], width)
	c.cells[[2]int{start, end}] = filled
}

func (c *chart) add(p phrase) { c.found = append(c.found, p) }

func (c *chart) addIf(p phrase, ok bool) {
	if ok {
		c.add(p)
	}
}

func (c *chart) at(start, end int, class phrasetable.Class) []phrase {
	if found := c.cells[[2]int{start, end}]; found != nil {
		return found.lists[class]
	}
	return nil
}

// objects returns the nouns of a run, with their articles.
func (c *chart) objects(start, end int) []phrase {
	found := c.cells[[2]int{start, end}]
	if found == nil {
		return nil
	}
	if found.dressed == nil {
		for i := range found.lists[phrasetable.Noun] {
			found.dressed = append(found.dressed, found.lists[phrasetable.Noun][i].dressed(false, 0.05)...)
		}
		found.dressed = c.best(found.dressed, mostDressed)
	}
	return found.dressed
}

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
		p.score = p.evidence.Dot(&s.weights)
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
		kept.score = kept.evidence.Dot(&s.weights)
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
			p.score = p.evidence.Dot(&s.weights)
		}
		words := lowered(s.slot.resolved(p.words))
		p.score += s.weights[fluency]*float32(s.counts.LogProb(words...)) + s.weights[rarity]*s.rarity(words) + s.weights[length]*float32(len(words))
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
