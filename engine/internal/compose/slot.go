package compose

import (
	"slices"
	"strings"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/ngram"
)

// shape is a kind of English that can stand in a slot.
type shape uint8

const (
	asNoun shape = iota
	asFinite
	asBase
	asInfinitive
	asGerund
	asParticiple
	asAdjective
	asAdverbial
	asModifier
	asClause
	shapes
)

// misfit is the cost of a shape that a slot does not ask for.
const misfit = 6

const (
	subordinators = "that because if when while although though but so whether since unless where why how what as whenever until before after once"
	conjunctions  = "because if when while although though unless" // those that are no prepositions
	gerundVerbs   = "enjoy finish stop keep mind avoid consider suggest practice practise quit imagine recommend miss deny admit go regret risk resist"
	givingVerbs   = "give send show buy teach tell lend bring ask offer"
	sayingVerbs   = "think say know believe hope hear find feel guess suppose wish mean show suggest realize tell claim report sure afraid"
	pastCues      = "yesterday ago last recently suddenly finally"
	habitCues     = "always often usually sometimes never every seldom rarely generally normally if when"
	futureCues    = "tomorrow next someday"
)

// slot is a place in an English sentence, and what its neighbours demand.
type slot struct {
	counts      *ngram.Counts
	left, right []english.Token // tagged
	costs       [shapes]float32 // how badly each shape fits, as a negative log chance
	alone       bool            // there is no sentence, so dictionary forms are wanted

	person        person // of the subject, for "one's" and for a verb that needs one
	agrees        string // the pronoun that a finite verb agrees with
	past, future  bool
	habitual      bool
	everyTime     bool // "every morning", "always"
	bare          bool // the noun phrase has begun, so it takes no article
	number        number
	isSubject     bool
	gerundSubject bool   // all that stands before the slot is "Studying abroad" or the like
	ofThing       bool   // the subject is neither a person nor an animal
	subjectWord   string // the head of the subject, in lower case
	complement    bool   // it says what the subject is, becomes or feels
	wantsSubject  bool   // a conjunction has opened a clause that is still empty
	negated       bool   // the sentence has its "not"
	hasModal      bool
	objectNext    bool // a noun phrase follows
	capital       bool
}

func isVerbOrModal(t english.Token) bool { return t.IsVerb() || t.Tag == "MD" }

// readSlot tags the sentence around a gap and works out what may fill it. conjugates says that the Japanese ends as a predicate does.
func readSlot(tagger *english.Analyzer, counts *ngram.Counts, before, after string, conjugates bool) *slot {
	const gap, reach = "名詞", 400
	before, after = strings.ToValidUTF8(before[max(0, len(before)-reach):], " "), strings.ToValidUTF8(after[:min(len(after), reach)], " ")
	s := &slot{counts: counts}
	for _, sentence := range english.Split(before + " " + gap + " " + after) {
		at := slices.IndexFunc(sentence.Tokens, func(t english.Token) bool { return t.End > len(before)+1 })
		if at >= 0 {
			tagger.Tag(sentence)
			s.left, s.right = sentence.Tokens[:at], sentence.Tokens[at+1:]
			break
		}
	}
	s.alone = len(s.left)+len(s.right) == 0
	s.capital = !s.alone && (len(s.left) == 0 || s.opensQuotation()) && slices.ContainsFunc(s.right, func(t english.Token) bool { return t.Kind == english.Punct })
	s.capital = s.capital || len(s.left) == 0 && len(s.right) > 1
	if conjugates {
		s.findMissingSubject()
	}
	s.readCues()
	s.readSubject()
	s.readOwner()
	s.readAgent()
	s.readShapes()
	s.readNumber()
	return s
}

// opensQuotation reports an opening quote that starts the sentence or follows a comma.
func (s *slot) opensQuotation() bool {
	n := len(s.left)
	return among(s.left[n-1].Text, `" ' (`) && (n == 1 || s.left[n-2].Text == "," && s.left[n-1].Tag == "``")
}

func (s *slot) next() english.Token {
	if len(s.right) == 0 {
		return english.Token{}
	}
	return s.right[0]
}

// previous returns the place of the last word that is no adverb or quote, or -1.
func (s *slot) previous() int {
	at := len(s.left) - 1
	for at >= 0 && (s.left[at].Tag == "RB" && s.left[at].Lower != "please" && s.left[at].Lower != "there" || s.left[at].Tag == "``") {
		at--
	}
	return at
}

// clauseStart returns where the clause that holds the word at a place begins.
func (s *slot) clauseStart(at int) int {
	for ; at >= 0; at-- {
		t := s.left[at]
		opens := among(t.Lower, subordinators) && t.Tag != "DT" && t.Tag != "RB" && (!among(t.Lower, "as before after until since") || at+1 < len(s.left) && s.left[at+1].Tag == "PRP")
		if opens || among(t.Text, ", ; : (") || t.Tag == "``" || t.Tag == "CC" && at+1 < len(s.left) && s.left[at+1].Tag == "PRP" {
			break
		}
	}
	return at + 1
}

func (s *slot) readCues() {
	for _, t := range slices.Concat(s.left, s.right) {
		s.past = s.past || t.Tag == "VBD" || among(t.Lower, pastCues)
		s.future = s.future || among(t.Lower, futureCues)
		s.everyTime = s.everyTime || among(t.Lower, "every always usually")
		s.habitual = s.habitual || among(t.Lower, habitCues) || t.Tag == "VBZ" || t.Tag == "VBP"
	}
	for _, t := range s.left[max(s.previous(), 0):] {
		s.negated = s.negated || among(t.Lower, "not n't never")
		s.hasModal = s.hasModal || t.Tag == "MD"
	}
	if at := s.previous(); at > 0 && s.left[at].Lower == "to" && s.left[at-1].Lower == "not" {
		s.negated = true
	}
	next := s.next()
	s.objectNext = next.Tagged("DT", "PRP", "PRP$", "CD", "JJ") || next.IsNoun()
	s.objectNext = s.objectNext && !among(next.Lower, "every last next yesterday today tomorrow tonight")
	if next.Lower == "this" && len(s.right) > 1 && among(s.right[1].Lower, "morning afternoon evening week weekend month year time") {
		s.objectNext = false
	}
}

func (s *slot) readNumber() {
	at := len(s.left) - 1
	for at >= 0 && (s.left[at].Tagged("JJ", "JJR", "JJS", "RB", "RBS", "``") && numberOf(s.left[at].Lower) == anyNumber || s.bare && s.left[at].Tagged("NN", "NNP", "VBN")) {
		at--
	}
	word := func(at int) string {
		if at < 0 {
			return ""
		}
		return s.left[at].Lower
	}
	switch {
	case at >= 0 && s.bare && numberOf(word(at)) != anyNumber && (s.left[at].Tag != "CD" || len(word(at)) != len("2024")):
		s.number = numberOf(word(at))
	case word(at-1) == "of" && among(word(at-2), "one each many several both"), word(at) == "of" && among(word(at-1), "one number numbers couple hundreds thousands millions"):
		s.number = plural
	case word(at-1) == "there" && among(word(at), "are were"), word(at) == "among", word(at-1) == "among":
		s.number = plural
	case word(at-1) == "there" && among(word(at), "is was 's"), s.complement && among(s.person.subject, "I he she") && !s.next().IsNoun():
		s.number = singular
	}
	if verb := slices.IndexFunc(s.right, func(t english.Token) bool { return t.Tag != "RB" }); verb >= 0 && s.isSubject {
		switch t := s.right[verb]; {
		case t.Tag == "VBZ" || t.Lower == "was":
			s.number = singular
		case t.Tag == "VBP" || t.Lower == "were":
			s.number = plural
		}
	}
}

// context returns the lower-case words that the counts see on each side.
func (s *slot) context() (left, right []string) {
	const reach = 3
	if len(s.left) < reach && !s.alone {
		left = append(left, ngram.Start)
	}
	for _, t := range s.left[max(0, len(s.left)-reach):] {
		left = append(left, t.Lower)
	}
	for _, t := range s.right[:min(len(s.right), reach-1)] {
		right = append(right, t.Lower)
	}
	return left, right
}
