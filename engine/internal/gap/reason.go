package gap

import "strings"

// Reason is the kind of boundary that a gap is.
type Reason uint8

// The reasons. The model's weights are laid out in this order.
const (
	Length Reason = iota
	Punctuation
	Relative
	NounClause
	AdverbClause
	Coordination
	LongSubject
	Subject
	Participle
	Infinitive
	Preposition
	OfPhrase
	Comparison
	Object
	Complement
	Adverbial
	Opening
	edge // the start or the end of the sentence
	reasons
)

// Name identifies the reason in lesson files and in the table of explanations.
func (r Reason) Name() string {
	return [...]string{
		"length", "punctuation", "relative", "noun-clause", "adverb-clause", "coordination", "long-subject", "subject",
		"participle", "infinitive", "preposition", "of-phrase", "comparison", "object", "complement", "adverbial", "opening",
	}[r]
}

const longSubject = 3 // words

func (s site) reason() Reason {
	if reason, found := s.clauseReason(); found {
		return reason
	}
	right := s.at(s.right)
	switch {
	case s.paused():
		return Punctuation
	case among(s.relation(s.closed), "nsubj", "csubj") && s.at(s.closed).Head >= s.right && among(right.UPOS, "VERB", "AUX", "ADV"):
		if s.size(s.closed) >= longSubject {
			return LongSubject
		}
		return Subject
	case right.Lower == "than" || right.Lower == "rather" && s.at(s.right+1).Lower == "than":
		return Comparison
	case right.Lower == "of":
		return OfPhrase
	case right.Tag == "IN" && right.Lower != "that" || right.UPOS == "ADP":
		return Preposition
	case s.closed >= 0 && s.at(s.closed).Head >= s.right && among(s.relation(s.closed), "obl", "advmod", "advcl") && s.relation(s.opened) == "nsubj":
		return Opening
	}
	return s.roleReason()
}

// clauseReason recognises the start of a clause, or of a phrase built on a verb.
func (s site) clauseReason() (Reason, bool) {
	right, next, opened := s.at(s.right), s.at(s.right+1), s.at(s.opened)
	relation := s.relation(s.opened)
	subordinator := right.Relation == "mark" && right.Tag != "TO" && s.hasSubject(right.Head) || right.Tag == "WRB"
	switch {
	case right.UPOS == "CCONJ":
		return Coordination, true
	case right.Tag == "TO" && among(next.UPOS, "VERB", "AUX", "ADV"), right.Lower == "in" && next.Lower == "order" && s.at(s.right+2).Lower == "to":
		return Infinitive, true
	case right.Lower == "than":
		return Comparison, true
	case strings.HasSuffix(opened.Relation, ":relcl"):
		return Relative, true
	case relation == "advcl" && subordinator:
		return AdverbClause, true
	case right.Is("that", "whether") && right.Relation == "mark", relation == "ccomp" && !s.paused():
		return NounClause, true
	case right.Is("what", "how", "why") && !s.paused():
		return NounClause, true
	case among(relation, "acl", "advcl") && opened.Tagged("VBG", "VBN") && (s.opened == s.right || s.opened == s.right+1 && right.UPOS == "ADV"):
		return Participle, true
	}
	return Length, false
}

func (s site) roleReason() Reason {
	switch relation := s.relation(s.opened); {
	case relation == "obj" || relation == "iobj":
		return Object
	case relation == "xcomp" || s.relation(s.left) == "cop":
		return Complement
	case (relation == "obl" || relation == "advmod") && s.at(s.opened).Head <= s.left:
		return Adverbial
	}
	return Length
}

func (t *tree) hasSubject(head int) bool {
	if head < 0 {
		return false
	}
	for i := t.first[head]; i <= t.last[head]; i++ {
		if t.tokens[i].Head == head && among(t.relation(i), "nsubj", "csubj", "expl") {
			return true
		}
	}
	return false
}
