package compose

import (
	"slices"

	"eisaku/engine/internal/english"
)

// readSubject finds the head of the first noun phrase of the slot's clause, or of the sentence.
func (s *slot) readSubject() {
	s.person, _ = personOf("you")
	s.agrees = "they"
	if s.alone {
		s.person, s.agrees = persons()[0], "I"
		return
	}
	at := s.previous()
	if at > 0 && among(s.left[at].Lower, "who which that") && isNounTag(s.left[at-1].Tag) {
		s.takeSubject(s.left[at-1 : at])
		return
	}
	for from := s.clauseStart(at); ; from = s.clauseStart(from - 2) {
		if s.takeSubject(s.left[from:]) || from <= 1 {
			break
		}
	}
	if at := slices.IndexFunc(s.right, func(t english.Token) bool { return t.Tag == "PRP" }); at >= 0 && s.previous() < 0 {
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
		case !isNounTag(t.Tag) && t.Tag != "PRP" && (t.Tag != "DT" || next.Tag != "" && next.Tag != "RB" && !isVerbTag(next.Tag)), isNounTag(next.Tag), next.Tag == "POS":
			continue
		case t.Tag == "NNS" || t.Tag == "NNPS" || next.Lower == "and" && at+2 < len(clause) || among(t.Lower, "these those police people"):
			s.person, _ = personOf("they")
			s.agrees = "they"
		default:
			s.person, _ = personOf(pronounOfNoun(t))
			s.agrees = "it"
		}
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
	s.person.owner, s.person.self = owner.owner, owner.self
}

// doer is the subject to give a verb that the Japanese leaves without one.
func (s *slot) doer() string {
	if s.person.subject == "it" {
		return "I"
	}
	return s.person.subject
}

func (s *slot) resolved(words []string) []string {
	return s.person.resolved(words)
}
