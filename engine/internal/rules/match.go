package rules

const (
	// longestRepeat bounds * and +, which keeps matching linear in the text.
	longestRepeat = 12
	// mostSpans is the span to replace and the named spans of one pattern.
	mostSpans = 5
)

// pattern is a flat run of steps: groups of alternatives are multiplied out when it is compiled.
type pattern []step

// step takes least to most tokens that pass all its tests. One with no tests only marks a place.
type step struct {
	tests       []test
	least, most int
	mark        int // index in match.marks
}

type test struct {
	class   *class
	negated bool
}

// match tells where a pattern matched, in cells. Span n runs from marks[2n] to marks[2n+1].
type match struct {
	from, to int
	marks    [2 * mostSpans]int
}

// span returns the tokens of the n-th span; the 0th is the one to replace.
func (m *match) span(n, tokens int) (from, to int) {
	token := func(cell int) int { return min(max(cell-1, 0), tokens) }
	return token(m.marks[2*n]), token(m.marks[2*n+1])
}

func (s *step) takes(c *cell) bool {
	for _, t := range s.tests {
		if t.class.has(c) == t.negated {
			return false
		}
	}
	return true
}

// matchAround matches with the given step on the given cell, working outwards from there.
func (p pattern) matchAround(cells []cell, trigger, at int, m *match) bool {
	return p.rightwards(cells, trigger, at, m) && p[:trigger].leftwards(cells, at, m)
}

func (p pattern) rightwards(cells []cell, i, at int, m *match) bool {
	for ; i < len(p); i++ {
		s := &p[i]
		if s.tests == nil {
			m.marks[s.mark] = at
			continue
		}
		n := 0
		for n < s.most && at+n < len(cells) && s.takes(&cells[at+n]) {
			n++
		}
		if n < s.least {
			return false
		}
		for ; n > s.least; n-- {
			if p.rightwards(cells, i+1, at+n, m) {
				return true
			}
		}
		at += n
	}
	m.to = at
	return true
}

// leftwards matches the whole pattern so that it ends just before cell at.
func (p pattern) leftwards(cells []cell, at int, m *match) bool {
	for i := len(p) - 1; i >= 0; i-- {
		s := &p[i]
		if s.tests == nil {
			m.marks[s.mark] = at
			continue
		}
		n := 0
		for n < s.most && at-n > 0 && s.takes(&cells[at-n-1]) {
			n++
		}
		if n < s.least {
			return false
		}
		for ; n > s.least; n-- {
			if p[:i].leftwards(cells, at-n, m) {
				return true
			}
		}
		at -= n
	}
	m.from = at
	return true
}

// overlaps reports whether the pattern matches anywhere across cells from to to.
func (p pattern) overlaps(cells []cell, from, to int) bool {
	var m match
	for at := max(0, from-2*longestRepeat); at < to; at++ {
		if p.rightwards(cells, 0, at, &m) && m.to > from {
			return true
		}
	}
	return false
}
