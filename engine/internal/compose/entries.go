package compose

import (
	"slices"
	"strings"

	"eisaku/engine/internal/phrasetable"
)

// rendering is what all the packs say of one translation.
type rendering struct {
	phrasetable.Entry         // Share is the corpora's
	listed            float64 // the dictionary's share
	own               bool
}

// gather joins the entries of every table for a key, and counts the sentences behind them.
func (s *search) gather(key string) (all []rendering, sentences int) {
	find := func(e *phrasetable.Entry) *rendering {
		at := slices.IndexFunc(all, func(r rendering) bool { return r.Text == e.Text && r.Class == e.Class })
		if at < 0 {
			at, all = len(all), append(all, rendering{Entry: phrasetable.Entry{Text: e.Text, Class: e.Class, Head: e.Head}})
		}
		return &all[at]
	}
	for _, table := range s.tables {
		for _, e := range table.Get(phrasetable.Phrases, key) {
			r := find(&e)
			sentences += e.Count
			r.Count, r.Share, r.Back, r.Support = r.Count+e.Count, max(r.Share, e.Share), max(r.Back, e.Back), max(r.Support, e.Support)
			r.own = r.own || !table.Pack.BuiltIn
			if r.Forms == (phrasetable.Forms{}) {
				r.Forms = e.Forms
			}
		}
		if table.Pack.BuiltIn && !phrasetable.IsPattern(key) {
			for _, e := range table.Get(phrasetable.Dictionary, key) {
				find(&e).listed = e.Share
			}
		}
	}
	return all, sentences
}

// entries returns the phrases that the packs have for a key.
func (s *search) entries(key string) []phrase {
	if found, ok := s.known[key]; ok {
		return found
	}
	renderings, sentences := s.gather(key)
	// The dictionary counts as a few sentences; without one, a little is kept for the unseen.
	trust := float64(sentences) / (float64(sentences) + 0.7)
	if slices.ContainsFunc(renderings, func(r rendering) bool { return r.listed > 0 }) {
		trust = min(float64(sentences)/(float64(sentences)+4), 0.8)
	}
	found := make([]phrase, 0, len(renderings))
	for _, r := range renderings {
		p := phrase{words: strings.Split(r.Text, " "), class: r.Class, head: r.Head, origin: Listed, count: r.Count}
		// "Why don't we" and the like make a few sentences show a negative as its opposite.
		lostNegation := r.Class == phrasetable.Verb && strings.HasSuffix(key, "ない") && r.isMinedOnly()
		if slices.Contains(p.words, "") || lostNegation || isTitleCased(&r, renderings) || addsToAnother(&r, renderings) {
			continue
		}
		if strings.HasPrefix(key, "自分") && r.isMinedOnly() && among(p.words[0], "his her their its your my our") {
			p.words[0] = "one's"
		}
		chance := trust*r.Share + (1-trust)*r.listed
		if s.isFragment(&r, renderings) {
			chance *= partial
		}
		if r.own {
			p.evidence[own], chance = float32(r.Share*r.Support), max(chance, r.Share/2)
		}
		p.evidence[share], p.evidence[listed], p.evidence[pieces] = logOf(chance), logOf(1+r.listed/0.03), 1
		switch r.Count {
		case 0:
			p.evidence[unseen] = 1
		case 1:
			p.evidence[seenOnce] = 1
			fallthrough
		default:
			p.origin, p.evidence[back], p.evidence[support] = Seen, logOf(r.Back+0.01), logOf(r.Support+0.01)
		}
		s.describe(&p, r.Forms)
		found = append(found, p)
	}
	s.known[key] = found
	return found
}

// describe fills in what composition needs to know of a new phrase.
func (s *search) describe(p *phrase, seen phrasetable.Forms) {
	switch p.class {
	case phrasetable.Noun:
		p.describeNoun()
		p.forms = usualForms(p)
		if p.head != phrasetable.Fixed {
			p.forms = s.nounForms(p)
		}
		if p.narrowed {
			p.lean(phrasetable.Definite, 1.6)
			p.lean(phrasetable.Owned, 0.15)
		}
	case phrasetable.Verb:
		p.describeVerb()
		p.forms = blend([phrasetable.FormCount]float32{0.45, 0.35, 0.2}, 2, s.habit(p.words[p.head], p.class))
	}
	p.forms = blend(p.forms, 5, seen)
}

func (s *search) habit(lemma string, class phrasetable.Class) phrasetable.Forms {
	entries, ok := s.habits[lemma]
	if !ok {
		for _, table := range s.tables {
			entries = append(entries, table.Get(phrasetable.Habits, lemma)...)
		}
		s.habits[lemma] = entries
	}
	if at := slices.IndexFunc(entries, func(e phrasetable.Entry) bool { return e.Class == class }); at >= 0 {
		return entries[at].Forms
	}
	return phrasetable.Forms{}
}

// predicatesFor returns the verbs and adjectives of a key, which alone can stand for an inflected word.
func (s *search) predicatesFor(key string) []phrase {
	return slices.DeleteFunc(slices.Clone(s.entries(key)), func(p phrase) bool { return !p.isPredicate() })
}
