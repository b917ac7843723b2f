package main

import (
	"math/rand/v2"
	"slices"
	"strings"

	"eisaku/engine/internal/corrector"
	"eisaku/engine/internal/english"
)

// example is a sentence with errors, and for each word the labels that undo them.
type example struct {
	genre corrector.Genre
	words []corrector.Word
	marks []mark
}

type mark struct {
	change, insertion corrector.Label
	tag               string // in the clean sentence; empty if unknown
}

// spoiler makes the errors of a Japanese learner in clean sentences.
type spoiler struct {
	random     *rand.Rand
	lexicon    *lexicon
	confusions map[string][]confusion

	level   float64 // scales every error rate for the sentence in hand
	clean   []token
	spoilt  example
	missing corrector.Label // dropped from before the next word
}

// spoil returns the sentence with errors at level times the usual rates.
func (s *spoiler) spoil(clean []token, level float64) example {
	s.level, s.clean, s.spoilt, s.missing = level, clean, example{}, corrector.Keep
	for i := range clean {
		s.addStrayWord(i)
		if !s.spoilNounPhraseWord(i) && !s.spoilVerb(i) && !s.spoilSmallWord(i) && !s.addUnlabelledSlip(i) {
			s.write(i, clean[i].Text, corrector.Keep)
		}
	}
	s.mendCapital()
	return s.spoilt
}

func (s *spoiler) chance(percent float64) bool { return 100*s.random.Float64() < percent*s.level }

func (s *spoiler) oneOf(words string) string {
	list := strings.Fields(words)
	return list[s.random.IntN(len(list))]
}

// at returns token i, or an empty one outside the sentence.
func (s *spoiler) at(i int) token {
	if i < 0 || i >= len(s.clean) {
		return token{}
	}
	return s.clean[i]
}

func (t token) is(words ...string) bool    { return slices.Contains(words, t.lower) }
func (t token) tagged(tags ...string) bool { return slices.Contains(tags, t.tag) }
func (t token) isNoun() bool               { return strings.HasPrefix(t.tag, "NN") }
func (t token) isVerb() bool               { return strings.HasPrefix(t.tag, "VB") }

func (s *spoiler) write(i int, text string, change corrector.Label) {
	s.emit(corrector.Word{Text: text, Mention: s.clean[i].Mention}, change, s.clean[i].tag)
}

func (s *spoiler) emit(word corrector.Word, change corrector.Label, tag string) {
	s.spoilt.words = append(s.spoilt.words, word)
	s.spoilt.marks = append(s.spoilt.marks, mark{change, s.missing, tag})
	s.missing = corrector.Keep
}

// swap writes wrong in place of token i. It reports whether that made an error.
func (s *spoiler) swap(i int, wrong string, change corrector.Label) bool {
	t := s.clean[i]
	if wrong == "" || wrong == t.lower {
		return false
	}
	if i == 0 || !t.is("i") {
		wrong = english.MatchCase(t.Text, wrong)
	}
	if strings.EqualFold(wrong, "i") {
		wrong = "I"
	} else if len(t.Text) == 1 && i == 0 {
		wrong = english.Capitalised(strings.ToLower(wrong))
	}
	s.write(i, wrong, change)
	return true
}

// drop leaves token i out, unless a word is already missing there or none follows.
func (s *spoiler) drop(i int) bool {
	if s.missing != corrector.Keep || i+1 >= len(s.clean) {
		return false
	}
	s.missing = corrector.Label(corrector.Normalise(s.clean[i].Text))
	return true
}

// add writes a word that does not belong.
func (s *spoiler) add(word string) {
	if s.missing == corrector.Keep {
		s.emit(corrector.Word{Text: word}, corrector.Delete, "")
	}
}

// mendCapital moves the opening capital after a first word was added or dropped, as the writer would have.
func (s *spoiler) mendCapital() {
	words, first := s.spoilt.words, s.clean[0]
	if first.Text == first.lower || len(words) < 2 {
		return
	}
	if s.spoilt.marks[0].change == corrector.Delete && !first.tagged("NNP", "NNPS") && !first.is("i") && words[1].Text == english.Capitalised(strings.ToLower(words[1].Text)) {
		words[1].Text = strings.ToLower(words[1].Text)
	}
	words[0].Text = english.Capitalised(words[0].Text)
	if s.chance(1) {
		words[0].Text = strings.ToLower(words[0].Text)
	}
}

func (s *spoiler) addStrayWord(i int) {
	before := len(s.spoilt.words)
	s.addStrayPreposition(i)
	if len(s.spoilt.words) == before {
		s.addStrayArticle(i)
	}
	if len(s.spoilt.words) == before {
		s.addStrayAuxiliary(i)
	}
	if t := s.at(i); len(s.spoilt.words) == before && i > 0 && s.at(i-1).tag != "," {
		subjectEnds := t.tagged("VBZ", "VBP", "VBD", "MD") && s.at(i-1).isNoun()
		afterConjunction := s.at(i-1).is("but", "and", "because", "that", "although") && t.tagged("PRP", "DT")
		if subjectEnds && s.chance(0.7) || afterConjunction && s.chance(2) || t.is("that") && s.at(i-1).isVerb() && s.chance(2) {
			s.add(",")
		}
	}
}

// addUnlabelledSlip makes the errors that the network is not asked to mend but must read past.
func (s *spoiler) addUnlabelledSlip(i int) bool {
	t := s.clean[i]
	content := t.isNoun() || t.isVerb() && len(t.lower) > 3 || t.tagged("JJ", "RB")
	switch {
	case content && len(t.lower) > 4 && s.chance(1.5):
		cut := 1 + s.random.IntN(len(t.Text)-2)
		s.write(i, t.Text[:cut]+s.oneOf("a e i r l s")+t.Text[cut+s.random.IntN(2):], corrector.Keep)
	case content && t.Text == t.lower && len(s.lexicon.byTag[t.tag]) > 0 && s.chance(1):
		others := s.lexicon.byTag[t.tag]
		s.write(i, others[s.random.IntN(1+s.random.IntN(len(others)))], corrector.Keep)
	case t.tagged("NN", "NNS", "JJ") && s.chance(0.8):
		s.write(i, english.Capitalised(t.Text), corrector.Keep)
	case (t.tagged("NNP") || t.is("i")) && s.chance(2.5):
		s.write(i, t.lower, corrector.Keep)
	case content && s.chance(0.15):
		s.write(i, corrector.Placeholder, corrector.Keep)
	case t.tagged(".") && i == len(s.clean)-1 && len(s.spoilt.words) > 1 && s.missing == corrector.Keep && s.chance(3):
	default:
		return false
	}
	return true
}

// String shows each label in brackets.
func (e example) String() (text string) {
	for i, word := range e.words {
		if label := e.marks[i].insertion; label != corrector.Keep {
			text += "[+" + string(label) + "] "
		}
		text += word.Text
		if label := e.marks[i].change; label != corrector.Keep {
			text += "[" + string(label) + "]"
		}
		text += " "
	}
	return text
}
