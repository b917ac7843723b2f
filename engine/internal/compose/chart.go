package compose

import (
	"sort"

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
	c.floated(start, end)
	c.rate(start, end)
	for split := start + 1; split < end; split++ {
		c.nounRules(start, split, end)
		c.verbRules(start, split, end)
		c.clauseRules(start, split, end)
	}
	c.dayOfMonth(start, end)
	c.found = glossedOnly(c.found)
	c.heedCompanions(start, end)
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
			// "To swim" can be a subject, but hardly an object.
			if noun := &found.lists[phrasetable.Noun][i]; !noun.isInfinitive() {
				found.dressed = append(found.dressed, noun.dressed(false, 0.05)...)
			}
		}
		found.dressed = c.best(found.dressed, mostDressed)
	}
	return found.dressed
}

// weigh turns verdicts into the chances of the runs "adjective A" and "A の B".
func (c *chart) weigh(verdicts []Attachment) {
	wordAt := func(offset int) int {
		return sort.Search(len(c.words), func(at int) bool { return c.words[at].Start >= offset })
	}
	for _, v := range verdicts {
		start, a, no, end := wordAt(v.Start), wordAt(v.A), wordAt(v.No), wordAt(v.End)
		if start >= a || a >= no || no >= end || v.End > c.words[len(c.words)-1].End {
			continue
		}
		c.bias[[2]int{start, no}], c.bias[[2]int{start, no + 1}], c.bias[[2]int{a, end}] = 1-v.ToB, 1-v.ToB, v.ToB
		if v.ToB == 0 || v.ToB == 1 {
			c.settled[[2]int{start, end}] = true
		}
		for from := 0; from < start && v.ToB == 1; from++ {
			c.bias[[2]int{from, no}], c.bias[[2]int{from, no + 1}] = 0, 0 // とても長い髪
		}
	}
}
