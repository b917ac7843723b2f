package english

import "eisaku/engine/internal/english/linear"

type parseFeatures [84]uint64

// describe fills in the features of a state: s0, s1 and s2 are the stack from
// its top, q0, q1 and q2 the words still to come.
func (b *beamSearch) describe(top *state, f *parseFeatures) {
	w := b.words
	under := &b.states[top.below]
	third := &b.states[under.below]
	s0, s1, s2 := &w[top.top], &w[under.top], &w[third.top]
	q0, q1, q2 := &w[top.next], &w[top.next+1], &w[top.next+2]
	s0l, s0r, s1l, s1r := &w[top.left], &w[top.right], &w[under.left], &w[under.right]
	mark0, mark1 := w[top.marker].word, w[under.marker].word
	edge, beforeEdge, last := &w[top.start], &w[max(top.start-1, 0)], &w[top.next-1]

	tags, coarse := linear.Pair(s0.tag, s1.tag), linear.Pair(s0.coarse, s1.coarse)
	distance := distanceBand(int(top.top - under.top))
	between := linear.Pair(uint64(min(s0.commas-s1.commas, 3)), uint64(min(s0.verbs-s1.verbs, 2)))
	verbAhead := uint64(min(w[b.length].verbs-last.verbs, 1))
	roles0, roles1 := top.leftRoles<<16|top.rightRoles, under.leftRoles<<16|under.rightRoles

	*f = parseFeatures{
		s0.word, s0.tag, linear.Pair(s0.word, s0.tag), s0.class,
		s1.word, s1.tag, linear.Pair(s1.word, s1.tag), s1.class,
		q0.word, q0.tag, linear.Pair(q0.tag, q1.word), linear.Triple(q0.tag, q1.tag, q2.tag),

		tags, coarse, linear.Pair(s0.word, s1.word), linear.Pair(tags, s0.word), linear.Pair(tags, s1.word),
		linear.Pair(s0.word, s1.coarse), linear.Pair(s0.coarse, s1.word),
		linear.Pair(s0.class, s1.class), linear.Pair(s0.class, s1.tag), linear.Pair(s0.tag, s1.class),
		linear.Pair(s0.tag, q0.tag), linear.Pair(s0.word, q0.word), linear.Pair(s0.word, q0.tag), linear.Pair(s0.tag, q0.word),
		linear.Pair(s0.class, q0.class), linear.Pair(s0.class, q0.tag),

		linear.Pair(tags, q0.tag), linear.Pair(coarse, q0.word), linear.Triple(s0.word, s1.coarse, q0.coarse),
		linear.Triple(s0.tag, q0.tag, q1.tag), linear.Triple(s0.word, q0.coarse, q1.coarse), linear.Triple(s0.coarse, q0.word, q1.tag),
		linear.Triple(coarse, q0.coarse, q1.coarse), linear.Quad(s0.coarse, q0.coarse, q1.coarse, q2.coarse), linear.Triple(s0.coarse, q0.tag, q1.class),
		linear.Pair(tags, s2.tag), linear.Pair(coarse, s2.word), linear.Triple(coarse, s2.coarse, q0.coarse), linear.Triple(s0.coarse, s1.word, s2.coarse),

		linear.Pair(tags, s0l.tag), linear.Pair(tags, s0r.tag), linear.Pair(tags, s1l.tag), linear.Pair(tags, s1r.tag),
		linear.Pair(coarse, s0l.word), linear.Pair(coarse, s1l.word), linear.Pair(coarse, s1r.word), linear.Pair(s0.coarse, s0r.word),
		linear.Triple(s0.tag, s0l.tag, w[top.left2].tag), linear.Triple(s0.tag, s0r.tag, w[top.right2].tag),
		linear.Triple(s1.tag, s1l.tag, w[under.left2].tag), linear.Triple(s1.tag, s1r.tag, w[under.right2].tag),
		linear.Triple(s0.tag, s0l.tag, q0.tag), linear.Triple(coarse, s0l.tag, s1l.tag), linear.Triple(s1.word, s1r.coarse, s0.coarse),

		linear.Pair(mark0, s1.word), linear.Pair(mark0, s1.class), linear.Pair(mark0, tags), linear.Triple(mark0, s0.word, s1.coarse),
		linear.Triple(mark0, s0.class, s1.coarse), linear.Triple(mark0, mark1, coarse), linear.Triple(mark0, s2.word, s1.coarse),
		linear.Triple(mark0, s0.coarse, q0.word), linear.Triple(mark0, s0.class, s1.class),

		linear.Pair(roles0, s0.tag), linear.Pair(roles1, s1.tag), linear.Pair(top.leftRoles, tags), linear.Pair(roles1, coarse),
		linear.Triple(top.leftRoles, under.leftRoles, coarse), linear.Triple(roles0, s0.coarse, q0.tag),
		linear.Triple(under.rightRoles, s1.word, s0.coarse), linear.Quad(third.leftRoles, s2.coarse, top.leftRoles, coarse),
		linear.Pair(top.arity, s0.tag), linear.Pair(under.arity, s1.tag),

		linear.Pair(distance, tags), linear.Pair(distance, s1.word), linear.Pair(distance, s0.word), linear.Pair(between, coarse),
		linear.Quad(verbAhead, coarse, q0.tag, uint64(min(third.top, 1))),
		linear.Triple(coarse, edge.tag, beforeEdge.tag), linear.Pair(coarse, edge.word), linear.Triple(s0.coarse, last.tag, q0.tag),
		linear.Triple(s0.coarse, edge.word, beforeEdge.word),
	}
}

func distanceBand(distance int) uint64 {
	switch {
	case distance > 10:
		return 7
	case distance > 5:
		return 6
	}
	return uint64(distance)
}
