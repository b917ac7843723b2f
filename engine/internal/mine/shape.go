package mine

import (
	"slices"

	"eisaku/engine/internal/jaform"
	"eisaku/engine/internal/phrasetable"
	"eisaku/japanese"
)

// role is what the last word makes of a run of Japanese.
type role uint8

const (
	noRole role = iota
	nounRole
	stemRole // a na-adjective
	verbRole
	adjectiveRole
	attributeRole // a verb with た, before a noun
	adverbRole
	modifierRole
)

// noForm marks a match that shows nothing about forms.
const noForm = phrasetable.FormCount

// match is a run of Japanese and the English phrase that translates it.
type match struct {
	ja, en  stretch
	class   phrasetable.Class
	literal bool // the Japanese is keyed as written, not by its dictionary form
	head    int  // in the sentence, or phrasetable.Fixed
	withBe  bool // "be" goes before the English
	form    phrasetable.Form
	whole   stretch // a complete noun phrase with its determiner; else empty
}

// roles returns how a run that ends before end can be read.
func (s *sentence) roles(end int) (first, second role) {
	last, next := &s.ja[end-1], s.japanese(end)
	closes := s.opens[end] || next.POS == japanese.Symbol
	switch last.POS {
	case japanese.Noun:
		return s.nounRoles(end, closes)
	case japanese.Verb:
		if last.Detail != "非自立" {
			return verbRole, noRole
		}
	case japanese.Adjective:
		if last.Form == "連用テ接続" && closes {
			return adverbRole, noRole
		}
		return adjectiveRole, noRole
	case japanese.Adverb, japanese.Conjunction, japanese.Interjection:
		return adverbRole, noRole
	case japanese.Adnominal:
		return modifierRole, noRole
	case japanese.Auxiliary, japanese.Particle:
		if last.Conjugation == "特殊・タ" && closes && next.POS == japanese.Noun {
			return attributeRole, noRole
		}
		return functionRole(last, closes || next.Surface == "は"), noRole
	}
	return noRole, noRole
}

func (s *sentence) nounRoles(end int, closes bool) (first, second role) {
	last, next := &s.ja[end-1], s.japanese(end)
	switch {
	case next.Base == "する" && last.Detail == "サ変接続", last.IsFunction():
		return noRole, noRole
	case jaform.IsStem(last):
		return stemRole, noRole
	case last.Detail == "非自立" && closes:
		return adverbRole, noRole
	case closes:
		return nounRole, adverbRole
	}
	return nounRole, noRole
}

func functionRole(last *japanese.Token, closes bool) role {
	switch {
	case last.Base == "ない" && last.POS == japanese.Auxiliary:
		return verbRole
	case !closes:
		return noRole
	case last.Surface == "の" || last.Surface == "な" && last.POS == japanese.Auxiliary:
		return modifierRole
	case last.POS == japanese.Auxiliary && last.Form != "仮定形" && last.Surface != "に":
		return noRole
	case last.Surface == "は" || last.Surface == "が" || last.Surface == "を" || last.Detail == "終助詞" || last.Detail == "並立助詞":
		return noRole
	}
	return adverbRole
}

// shape widens the linked English to a phrase that fits the role of the Japanese.
func (s *sentence) shape(ja, en stretch, r role) (match, bool) {
	m := match{ja: ja, en: en, head: phrasetable.Fixed, form: noForm}
	var ok bool
	switch r {
	case nounRole:
		m.literal = true
		ok = s.asNoun(&m) || ja.len() <= 2 && s.asAdjective(&m)
	case stemRole:
		ok = s.asAdjective(&m) || s.asNoun(&m) || s.asVerb(&m)
	case adjectiveRole:
		ok = s.asAdjective(&m) || s.asVerb(&m)
	case verbRole:
		ok = s.asVerb(&m) || s.asAttribute(&m)
	case attributeRole:
		m.literal = true
		ok = s.asAttribute(&m)
	case adverbRole:
		m.literal = true
		ok = s.asAdverbial(&m)
	case modifierRole:
		m.literal = true
		ok = s.asModifier(&m)
	}
	return m, ok
}

func (s *sentence) hasLooseJapanese(ja stretch) bool {
	for at := ja.start; at < ja.end; at++ {
		if s.jaWeight[at] >= light && s.jaStrength[at] == 0 {
			return true
		}
	}
	return false
}

// closeNoun extends en to the end of the noun phrase that it stops in, and
// reports whether it then ends at a chunk's end.
func (s *sentence) closeNoun(en *stretch) bool {
	inside := func() bool {
		last := &s.en[en.end-1]
		return s.english(en.end).isNoun() && (last.isNoun() || last.isAdjective() || last.Tag == "CD") ||
			last.isDeterminer() && s.english(en.end).isAdjective() || last.Tag == "PRP$"
	}
	for extra := 0; inside(); extra++ {
		if extra == 1 || !s.free(en.end) {
			return false
		}
		en.end++
	}
	last := &s.en[en.end-1]
	return s.english(en.end).Tag != "POS" && !last.isArticle() && !last.isNot() && !slices.Contains([]string{"CC", "MD", "WP", "WDT"}, last.Tag)
}

// firstHead returns the last noun of the noun phrase that en begins with, or -1.
func (s *sentence) firstHead(en stretch) int {
	head := -1
	for at := en.start; at < en.end; at++ {
		word := &s.en[at]
		switch {
		case word.isNoun():
			head = at
		case word.Tag == "POS":
			head = -1
		case head >= 0:
			return head
		case word.isAdjective(), word.isDeterminer(), word.Tag == "CD", word.Tag == "PDT", word.isParticiple() && s.english(at+1).isNoun():
		case word.isAdverb() && s.english(at+1).isAdjective():
		default:
			return -1
		}
	}
	return head
}

func (s *sentence) asNoun(m *match) bool {
	en := m.en
	if en.len() == 1 && s.en[en.start].Tag == "PRP" {
		m.class, m.whole = phrasetable.Noun, en
		return true
	}
	if before := s.english(en.start - 1); s.free(en.start-1) && (before.isNoun() || before.isAdjective()) && s.hasLooseJapanese(m.ja) {
		en.start--
	}
	complete := false
	if closed := en; s.closeNoun(&closed) && (closed == en || s.hasLooseJapanese(m.ja) || !s.en[en.end-1].isNoun()) {
		en, complete = closed, true
	}
	head := s.firstHead(en)
	if head < 0 || !complete && head != en.end-1 || s.en[en.end-1].isPreposition() || s.en[en.end-1].isParticiple() || s.hasMainVerb(stretch{head, en.end}) ||
		en != m.en && jaform.IsStem(&s.ja[m.ja.end-1]) {
		return false
	}
	m.class, m.en, m.head = phrasetable.Noun, en, head
	if complete {
		s.readDeterminer(m)
	}
	if s.en[head].isName() || head+1 < en.end && s.en[head+1].Tag == "CC" {
		m.head = phrasetable.Fixed
	}
	return true
}

// hasMainVerb reports a finite verb that no relative word or subject introduces.
func (s *sentence) hasMainVerb(en stretch) bool {
	for at := en.start; at < en.end; at++ {
		switch word := &s.en[at]; {
		case word.Tag == "WDT", word.Tag == "WP", word.Tag == "WRB", word.Tag == "PRP", word.Text == "that":
			return false
		case word.isFinite():
			return true
		}
	}
	return false
}

// readDeterminer notes the article and number that a noun phrase was given.
func (s *sentence) readDeterminer(m *match) {
	at := m.en.start - 1
	m.whole = m.en
	if s.en[m.en.start].isDeterminer() {
		return
	}
	before := s.english(at)
	if before.isAdjective() || before.isNoun() || before.Tag == "CD" || before.Tag == "POS" || before.isDeterminer() && !s.free(at) {
		m.whole = stretch{}
		return
	}
	if before.isDeterminer() {
		m.whole.start = at
	}
	singular, plural := phrasetable.Bare, phrasetable.Plural
	switch {
	case before.Text == "a" || before.Text == "an":
		singular = phrasetable.Indefinite
	case before.Text == "the":
		singular, plural = phrasetable.Definite, phrasetable.PluralDefinite
	case before.Tag == "PRP$":
		singular, plural = phrasetable.Owned, phrasetable.PluralOwned
	case before.isDeterminer() && before.Text != "some" && before.Text != "any":
		return
	}
	if m.form = singular; s.en[m.head].Tag == "NNS" {
		m.form = plural
	}
}

func (s *sentence) asAdjective(m *match) bool {
	en, at := m.en, m.en.start
	for at < en.end-1 && s.en[at].isAdverb() && !s.en[at].isNot() {
		at++
	}
	word := &s.en[at]
	stateLike := word.isParticiple() && en.len() == 1 && s.ja[m.ja.end-1].POS == japanese.Adjective
	if !word.isAdjective() && !stateLike || at < en.end-1 && (!s.en[at+1].isPreposition() || !s.closeNoun(&en)) {
		return false
	}
	if ending, _ := jaform.ParseEnding(s.ja[m.ja.end:]); ending.Negative != s.auxiliaries(en.start).negative {
		return false
	}
	m.class, m.en = phrasetable.Adjective, en
	return true
}

// asAttribute takes a verb before a noun for an adjective: 優れた, 異なる.
func (s *sentence) asAttribute(m *match) bool {
	last := &s.en[m.en.end-1]
	m.class = phrasetable.Adjective
	return s.japanese(m.ja.end).POS == japanese.Noun && s.english(m.en.end).isNoun() && (last.isAdjective() || last.isParticiple()) &&
		(m.en.len() == 1 || m.en.len() == 2 && s.en[m.en.start].isAdverb())
}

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

func (s *sentence) asAdverbial(m *match) bool {
	en := m.en
	m.class = phrasetable.Adverbial
	last := &s.ja[m.ja.end-1]
	if !slices.ContainsFunc(s.en[en.start:en.end], func(word EnglishWord) bool { return !word.isAdverb() && word.Tag != "UH" }) {
		return !s.en[en.end-1].isNot()
	}
	if !s.closeNoun(&en) {
		return false
	}
	for at, from := en.start-1, en.start; s.free(at) && from-at <= 4; at-- {
		word := &s.en[at]
		opened := s.en[en.start].isPreposition()
		if word.isPreposition() && (!opened || s.en[en.start].Text == "of") {
			en.start = at
		} else if !word.isDeterminer() && (word.Tag != "PRP" || opened) && (!word.isNoun() || s.en[at+1].Text != "of") {
			break
		}
	}
	m.en = en
	first := &s.en[en.start]
	switch {
	case s.en[en.end-1].isPreposition(), first.Text == "of" && en.len() > 2, first.Text == "that":
		return false
	case first.isPreposition(), first.Tag == "WRB", s.english(en.start+1).Text == "to" && !first.isVerb() && !first.isNoun():
		return true
	}
	// "every day", "a little"
	return (last.POS == japanese.Adverb || last.Detail == "副詞可能") && en.len() <= 3 && !s.hasMainVerb(en) && first.Tag != "VB" &&
		(en.len() > 1 || last.POS == japanese.Noun)
}

func (s *sentence) asModifier(m *match) bool {
	en := m.en
	if slices.ContainsFunc(s.en[en.start:en.end], func(word EnglishWord) bool { return word.isFinite() || word.isPreposition() }) {
		return false
	}
	next := s.english(en.end)
	if next.Tag == "POS" || next.Text == "of" {
		if s.english(en.start-1).isArticle() && next.Text == "of" {
			en.start--
		}
		en.end++
	} else if !next.isNoun() && !next.isAdjective() {
		return false
	}
	m.class, m.en = phrasetable.Modifier, en
	// What follows in English must be what the Japanese modifies.
	return slices.ContainsFunc(s.links, func(l link) bool {
		return l.ja >= m.ja.end && l.ja < m.ja.end+3 && l.en >= en.end && l.en < en.end+2
	})
}
