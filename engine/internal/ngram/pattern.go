package ngram

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
)

// Match is one phrase that fits a pattern.
type Match struct {
	Words     []string
	Count     int
	UserCount int
}

// Any stands for one word in a pattern.
const Any = "_"

// Sum returns the total count of the phrases that take one word from each
// slot: as Count gives it, and without the extra weight of the user's corpora.
func (c *Counts) Sum(slots ...[]string) (weighted, plain int) {
	if len(slots) == 0 || len(slots) > MaxWords {
		return 0, 0
	}
	for _, t := range c.tables() {
		sum := t.sum(gram{}, 0, slots)
		weighted, plain = weighted+t.weight*sum, plain+sum
	}
	return weighted, plain
}

func (t *table) sum(g gram, filled int, slots [][]string) int {
	sum := 0
	for _, word := range slots[filled] {
		if g[filled] = t.ids[word]; g[filled] == 0 {
			continue
		}
		switch {
		case filled == len(slots)-1:
			sum += t.countGram(&g)
		// Looking up the prefix pays only where it can spare several phrases.
		case filled == 0 || len(slots[filled+1]) == 1 || t.countGram(&g) > 0:
			sum += t.sum(g, filled+1, slots)
		}
	}
	return sum
}

// Matches returns the commonest phrases that fit a pattern, at most limit of
// them, and the total count of all that fit. A pattern that begins with Any
// reads all the counts, which takes a fraction of a second.
func (c *Counts) Matches(pattern []string, limit int) (matches []Match, total int) {
	if len(pattern) == 0 || len(pattern) > MaxWords {
		return nil, 0
	}
	found := map[[MaxWords]string]int{}
	for _, t := range c.tables() {
		t.eachMatch(pattern, func(e *entry) {
			var words [MaxWords]string
			for i, id := range e.gram {
				words[i] = t.words[id]
			}
			found[words] += t.weight * int(e.count)
			total += t.weight * int(e.count)
		})
	}
	for words, count := range found {
		matches = append(matches, Match{Words: words[:len(pattern)], Count: count})
	}
	slices.SortFunc(matches, func(a, b Match) int {
		if a.Count != b.Count {
			return cmp.Compare(b.Count, a.Count)
		}
		return slices.Compare(a.Words, b.Words)
	})
	matches = matches[:min(limit, len(matches))]
	for i := range matches {
		matches[i].UserCount = c.UserCount(matches[i].Words...)
	}
	return matches, total
}

func (t *table) eachMatch(pattern []string, visit func(*entry)) {
	var wanted gram // 0 for Any
	for i, word := range pattern {
		if word == Any {
			continue
		}
		if wanted[i] = t.ids[word]; wanted[i] == 0 {
			return
		}
	}
	var first, last gram
	fixed := 0
	for ; fixed < len(pattern) && wanted[fixed] != 0; fixed++ {
		first[fixed], last[fixed] = wanted[fixed], wanted[fixed]
	}
	if fixed < len(pattern) {
		last[fixed] = idMask + 1
	}
	t.scan(&first, func(e *entry) bool {
		if e.length == len(pattern) && t.fits(e, &wanted) {
			visit(e)
		}
		return e.gram.less(&last)
	})
}

func (t *table) fits(e *entry, wanted *gram) bool {
	for i, id := range wanted[:e.length] {
		if id != 0 && id != e.gram[i] {
			return false
		}
	}
	for i, id := range wanted[:e.length] {
		if id == 0 && !isWord(t.words[e.gram[i]]) {
			return false
		}
	}
	return true
}

func isWord(token string) bool {
	return token != Start && token != End && strings.ContainsFunc(token, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) })
}
