package compose

import (
	"slices"
	"strings"

	"eisaku/engine/internal/english"
)

type costs map[shape]float32

// readShapes prices each shape by the word before the slot.
func (s *slot) readShapes() {
	for i := range s.costs {
		s.costs[i] = misfit
	}
	for shape, cost := range s.wanted() {
		s.costs[shape] = cost
	}
	if next := s.next(); next.IsNoun() && next.Kind != english.Japanese && s.costs[asNoun] < misfit {
		s.costs[asAdjective], s.costs[asModifier] = min(s.costs[asAdjective], 0.3), 0
	}
	if at := len(s.left) - 1; at >= 0 && among(s.left[at].Lower, "very so too more most quite how as") && !s.followsSo() && s.costs[asBase] > 0 && s.costs[asFinite] > 0 {
		s.costs[asAdjective], s.costs[asAdverbial] = 0, min(s.costs[asAdverbial], 0.7)
	}
}

func (s *slot) wanted() costs {
	at := s.previous()
	if s.alone {
		return costs{asNoun: 0, asBase: 0, asFinite: 0, asAdjective: 0, asAdverbial: 0, asModifier: 0, asClause: 0}
	}
	if at < 0 {
		return s.atClauseStart()
	}
	t := s.left[at]
	switch {
	case s.gerundSubject:
		return costs{asFinite: 0, asAdverbial: 2}
	case among(t.Lower, conjunctions) && s.clauseIsEmpty():
		s.wantsSubject = true
		return costs{asClause: 0, asGerund: either[float32](among(t.Lower, "when while"), 0.7, 5), asNoun: 3, asAdjective: 5}
	case s.followsSo() && s.clauseIsEmpty():
		s.wantsSubject = true
		return costs{asClause: 0, asFinite: 2.5, asNoun: 3, asAdjective: 3, asAdverbial: 3, asBase: 3}
	case among(t.Lower, "before after until since") && s.clauseIsEmpty():
		return costs{asNoun: 0, asGerund: 0, asClause: 0, asAdverbial: 2.5, asAdjective: 3}
	case t.Lower == "'s" && at > 0 && s.left[at-1].Lower == "let", t.Lower == "please", t.Tag == "MD", t.Lemma == "do" && (s.negated || at == 0), t.Lower == "better" && at > 0 && s.left[at-1].Lemma == "have":
		return s.afterAuxiliary(at)
	case t.Lower == "to":
		return s.afterTo(at)
	case t.Lemma == "be" && isVerbOrModal(t):
		s.isSubject, s.complement = at == 0, at > 0
		return costs{asAdjective: 0, asNoun: 0, asAdverbial: 0.7, asGerund: 0.9, asInfinitive: 1.5, asParticiple: 2}
	case t.Lemma == "have" && isVerbOrModal(t):
		return costs{asNoun: 0, asParticiple: 0, asInfinitive: 1.5, asAdverbial: 2}
	case isVerbOrModal(t):
		return s.afterVerb(t)
	case among(t.Lower, "who which") || t.Lower == "that" && at > 0 && s.left[at-1].IsNoun() && t.Tag != "DT":
		s.isSubject = true
		return costs{asFinite: 0, asNoun: 0.5, asClause: 0.5, asAdverbial: 1}
	case t.Tag == "CC" && t.Lower != "but" || t.Text == "," && len(s.right) > 0 && !slices.ContainsFunc(s.right[:min(2, len(s.right))], english.Token.IsFinite):
		return s.afterAnd(at)
	case s.clauseStart(at) == at+1 || t.Tag == "CC":
		return s.atClauseStart()
	case t.Tag == "IN" || t.Tag == "RP":
		s.bare = t.Lower == "of" && at > 0 && among(s.left[at-1].Lemma, "kind sort type")
		return costs{asNoun: 0, asGerund: 0, asAdverbial: either[float32](t.Tag == "IN", 2.5, 0.5), asAdjective: 3, asClause: 3}
	}
	return s.afterNominal(at)
}

// followsSo reports a slot after ", so" or ", but".
func (s *slot) followsSo() bool {
	n := len(s.left)
	return n > 1 && s.left[n-2].Text == "," && among(s.left[n-1].Lower, "so but")
}

// clauseIsEmpty reports that no verb follows the slot before the next comma.
func (s *slot) clauseIsEmpty() bool {
	at := slices.IndexFunc(s.right, func(t english.Token) bool { return isVerbOrModal(t) || t.Text == "," })
	return at < 0 || s.right[at].Text == ","
}

func (s *slot) afterAuxiliary(at int) costs {
	if at == 0 && s.left[0].Lower != "please" && !s.negated || at > 0 && s.left[at-1].Tag == "WRB" {
		return costs{asNoun: 0, asBase: 2} // a question's subject
	}
	return costs{asBase: 0, asAdverbial: 0.5}
}

func (s *slot) afterTo(at int) costs {
	if at > 0 {
		before := s.left[at-1]
		accustomed := before.Lower == "used" && at > 1 && among(s.left[at-2].Lower, "am 'm get got getting") || before.Lower == "used" && at > 1 && s.left[at-2].Lemma == "be" && s.person.subject != "it"
		// Where "to" is a preposition, an article often follows it and "be" hardly ever.
		articles, _ := s.counts.Sum([]string{before.Lower}, []string{"to"}, []string{"the", "a"})
		verbs, _ := s.counts.Sum([]string{before.Lower}, []string{"to"}, strings.Fields("be do make get see have take help find"))
		if accustomed || articles > 12*verbs+10 && !before.IsNoun() && !among(before.Lemma, "go come return travel move back") ||
			among(before.Lower, "forward addition key accustomed committed") {
			return costs{asGerund: 0, asNoun: 0, asBase: 4}
		}
	}
	return costs{asBase: 0, asNoun: 0, asGerund: 3, asAdverbial: 2.5}
}

func (s *slot) afterVerb(verb english.Token) costs {
	wanted := costs{asNoun: 0, asAdverbial: 0.2, asAdjective: 1.5, asInfinitive: 0, asGerund: 1, asParticiple: 3, asClause: 2}
	switch {
	case among(verb.Lemma, gerundVerbs):
		wanted[asGerund], wanted[asInfinitive] = 0, 2
	case among(verb.Lemma, "look feel seem become get sound taste smell stay remain grow turn"):
		wanted[asAdjective], wanted[asParticiple] = 0, 0.5
		s.complement = among(verb.Lemma, "become feel")
	case among(verb.Lemma, sayingVerbs):
		wanted[asClause], s.isSubject = 0, s.next().IsFinite()
	case verb.Tag == "VBN" && s.previous() > 0 && s.left[s.previous()-1].Tag == "DT":
		s.bare = true
	}
	return wanted
}

func (s *slot) atClauseStart() costs {
	s.isSubject = true
	next := s.next()
	verbNext := slices.IndexFunc(s.right, func(t english.Token) bool { return t.Tag != "RB" })
	switch {
	case next.Text == ",":
		return costs{asAdverbial: 0, asInfinitive: 1, asGerund: 1.5, asNoun: 1.5, asClause: 1, asBase: 2, asAdjective: 2.5}
	case verbNext >= 0 && isVerbOrModal(s.right[verbNext]):
		wanted := costs{asNoun: 0, asGerund: 0, asInfinitive: 1.5, asAdverbial: 3}
		if s.right[len(s.right)-1].Text == "?" {
			wanted[asAdverbial], s.isSubject = 0, false
		}
		return wanted
	case next.Tagged("PRP", "DT", "PRP$", "EX") && slices.ContainsFunc(s.right, english.Token.IsFinite):
		return costs{asAdverbial: 0, asNoun: 1.5, asGerund: 1.5, asBase: 1.5, asInfinitive: 2}
	case slices.ContainsFunc(s.right, english.Token.IsFinite):
		return costs{asNoun: 0, asGerund: 0.3, asAdverbial: 1, asClause: 1, asBase: 1, asInfinitive: 2}
	case len(s.left) > 0:
		s.wantsSubject = s.previous() >= 0 && among(s.left[s.previous()].Lower, ", that")
		return costs{asClause: 0, asNoun: 0.3, asAdverbial: 0.5, asAdjective: 1, asGerund: 0.7, asFinite: either[float32](s.wantsSubject, 2, 0.7), asBase: 1.5}
	}
	return costs{asBase: 0, asClause: 0, asNoun: 0.3, asAdverbial: 0.3, asAdjective: 0.7, asFinite: 2}
}

// afterAnd asks for the form of the verb before the conjunction, or for any other conjunct.
func (s *slot) afterAnd(at int) costs {
	wanted := costs{asNoun: 0, asAdjective: 0.3, asAdverbial: 0.5, asClause: 0.5, asGerund: 1.5}
	s.isSubject = len(s.right) > 0 && s.right[0].IsFinite() && s.left[at].Text == ","
	for _, t := range slices.Backward(s.left[:at]) {
		switch t.Tag {
		case "VB":
			wanted[asBase], wanted[asFinite] = 0, 1.5
		case "VBG":
			wanted[asGerund], wanted[asFinite] = 0, 1.5
		case "VBN":
			wanted[asParticiple], wanted[asFinite] = 0.7, 0.5
		case "VBD", "VBZ", "VBP":
			wanted[asFinite] = 0
		default:
			continue
		}
		return wanted
	}
	wanted[asFinite], wanted[asBase] = 0.7, 1
	return wanted
}

// afterNominal handles a slot inside or after a noun phrase, or after an adjective.
func (s *slot) afterNominal(at int) costs {
	t, clause := s.left[at], s.left[s.clauseStart(at):]
	if t.Lower == "her" && at > 0 && among(s.left[at-1].Lemma, givingVerbs) {
		t.Tag = "PRP" // "showed her a picture"
	}
	inside := t.Tagged("PRP$", "POS", "WP$", "WDT", "PDT") || t.Tag == "DT" && !among(t.Lower, "this that these those all both")
	hasVerb := slices.ContainsFunc(clause, isVerbOrModal)
	verbNext := s.next().IsFinite()
	if t.Tagged("JJ", "JJR", "JJS", "CD", "DT") {
		predicative := t.Tag == "JJ" && at > 0 && (s.left[at-1].Lemma == "be" || s.left[at-1].Tag == "RB" && hasVerb) && numberOf(t.Lower) == anyNumber
		if predicative {
			s.bare = true
			return costs{asAdverbial: 0, asInfinitive: 0, asNoun: 1, asClause: 1, asGerund: 1.5}
		}
		inside = inside || t.Tag != "DT" || hasVerb || len(s.right) > 1 && slices.ContainsFunc(s.right, english.Token.IsFinite)
	}
	s.isSubject = !hasVerb && !slices.ContainsFunc(clause, func(t english.Token) bool { return t.Tag == "IN" })
	if inside {
		s.bare = true
		wanted := costs{asNoun: 0, asGerund: 1.5, asAdjective: 2.5, asParticiple: 3, asAdverbial: 3, asModifier: 3}
		if s.isSubject && !slices.ContainsFunc(s.right, english.Token.IsFinite) {
			wanted[asClause], wanted[asGerund] = 0, misfit
		}
		return wanted
	}
	s.bare = t.Tag != "PRP" && !among(t.Lower, "there here") && (verbNext || t.Tag == "NN" || !hasVerb || slices.ContainsFunc(clause[max(0, len(clause)-3):], func(t english.Token) bool { return t.Tag == "DT" }))
	return s.afterNoun(t, clause, hasVerb, verbNext)
}

func (s *slot) afterNoun(t english.Token, clause []english.Token, hasVerb, verbNext bool) costs {
	verbs := slices.DeleteFunc(slices.Clone(clause), func(t english.Token) bool { return !isVerbOrModal(t) })
	first := slices.IndexFunc(clause, func(t english.Token) bool { return !t.Tagged("WP", "WRB", "RB", "CC") })
	switch {
	case len(verbs) == 1 && first >= 0 && clause[first].IsFinite() && (clause[first].Tag == "MD" || among(clause[first].Lemma, "do be have")):
		// A question: the subject stands between the auxiliary and the slot.
		s.hasModal, s.bare = clause[first].Tag == "MD", false
		switch clause[first].Lemma {
		case "be":
			return costs{asAdjective: 0, asNoun: 0, asGerund: 0.3, asAdverbial: 0.7, asParticiple: 2}
		case "have":
			return costs{asParticiple: 0, asAdverbial: 1}
		}
		return costs{asBase: 0, asAdverbial: 1}
	case verbNext && t.Tag == "PRP":
		return costs{asAdverbial: 0, asNoun: 3, asClause: 3}
	case verbNext:
		return costs{asAdverbial: 0, asNoun: 0, asGerund: 0.5, asParticiple: 0.7, asInfinitive: 1.5, asAdjective: 1.5, asClause: 1, asFinite: 2.5}
	case !hasVerb || among(t.Lower, "i we he she they"):
		return costs{asFinite: 0, asAdverbial: 1, asNoun: 1.5, asGerund: 2.5, asParticiple: 2.5}
	}
	wanted := costs{asAdverbial: 0, asNoun: 0.7, asInfinitive: 0.5, asGerund: 1.2, asParticiple: 1.3, asAdjective: 1.5, asFinite: 1.8, asClause: 1.5, asBase: 3}
	switch last := verbs[len(verbs)-1].Lemma; {
	case among(last, "make let help"):
		wanted[asBase], wanted[asAdjective] = 0, 0
	case among(last, "spend waste"):
		wanted[asGerund], wanted[asInfinitive] = 0, 4
	case among(last, "see hear watch find keep"):
		wanted[asGerund], wanted[asBase], wanted[asAdjective] = 0, 0.5, 0.5
	case among(last, givingVerbs):
		wanted[asNoun], wanted[asInfinitive], s.bare = 0, 0, false
	case among(last, sayingVerbs):
		wanted[asFinite] = 0
		s.takeSubject(s.left[slices.IndexFunc(s.left, func(t english.Token) bool { return t.Start == verbs[len(verbs)-1].Start })+1:])
	}
	return wanted
}
