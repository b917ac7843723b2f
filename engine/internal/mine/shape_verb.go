package mine

import (
	"slices"

	"eisaku/engine/internal/jaform"
	"eisaku/engine/internal/phrasetable"
	"eisaku/japanese"
)

// auxiliary is what stands before a main verb or a predicate.
type auxiliary struct{ be, have, negative bool }

func (s *sentence) auxiliaries(verb int) (found auxiliary) {
	for at := verb - 1; at >= 0; at-- {
		switch word := &s.en[at]; {
		case word.isNot() || word.Text == "cannot":
			found.negative = true
		case word.Lemma == "be" || word.Lemma == "get":
			found.be = found.be || !found.have
		case word.Lemma == "have":
			found.have = true
		case !word.isAdverb() && word.Tag != "MD" && word.Lemma != "do":
			return found
		}
	}
	return found
}

// findVerb moves the start of m.en to the verb, which may be a light one that
// nothing is linked to ("take a bath"), and sets m.head.
func (s *sentence) findVerb(m *match) bool {
	at := m.en.start
	for at < m.en.end-1 && s.en[at].isAdverb() && !s.en[at].isNot() {
		at++
	}
	if word := &s.en[at]; word.isVerb() {
		m.head = at
		helps := word.Lemma == "be" || word.Lemma == "have" || word.Lemma == "do"
		return !helps || !s.english(at+1).isVerb() && !s.english(at+1).isNot()
	}
	if s.en[at].isAdjective() && s.auxiliaries(m.en.start).be && s.english(m.en.start-1).Lemma != "get" {
		m.withBe = true
		return true
	}
	for at = m.en.start - 1; s.free(at) && m.en.start-at <= 3; at-- {
		word := &s.en[at]
		if word.isVerb() {
			m.en.start, m.head = at, at
			return word.Lemma != "be" || s.en[at+1].isPreposition()
		}
		if !word.isDeterminer() && !word.isPreposition() && word.Tag != "RP" {
			break
		}
	}
	return false
}

func (s *sentence) asVerb(m *match) bool {
	v := *m
	if !s.findVerb(&v) || !s.closeNoun(&v.en) {
		return false
	}
	if s.english(v.en.end).Tag == "RP" && s.free(v.en.end) {
		v.en.end++
	}
	verb := max(v.head, v.en.start)
	if slices.ContainsFunc(s.en[verb+1:v.en.end], func(word EnglishWord) bool { return word.isFinite() }) {
		return false
	}
	before := s.auxiliaries(verb)
	passive := s.en[verb].Tag == "VBN" && !before.have || s.en[verb].Tag == "VBN" && before.be
	ending, _ := jaform.ParseEnding(s.ja[v.ja.end:])
	switch {
	case ending.Negative != before.negative, ending.Causative, s.en[v.en.end-1].isPreposition() && v.en.len() > 2:
		return false
	case ending.Passive:
		// The active of a passive is known only for a verb on its own.
		if !passive || v.en.len() > 1 || slices.Contains(s.opens[v.ja.start+1:v.ja.end], true) {
			return false
		}
	case passive && (!before.be || s.isActive(v.ja)):
		return false
	case passive:
		v.withBe, v.head = true, phrasetable.Fixed
	case ending.Continuing && before.be && s.en[verb].Tag == "VBG":
		v.form = phrasetable.Progressive
	case ending.Continuing && before.have:
		v.form = phrasetable.Perfect
	case ending.Continuing && s.en[verb].isFinite():
		v.form = phrasetable.Simple
	}
	v.class = phrasetable.Verb
	*m = v
	return true
}

// isActive reports a verb with a subject or an object, which a passive would turn round.
func (s *sentence) isActive(ja stretch) bool {
	if s.ja[ja.end-1].Detail == "接尾" {
		return false
	}
	return slices.ContainsFunc(s.ja[max(ja.start-1, 0):ja.end], func(word japanese.Token) bool { return word.Surface == "を" }) ||
		slices.ContainsFunc(s.ja[ja.start:ja.end], func(word japanese.Token) bool { return word.Surface == "が" })
}
