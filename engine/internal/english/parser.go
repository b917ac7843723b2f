package english

import (
	"sync"

	"eisaku/engine/internal/english/linear"
)

// The parser is arc-standard, searched with a beam.
const (
	shift    = iota
	leftArc  // the top of the stack heads the item below it
	rightArc // the item below heads the top

	beamWidth = 8
	// beamMargin drops, outside training, the states that trail the best by more than this.
	beamMargin = 250
)

// parseWord holds the feature values of a tagged word.
type parseWord struct {
	word, tag, coarse, class uint64
	role                     uint64 // one bit, by which a head remembers having such a dependent
	marks                    bool   // a preposition or conjunction, which shows what its head is for
	verbs, commas            int32  // how many there are up to here
}

// state is a stack and a place in the sentence. Words count from 1; 0 is none.
type state struct {
	score           int32
	previous, below int32 // states: the one before the last move, and the one whose top lies under this top
	next            int32
	move            uint8
	gold            bool

	top                          int32
	left, left2, right, right2   int32 // the top's outermost dependents
	marker, start                int32
	leftRoles, rightRoles, arity uint64
}

type candidate struct {
	score, from int32
	move        uint8
}

// beamSearch is the reusable working memory for parsing one sentence.
type beamSearch struct {
	words  []parseWord // with one blank before the sentence and three after
	states []state     // the first is the empty stack
	length int32
}

var searches = sync.Pool{New: func() any { return new(beamSearch) }}

func (b *beamSearch) read(words lexicon, tokens []Token) {
	b.words = append(b.words[:0], parseWord{})
	var verbs, commas int32
	for i := range tokens {
		token := &tokens[i]
		c := cuesAt(words, tokens, i)
		w := parseWord{word: c.word, class: c.class, coarse: linear.Hash(token.UPOS), role: roleOf(token)}
		w.tag = linear.Pair(w.coarse, linear.Hash(token.Tag))
		switch token.UPOS {
		case "ADP", "SCONJ", "PART", "CCONJ":
			w.marks = true
		case "VERB", "AUX":
			verbs++
		case "PUNCT":
			commas++
			w.tag = linear.Pair(w.tag, w.word)
		}
		w.verbs, w.commas = verbs, commas
		b.words = append(b.words, w)
	}
	b.words = append(b.words, parseWord{}, parseWord{}, parseWord{})
	b.states = append(b.states[:0], state{next: 1, gold: true})
	b.length = int32(len(tokens))
}

func roleOf(token *Token) uint64 {
	switch token.UPOS {
	case "NOUN", "PROPN", "PRON":
		if token.Tag == "WP" || token.Tag == "WDT" {
			return 1 << 9
		}
		if token.Tag == "PRP$" {
			return 1 << 1
		}
		return 1
	case "DET":
		return 1 << 1
	case "ADP":
		return 1 << 2
	case "SCONJ":
		return 1 << 3
	case "CCONJ":
		return 1 << 4
	case "AUX":
		return 1 << 5
	case "VERB":
		return 1 << 6
	case "PART":
		return 1 << 7
	case "PUNCT":
		return 1 << 8
	}
	return 0
}

func (b *beamSearch) parse(weights linear.Weights, tokens []Token) {
	first := int32(0)
	for range 2*b.length - 1 {
		first = b.advance(weights, first, beamMargin)
	}
	tokens[b.states[first].top-1].Head = -1
	for at := first; at != 0; at = b.states[at].previous {
		switch s := &b.states[at]; s.move {
		case leftArc:
			tokens[s.left-1].Head = int(s.top - 1)
		case rightArc:
			tokens[s.right-1].Head = int(s.top - 1)
		}
	}
}

// advance extends the beam, which is the states from first on, by one move.
// It returns where the new beam starts; its best state comes first.
func (b *beamSearch) advance(weights linear.Weights, first, margin int32) int32 {
	var best [beamWidth]candidate
	var features parseFeatures
	kept, end := 0, int32(len(b.states))
	for from := first; from < end; from++ {
		s := &b.states[from]
		b.describe(s, &features)
		for move, score := range weights.Three(features[:]) {
			if move == shift && s.next > b.length || move != shift && s.below == 0 {
				continue
			}
			c := candidate{s.score + score, from, uint8(move)}
			if kept == beamWidth && c.score <= best[kept-1].score {
				continue
			}
			kept = min(kept+1, beamWidth)
			at := kept - 1
			for ; at > 0 && best[at-1].score < c.score; at-- {
				best[at] = best[at-1]
			}
			best[at] = c
		}
	}
	for _, c := range best[:kept] {
		if best[0].score-c.score <= margin {
			b.states = append(b.states, b.after(c))
		}
	}
	return end
}

func (b *beamSearch) after(c candidate) state {
	from := &b.states[c.from]
	under := &b.states[from.below]
	var s state
	switch c.move {
	case shift:
		s = state{top: from.next, start: from.next, below: c.from, next: from.next + 1}
	case leftArc:
		s = *from
		s.left, s.left2, s.below, s.start = under.top, from.left, under.below, under.start
		s.leftRoles |= b.words[under.top].role
		s.arity += 1 << 16
		if b.words[under.top].marks {
			s.marker = under.top
		}
	case rightArc:
		s = *under
		s.right, s.right2, s.next = from.top, under.right, from.next
		s.rightRoles |= b.words[from.top].role
		s.arity++
	}
	s.score, s.previous, s.move, s.gold = c.score, c.from, c.move, false
	return s
}
