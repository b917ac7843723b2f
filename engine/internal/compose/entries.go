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
	glossed           float64 // the glossary's
	own               bool
}

// gather joins the entries of every table and of the glossary for a key, and counts the sentences behind them.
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
	for _, e := range glossary()[key] {
		r := find(&e)
		r.glossed, r.Forms = e.Share, e.Forms
	}
	return all, sentences
}

// entries returns the phrases that the packs and the glossary have for a key.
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
		if isMisleading(key, &r, renderings) {
			continue
		}
		chance := trust*r.Share + (1-trust)*r.listed
		switch {
		case r.glossed > 0:
			chance = r.glossed
		case len(glossary()[key]) > 0:
			chance *= overruled
		case s.isFragment(&r, renderings):
			chance *= partial
		}
		p := phrase{words: r.wordsFor(key), class: r.Class, head: r.Head, origin: Listed, count: r.Count, glossed: r.glossed > 0, evidence: r.evidence(chance)}
		if r.Count > 0 {
			p.origin = Seen
		}
		s.describe(&p, r.Forms)
		found = append(found, p)
	}
	s.known[key] = found
	return found
}

func (r *rendering) evidence(chance float64) (e Evidence) {
	if r.own {
		e[own], chance = float32(r.Share*r.Support), max(chance, r.Share/2)
	}
	e[share], e[listed], e[pieces] = logOf(chance), logOf(1+r.listed/0.03), 1
	switch {
	case r.glossed > 0:
	case r.Count == 0:
		e[unseen] = 1
	case r.Count == 1:
		e[seenOnce] = 1
		fallthrough
	default:
		e[back], e[support] = logOf(r.Back+0.01), logOf(r.Support+0.01)
	}
	return e
}

// wordsFor cuts a translation into words. An owner that the Japanese does not name was only the subject of the mined sentence.
func (r *rendering) wordsFor(key string) []string {
	words := strings.Split(r.Text, " ")
	if !r.isMinedOnly() || strings.ContainsAny(key, "私僕俺我君彼") || containsAny(key, "わたし ぼく あなた お前 われ その") {
		return words
	}
	if r.Class != phrasetable.Verb && !strings.Contains(key, "自分") {
		return words
	}
	for i, word := range words {
		owns := r.Class == phrasetable.Modifier || i+1 < len(words) && !isPreposition(words[i+1]) && !isDeterminer(words[i+1]) && words[i+1] != phrasetable.SlotX
		if owns && among(word, "his her their its your my our") {
			words[i] = "one's"
		}
	}
	return words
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
	if p.class == phrasetable.Noun && among(p.headWord(), kinNouns) {
		p.lean(phrasetable.Bare, 0.02)
		p.lean(phrasetable.Definite, 0.3)
		p.lean(phrasetable.Indefinite, 0.4)
	}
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
