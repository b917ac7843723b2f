package mine

import (
	"cmp"
	"slices"

	"eisaku/japanese"
)

// link joins two words that translate each other.
type link struct {
	ja, en           int
	chance, strength float32
}

// sentence is one pair with its words aligned.
type sentence struct {
	ja    []japanese.Token
	opens []bool // by Japanese word, and true after the last
	en    []EnglishWord
	links []link

	jaWeight, enWeight     []weight
	jaStrength, enStrength []float32 // of each word's best link; 0 if it has none
}

// load fills s with a pair of the corpus, reusing its arrays.
func (s *sentence) load(c *Corpus, index int) {
	s.ja, s.opens, s.en, s.links = s.ja[:0], s.opens[:0], s.en[:0], s.links[:0]
	s.jaWeight, s.enWeight, s.jaStrength, s.enStrength = s.jaWeight[:0], s.enWeight[:0], s.jaStrength[:0], s.enStrength[:0]
	for _, id := range c.Japanese.ids(index) {
		word := &c.Japanese.Vocabulary[id]
		s.ja, s.opens = append(s.ja, word.Token), append(s.opens, word.Opens)
		s.jaWeight, s.jaStrength = append(s.jaWeight, japaneseWeight(&word.Token)), append(s.jaStrength, 0)
	}
	s.opens = append(s.opens, true)
	for _, id := range c.English.ids(index) {
		word := &c.English.Vocabulary[id]
		s.en, s.enWeight, s.enStrength = append(s.en, *word), append(s.enWeight, englishWeight(word)), append(s.enStrength, 0)
	}
}

// connect links the words on which both directions agree, best first, then
// grows those links to unlinked neighbours that one direction is sure of.
func (a *aligner) connect(s *sentence, index int) {
	s.load(a.corpus, index)
	var possible []link
	for i, c := range a.expect(index, true) {
		l := link{int(c.ja), int(c.en), a.forward[i] * a.backward[i], a.translations[c.translation].strength()}
		ja, en := s.jaWeight[l.ja], s.enWeight[l.en]
		if ja == function && en == function || min(ja, en) == function && l.strength < 0.08 {
			continue
		}
		if l.chance > 0.12 || max(a.forward[i], a.backward[i]) > 0.55 {
			possible = append(possible, l)
		}
	}
	// A content word must not lose its counterpart to a preposition that merely keeps it company.
	claim := func(l link) float32 {
		if min(s.jaWeight[l.ja], s.enWeight[l.en]) == function {
			return l.chance / 4
		}
		return l.chance
	}
	slices.SortFunc(possible, func(x, y link) int { return cmp.Compare(claim(y), claim(x)) })
	for _, l := range possible {
		if l.chance > 0.12 && s.jaStrength[l.ja] == 0 && s.enStrength[l.en] == 0 {
			s.add(l)
		}
	}
	for _, l := range possible {
		if (s.jaStrength[l.ja] == 0 || s.enStrength[l.en] == 0) && s.extends(l) {
			s.add(l)
		}
	}
}

func (s *sentence) add(l link) {
	s.links = append(s.links, l)
	s.jaStrength[l.ja], s.enStrength[l.en] = max(s.jaStrength[l.ja], l.strength), max(s.enStrength[l.en], l.strength)
}

// extends reports whether l shares a word with a link and adjoins its other word.
func (s *sentence) extends(l link) bool {
	return slices.ContainsFunc(s.links, func(old link) bool {
		return old.ja == l.ja && adjoin(s.enWeight, old.en, l.en) || old.en == l.en && adjoin(s.jaWeight, old.ja, l.ja)
	})
}

// adjoin reports whether at most two ignored words stand between two others.
func adjoin(weights []weight, a, b int) bool {
	a, b = min(a, b), max(a, b)
	return a < b && b-a <= 3 && !slices.ContainsFunc(weights[a+1:b], func(w weight) bool { return w != ignored })
}

// stretch is a run of words; end is exclusive.
type stretch struct{ start, end int }

func (s stretch) has(at int) bool { return s.start <= at && at < s.end }
func (s stretch) len() int        { return s.end - s.start }

// project returns the English that ja is linked to, if none of it is linked elsewhere.
func (s *sentence) project(ja stretch) (en stretch, ok bool) {
	en = stretch{len(s.en), 0}
	for _, l := range s.links {
		if ja.has(l.ja) {
			en = stretch{min(en.start, l.en), max(en.end, l.en+1)}
		}
	}
	return en, en.len() > 0 && !slices.ContainsFunc(s.links, func(l link) bool { return en.has(l.en) && !ja.has(l.ja) })
}

// free reports whether there is an English word at that place, linked to nothing.
func (s *sentence) free(at int) bool { return at >= 0 && at < len(s.en) && s.enStrength[at] == 0 }

// english returns the word at a place, or a mark beyond the ends.
func (s *sentence) english(at int) *EnglishWord {
	if at < 0 || at >= len(s.en) {
		return &EnglishWord{}
	}
	return &s.en[at]
}

func (s *sentence) japanese(at int) *japanese.Token {
	if at < 0 || at >= len(s.ja) {
		return &japanese.Token{POS: japanese.Symbol}
	}
	return &s.ja[at]
}
