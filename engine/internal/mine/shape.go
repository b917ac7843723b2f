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
