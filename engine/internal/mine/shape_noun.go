package mine

import (
	"slices"

	"eisaku/engine/internal/jaform"
	"eisaku/engine/internal/phrasetable"
)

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
