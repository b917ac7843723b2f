package compose

import (
	"slices"

	"eisaku/engine/internal/english"
)

// findMissingSubject retags the word before the slot as a noun, if the tagger made a verb of it only for want of another:
// "Cherry blossoms …". A gerund that opens a sentence with no other verb is a noun too.
func (s *slot) findMissingSubject() {
	if len(s.left) == 0 || slices.ContainsFunc(s.right, english.Token.IsFinite) {
		return
	}
	last := &s.left[len(s.left)-1]
	if slices.ContainsFunc(s.left[:len(s.left)-1], func(t english.Token) bool { return t.IsFinite() || t.Tagged("PRP", "TO") }) {
		return
	}
	asNoun, _ := s.counts.Sum([]string{"the", "of", "and"}, []string{last.Lower})
	asVerb, _ := s.counts.Sum([]string{"he", "she", "it", "who"}, []string{last.Lower})
	if isPlural(last.Lower) && !last.IsNoun() && last.Tag != "IN" && last.Tag != "RB" && asNoun >= 4*asVerb {
		last.Tag = "NNS"
	}
	if first := &s.left[0]; first.Tag == "VBG" && !slices.ContainsFunc(s.left, func(t english.Token) bool { return t.IsFinite() || t.Text == "," }) &&
		!slices.ContainsFunc(s.right, func(t english.Token) bool { return t.Text == "," }) {
		s.gerundSubject = true
	}
}

// readSubject finds the head of the first noun phrase of the slot's clause, or of the sentence.
func (s *slot) readSubject() {
	s.person, _ = personOf("you")
	s.agrees = "they"
	if s.alone {
		s.person, s.agrees = persons()[0], "I"
		return
	}
	if s.gerundSubject {
		s.person, _ = personOf("it")
		s.agrees, s.ofThing, s.habitual = "it", true, true
		return
	}
	at := s.previous()
	if at > 0 && among(s.left[at].Lower, "who which that") && s.left[at-1].IsNoun() {
		s.takeSubject(s.left[at-1 : at])
		return
	}
	for from := s.clauseStart(at); ; from = s.clauseStart(from - 2) {
		if s.takeSubject(s.left[from:]) || from <= 1 {
			break
		}
	}
	if at := slices.IndexFunc(s.right, func(t english.Token) bool { return t.Tag == "PRP" }); at >= 0 && s.subjectWord == "" {
		s.person, _ = personOf(s.right[at].Lower)
	}
	if s.person.subject == "" {
		s.person, _ = personOf("you")
	}
}

func (s *slot) takeSubject(clause []english.Token) bool {
	// A clause inside this one: "I think he …"
	for at := len(clause) - 1; at > 0; at-- {
		if among(clause[at].Lower, "i we he she they") {
			clause = clause[at:]
			break
		}
	}
	for at, t := range clause {
		next := english.Token{}
		if at+1 < len(clause) {
			next = clause[at+1]
		}
		who, isPronoun := personOf(t.Lower)
		switch {
		case t.Tag == "IN" && at == 0:
			return false
		case isPronoun && t.Tag != "PRP$" && next.Lower != "and":
			s.person, s.agrees = who, who.subject
		case !t.IsNoun() && t.Tag != "PRP" && (t.Tag != "DT" || next.Tag != "" && next.Tag != "RB" && !isVerbOrModal(next)), next.IsNoun(), next.Tag == "POS":
			continue
		case t.Tag == "NNS" || t.Tag == "NNPS" || next.Lower == "and" && at+2 < len(clause) || among(t.Lower, "these those police people"):
			s.person, _ = personOf("they")
			s.agrees, s.ofThing = "they", t.Tag == "NNS" && !s.isAnimate(t)
		case s.isAnimate(t) && !among(t.Lower, animalNouns):
			s.person, _ = personOf(pronounOfPerson(t.Lower))
			s.agrees = "it"
		default:
			s.person, _ = personOf("it")
			s.agrees, s.ofThing = "it", !s.isAnimate(t)
		}
		s.subjectWord = t.Lower
		return true
	}
	return false
}

// readOwner finds who owns things after "it is" or "this is", whose subject is nobody.
func (s *slot) readOwner() {
	at := slices.IndexFunc(s.left, func(t english.Token) bool { return t.Lemma == "be" })
	if s.person.subject != "it" || at < 1 || !among(s.left[at-1].Lower, "it this that") {
		return
	}
	owner := persons()[0]
	for i, t := range s.left[at+1:] {
		if who, ok := personOf(t.Lower); ok && s.left[at+i].Lower == "for" {
			owner = who
			break
		} else if t.Lower == "to" {
			owner, _ = personOf("you")
		}
	}
	s.person.owner, s.person.self, s.ofThing = owner.owner, owner.self, false
}

// readAgent gives what is owned to the object that does the deed: "It helps us 時間を使う".
func (s *slot) readAgent() {
	at := s.previous()
	if at > 0 && s.left[at].Lower == "to" {
		at--
	}
	if at < 1 || !among(s.left[at-1].Lemma, "help make let tell want ask teach allow advise encourage") {
		return
	}
	if who, ok := personOf(s.left[at].Lower); ok && s.left[at].Tag == "PRP" && who.subject != "it" {
		s.person.owner, s.person.self, s.ofThing = who.owner, who.self, false
	}
}

// doer is the subject to give a verb that the Japanese leaves without one.
func (s *slot) doer() string {
	unnamed := s.subjectWord == "" && s.person.subject == "you" && slices.ContainsFunc(s.right, english.Token.IsFinite) &&
		!slices.ContainsFunc(s.right, func(t english.Token) bool { return t.Lower == "you" })
	// In "He is 尊敬する人" it is not he who respects.
	if s.person.subject == "it" || s.ofThing || s.complement || unnamed {
		return "I"
	}
	return s.person.subject
}

// resolved gives "one's" its owner. A thing has no health or family, so those are the reader's or the writer's.
func (s *slot) resolved(words []string) []string {
	owned := s.person.resolved(words)
	if !s.ofThing {
		return owned
	}
	for at, word := range words[:max(len(words)-1, 0)] {
		if word != "one's" {
			continue
		}
		switch noun := english.Singular(words[at+1]); {
		case among(noun, "health eye body tooth skin brain mind heart eyesight"):
			owned[at] = "your"
		case among(noun, "life daily time job work"):
			owned[at] = "our"
		case among(noun, "house home room family friend school town class teacher favorite dream") || among(noun, kinNouns):
			owned[at] = "my"
		}
	}
	return owned
}

// isAnimate reports a person or an animal. A name is a person's unless it often follows "in" or "the".
func (s *slot) isAnimate(t english.Token) bool {
	if t.Tag == "NNP" {
		return 12*(s.counts.Count("in", t.Lower)+s.counts.Count("the", t.Lower)) <= s.counts.Count(t.Lower)+100
	}
	return isPersonNoun(s.counts, t.Lower) || among(english.Singular(t.Lower), animalNouns)
}
