package compose

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"eisaku/engine/internal/jaform"
	"eisaku/engine/internal/phrasetable"
	"eisaku/japanese"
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
			if r.own = r.own || !table.Pack.BuiltIn; r.Forms == (phrasetable.Forms{}) {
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

// isTitleCased reports a common word that has its capital from the names it was mined in: 寺 as "Temple".
func isTitleCased(r *rendering, all []rendering) bool {
	lower := strings.ToLower(r.Text)
	return r.isMinedOnly() && lower != r.Text && slices.ContainsFunc(all, func(other rendering) bool { return other.Text == lower })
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

// lexical adds what is known of a run of words as a whole.
func (c *chart) lexical(start, end int) {
	words := c.words[start:end]
	literal, key := jaform.Literal(words), jaform.Key(words)
	if pronoun := pronounFor(literal); pronoun != "" {
		c.add(phrase{words: []string{pronoun}, head: phrasetable.Fixed, closed: true, pronoun: true, origin: Listed})
		if literal != "それ" {
			return
		}
	}
	if word := askingWords()[literal]; word != nil && c.asks() {
		class := either(word[0].words[0] == "why", phrasetable.Adverbial, phrasetable.Noun)
		c.add(phrase{words: word[0].words, class: class, head: phrasetable.Fixed, closed: true, pronoun: true, origin: Listed})
		return
	}
	if word := map[string]string{"これ": "this", "あれ": "that"}[literal]; word != "" && end < len(c.words) && among(c.words[end].Surface, "は が を") {
		c.add(phrase{words: []string{word}, head: phrasetable.Fixed, origin: Listed}.closedName())
		return
	}
	if literal == "今日は" && end < len(c.words) {
		return // the topic "today", not the greeting
	}
	if c.numeral(start, end) || len(c.words) > 1 && utf8.RuneCountInString(key) == 1 && jaform.IsHiragana(key) {
		return
	}
	// Inside a phrase these are grammar, which the rules handle.
	formal := len(c.words) > 1 && words[0].Detail == "非自立" && among(literal, "ため 為 よう こと 事 はず わけ ところ うち")
	for _, p := range c.entries(literal) {
		c.add(p.with(either(formal || c.saysOnlyTheNoun(&p, start, end) || len(words) == 1 && c.isStrayKana(&p, literal), 0.03, 1)))
	}
	if key != literal {
		c.addPredicates(key, 1)
	}
	if at := slices.IndexFunc(words, func(w japanese.Token) bool { return w.Surface == "の" }); at > 0 && at == len(words)-2 && words[at+1].POS == japanese.Adjective {
		c.addPredicates(jaform.Literal(words[:at])+"が"+words[at+1].Base, 0.5) // 背の高い
	}
	if n := len(words); n >= 3 && words[n-1].Base == "する" && words[n-2].Surface == "を" {
		c.addPredicates(jaform.Literal(words[:n-2])+"する", 0.5)
	}
	if len(words) == 1 {
		c.languageName(&words[0])
		c.spelledOtherwise(&words[0])
	}
}

func (c *chart) addPredicates(key string, chance float64) {
	for _, p := range c.entries(key) {
		if p.class == phrasetable.Verb || p.class == phrasetable.Adjective {
			c.add(p.with(chance))
		}
	}
}

// spelledOtherwise adds what a word means under its usual spelling, or the word itself if it is a name.
func (c *chart) spelledOtherwise(word *japanese.Token) {
	name := phrase{words: []string{word.Surface}, head: phrasetable.Fixed, origin: Composed}
	switch reading := japanese.Hiragana(word.Base); {
	case word.POS == japanese.Symbol:
		return
	case !japanese.Contains(word.Surface):
	case word.Detail == "固有名詞" && !strings.ContainsFunc(word.Surface, isKana) && romanized(word.Reading) != "":
		name.words[0] = romanized(word.Reading)
		if !jaform.IsPerson(word) {
			name.evidence[grammar] = logOf(0.1)
		}
	case jaform.IsHiragana(reading) && (reading == word.Base || len(c.found) == 0 && utf8.RuneCountInString(reading) <= 4):
		spellings := c.spellings(reading)
		all := 0.0
		for _, spelling := range spellings {
			all += spelling.Share
		}
		for _, spelling := range spellings[:min(len(spellings), 4)] {
			for _, p := range c.entries(spelling.Text) {
				inflects := p.class == phrasetable.Verb || p.class == phrasetable.Adjective
				if spelling.Text != word.Base && (inflects || word.Conjugation == "") {
					c.add(p.with(0.4 * spelling.Share / all))
				}
			}
		}
		return
	default:
		return
	}
	name.evidence[pieces] = 1
	c.describe(&name, phrasetable.Forms{})
	c.add(name)
}

func isKana(r rune) bool { return unicode.In(r, unicode.Hiragana, unicode.Katakana) }

// fromPatterns fills the patterns that cover a run: a noun phrase, a particle,
// perhaps a second noun phrase or an adverbial, and the rest.
func (c *chart) fromPatterns(start, end int) {
	for split := start + 1; split < end; split++ {
		if c.words[split].POS != japanese.Particle || len(c.at(start, split, phrasetable.Noun)) == 0 {
			continue
		}
		xs, particle := c.objects(start, split), c.words[split].Surface
		for _, p := range c.patternsFor("", split, end) {
			for i := range top(xs, mostPairs) {
				c.addIf(filled(p, &xs[i], nil))
			}
		}
		for second := split + 2; second < end; second++ {
			if ys := c.at(split+1, second, phrasetable.Noun); len(ys) > 0 && c.words[second].POS == japanese.Particle {
				for _, p := range top(c.patternsFor(particle+phrasetable.SlotY, second, end), 4) {
					pairs(xs, c.objects(split+1, second), func(x, y *phrase) { c.addIf(filled(p, x, y)) })
				}
			}
			if between := c.at(split+1, second, phrasetable.Adverbial); len(between) > 0 {
				for _, p := range top(c.patternsFor(particle, second, end), 3) {
					pairs(top(xs, 5), top(between, 3), func(x, adverbial *phrase) {
						if verb, ok := filled(p, x, nil); ok && verb.class == phrasetable.Verb {
							c.addAdverbial(&verb, adverbial)
						}
					})
				}
			}
		}
	}
}

// patternsFor returns the patterns whose key is a slot, lead, and a run of words.
func (c *chart) patternsFor(lead string, start, end int) []phrase {
	const longest = 6
	if end-start > longest {
		return nil
	}
	words := c.words[start:end]
	literal, key := phrasetable.SlotX+lead+jaform.Literal(words), phrasetable.SlotX+lead+jaform.Key(words)
	found := slices.Clone(c.entries(literal))
	if key != literal {
		for _, p := range c.entries(key) {
			if p.class == phrasetable.Verb || p.class == phrasetable.Adjective {
				found = append(found, p)
			}
		}
	}
	for i := range found {
		found[i].pattern = phrasetable.Readable(key) + " → " + phrasetable.Readable(strings.Join(c.slot.resolved(found[i].words), " "))
	}
	return top(found, beam)
}

// filled puts dressed nouns in a pattern's slots.
func filled(pattern phrase, x, y *phrase) (phrase, bool) {
	p := pattern
	for i, noun := range []*phrase{x, y} {
		at := slices.Index(p.words, []string{phrasetable.SlotX, phrasetable.SlotY}[i])
		if noun == nil || at < 0 {
			p.origin, p.count, p.pattern = Patterned, pattern.count, pattern.pattern
			return p, noun == nil && at < 0
		}
		if noun.pronoun && p.class == phrasetable.Noun && at > 0 && p.words[at-1] == "of" || p.class == phrasetable.Noun && isFeature(noun) {
			return p, false
		}
		p = p.with(1, noun)
		p.evidence[patterns] = pattern.evidence[patterns] + 1
		p.replace(at, noun.last())
		p.insert(at, noun.words[:len(noun.words)-1]...)
		if noun.pronoun && p.class == phrasetable.Verb && at == p.head+2 && among(p.words[at-1], "up down out off away back") {
			p.words[at-1], p.words[at] = p.words[at], p.words[at-1]
		}
	}
	p.origin, p.count, p.pattern = Patterned, pattern.count, pattern.pattern
	return p, true
}
