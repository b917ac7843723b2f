package mine

import (
	"math"
	"slices"
	"strings"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/jaform"
	"eisaku/engine/internal/phrasetable"
	"eisaku/japanese"
)

// Limits in words. A pattern's slots count as one word each.
const (
	longestMatch    = 13
	longestJapanese = 7
	longestEnglish  = 7
)

// matches finds the phrases of an aligned pair, shortest first for each start.
// It calls missed with each run of Japanese that could have had one.
func (s *sentence) matches(missed func(key string)) []match {
	var found []match
	for start := range s.ja {
		if !s.canStart(start) {
			continue
		}
		for end := start + 1; end <= min(start+longestMatch, len(s.ja)); end++ {
			last := &s.ja[end-1]
			if last.POS == japanese.Symbol || last.Surface == "は" && s.opens[end] || !s.opens[start] && s.opens[end-1] && end > start+1 {
				break
			}
			first, second := s.roles(end)
			ja, before := stretch{start, end}, len(found)
			if first == noRole || !s.isPhrase(ja, first) {
				continue
			}
			en, ok := s.project(ja)
			if en.len() > longestMatch {
				break
			}
			if ok {
				found = s.appendShaped(found, ja, en, second, first)
			}
			if len(found) == before && ja.len() <= longestJapanese {
				missed(jaform.Key(s.ja[start:end]))
			}
		}
	}
	return found
}

func (s *sentence) appendShaped(found []match, ja, en stretch, roles ...role) []match {
	for _, r := range roles {
		if m, ok := s.shape(ja, en, r); ok && !s.hasMarks(m.en) {
			found = append(found, m)
		}
	}
	return found
}

func (s *sentence) canStart(at int) bool {
	word := &s.ja[at]
	return word.POS != japanese.Symbol && !word.IsFunction() && !jaform.IsSuffix(word) && word.Detail != "非自立" &&
		(s.opens[at] || word.POS == japanese.Noun && (word.Detail != "数" || s.ja[at-1].Detail != "数"))
}

// isPhrase rejects a run that begins with the tail of a predicate, or has a
// complement whose predicate lies beyond it, as 財産を株 does.
func (s *sentence) isPhrase(ja stretch, r role) bool {
	if first := &s.ja[ja.start]; first.POS == japanese.Verb && s.jaWeight[ja.start] < heavy && ja.len() > 1 {
		return false
	}
	waiting := false
	for at := ja.start + 1; at < ja.end; at++ {
		word, before := &s.ja[at], &s.ja[at-1]
		switch {
		case word.POS == japanese.Verb, word.POS == japanese.Adjective, jaform.IsStem(word), word.Base == "ない":
			waiting = false
		case !s.opens[at]:
		case before.POS == japanese.Particle:
			joins := before.Detail == "並立助詞" || before.Surface == "の" || before.Surface == "と" || before.Subdetail == "連語" && !strings.HasSuffix(before.Surface, "て")
			waiting = waiting || !joins
		case before.POS == japanese.Noun, before.POS == japanese.Adverb && r != adverbRole:
			waiting = true
		}
	}
	return !waiting
}

func (s *sentence) hasMarks(en stretch) bool {
	return slices.ContainsFunc(s.en[en.start:en.end], func(word EnglishWord) bool { return word.isMark() })
}

// finding is a match written out as a key and its English.
type finding struct {
	key, text string
	class     phrasetable.Class
	head      int
	form      phrasetable.Form
	support   float32 // the geometric mean of the words' link strengths
	weakest   float32
	loose     int // words with no counterpart
	content   int // Japanese content words
	named     bool
}

// looseStrength is the link strength of a word that has none.
const looseStrength = 0.01

// write makes a finding of m, with slots in place of some noun phrases.
// It fails for what belongs to this one sentence, such as names.
func (s *sentence) write(m *match, slots ...*match) (finding, bool) {
	f := finding{class: m.class, head: phrasetable.Fixed, form: m.form, weakest: 1}
	var logSum float64
	weighed := 0
	weigh := func(w weight, strength float32) {
		if w == heavy && strength == 0 {
			f.loose++
			strength = looseStrength
		}
		if w >= light && strength > 0 {
			logSum, weighed, f.weakest = logSum+math.Log(float64(strength)), weighed+1, min(f.weakest, strength)
		}
	}
	if !s.writeJapanese(&f, m, slots, weigh) || !s.writeEnglish(&f, m, slots, weigh) {
		return f, false
	}
	f.support = float32(math.Exp(logSum / float64(max(weighed, 1))))
	return f, true
}

func slotMarks() [2]string { return [2]string{phrasetable.SlotX, phrasetable.SlotY} }

func (s *sentence) writeJapanese(f *finding, m *match, slots []*match, weigh func(weight, float32)) bool {
	var key strings.Builder
	length := 0
	for at := m.ja.start; at < m.ja.end; at++ {
		word := &s.ja[at]
		if length++; length > longestJapanese {
			return false
		}
		if i := slices.IndexFunc(slots, func(slot *match) bool { return slot.ja.start == at }); i >= 0 {
			key.WriteString(slotMarks()[i])
			at = slots[i].ja.end - 1
			continue
		}
		if jaform.IsPerson(word) || word.Surface == "X" || word.Surface == "トム" {
			return false
		}
		if at == m.ja.end-1 && !m.literal {
			key.WriteString(word.Base)
		} else {
			key.WriteString(word.Surface)
		}
		weigh(s.jaWeight[at], s.jaStrength[at])
		if s.jaWeight[at] >= light {
			f.content++
		}
		f.named = f.named || word.Detail == "数" && word.Surface[0] <= '9' || word.Detail == "代名詞" || word.Detail == "固有名詞"
	}
	f.key = key.String()
	return true
}

func (s *sentence) writeEnglish(f *finding, m *match, slots []*match, weigh func(weight, float32)) bool {
	var words []string
	if m.withBe {
		words, f.head = append(words, "be"), 0
	}
	for at := m.en.start; at < m.en.end; at++ {
		word := &s.en[at]
		if i := slices.IndexFunc(slots, func(slot *match) bool { return max(slot.whole.start, m.en.start) == at }); i >= 0 {
			if slots[i].whole.has(m.head) || m.class == phrasetable.Noun && at == m.en.start {
				return false
			}
			words, at = append(words, slotMarks()[i]), slots[i].whole.end-1
			continue
		}
		text := word.Text
		switch {
		case word.isPlaceholder(), word.isName() && len(text) > 4 && text == strings.ToUpper(text):
			return false
		case at == m.head:
			text, f.head = headText(word, len(words))
		case word.Tag == "PRP$" && s.free(at), word.Tag == "PRP$" && s.english(at+1).Text == "own":
			text = "one's"
		case word.Tag == "PRP" && strings.Contains(text, "sel"):
			text = "oneself"
		case word.Tag == "PRP" && s.free(at) && m.class != phrasetable.Adverbial:
			return false
		}
		if word.Tag != "PRP" || !s.free(at) {
			weigh(s.enWeight[at], s.enStrength[at])
		}
		f.named = f.named || word.isName()
		words = append(words, text)
	}
	f.text = strings.Join(words, " ")
	return len(words) <= longestEnglish && strings.Count(f.text, phrasetable.SlotX)+strings.Count(f.text, phrasetable.SlotY) == len(slots)
}

// headText returns the uninflected head and its place, or Fixed if it cannot be inflected back.
func headText(word *EnglishWord, place int) (string, int) {
	switch {
	case word.isVerb():
		return word.Lemma, place
	case word.Tag != "NNS":
		return word.Text, place
	case english.Plural(word.Lemma) == word.Text && word.Lemma != word.Text:
		return word.Lemma, place
	}
	return word.Text, phrasetable.Fixed
}

// findings writes out each match, and the patterns it makes when the one or
// two noun phrases that open its Japanese become slots.
func (s *sentence) findings(matches []match) []finding {
	var found []finding
	keep := func(f finding, ok bool) {
		if ok && !slices.ContainsFunc(found, func(old finding) bool { return old.key == f.key && old.text == f.text && old.class == f.class }) {
			found = append(found, f)
		}
	}
	for i := range matches {
		m := &matches[i]
		if m.class != phrasetable.Noun || s.en[m.en.start].Tag != "PRP" {
			keep(s.write(m))
		}
		if m.class == phrasetable.Modifier {
			continue
		}
		for _, x := range s.fillers(matches, m, m.ja.start) {
			keep(s.write(m, x))
			for _, y := range s.fillers(matches, m, x.ja.end+1) {
				if x.whole.end <= y.whole.start || y.whole.end <= x.whole.start {
					keep(s.write(m, x, y))
				}
			}
		}
	}
	return found
}

// fillers returns the noun phrases inside m that begin at start and end before a particle.
func (s *sentence) fillers(matches []match, m *match, start int) []*match {
	var fillers []*match
	for i := range matches {
		f := &matches[i]
		if f.ja.start == start && f.ja.end < m.ja.end && s.opens[start] && f.whole.len() > 0 &&
			s.ja[f.ja.end].POS == japanese.Particle && f.en.start >= m.en.start && f.whole.end <= m.en.end {
			fillers = append(fillers, f)
		}
	}
	return fillers
}
