package reason

import (
	"slices"
	"strings"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/reason/verbform"
)

// governor returns the word that decides the form of the verb: the one before
// it, past adverbs and, in a question, past the subject.
func (w *wordCase) governor() int {
	at := w.skipAdverbs(w.prev, -1)
	if w.at(at).Tag != "PRP" {
		return at
	}
	auxiliary := w.skipAdverbs(at-1, -1)
	if listed("@auxiliaries", w.at(auxiliary).Lower) && (auxiliary == 0 || strings.HasPrefix(w.at(auxiliary-1).Tag, "W")) {
		return auxiliary
	}
	return at
}

func (w *wordCase) whyVerbForm() verdict {
	verb, _ := verbform.Of(w.old, w.at(w.here).Tag)
	is := func(tag string) bool { return w.new == english.Conjugate(verb, tag) }
	at := w.governor()
	var v verdict
	if is("VB") {
		v = w.whyPlainVerb(at)
	}
	if v.id == "" && is("VBG") {
		v = w.whyIngForm(at)
	}
	if v.id == "" && is("VBN") {
		v = w.whyParticiple(at)
	}
	switch {
	case v.id != "":
		return v
	case w.at(at).Tag == "MD" || w.at(at).Tag == "TO":
	case is("VBD") || w.new == "were":
		return w.whyPast()
	case (is("VBZ") || is("VBP") || w.new == "am") && (w.at(w.here).Tag == "VBD" || w.old == english.Conjugate(verb, "VBD")):
		return verdict{id: "verb.present"}
	case (is("VBZ") || is("VBP")) && strings.HasSuffix(w.old, "ing") && w.at(at).Tag == "PRP":
		return verdict{"verb.ing-alone", w.word(at)}
	}
	return verdict{id: "verb.form"}
}

func (w *wordCase) whyPlainVerb(at int) verdict {
	switch governor := w.at(at); {
	case governor.Tag == "MD":
		return verdict{"verb.after-modal", governor.Lemma}
	case governor.Lemma == "do" && (at < w.prev || governor.Relation == "aux"):
		return verdict{"verb.after-do", governor.Lower}
	case governor.Lower == "to":
		return verdict{id: "verb.after-to"}
	case oneOf(w.at(at-1).Lemma, "make", "let") && governor.Tag == "PRP":
		return verdict{"verb.after-make", w.at(at - 1).Lemma}
	}
	return verdict{}
}

func (w *wordCase) whyIngForm(at int) verdict {
	switch governor := w.at(at); {
	case governor.Lower == "to" && listed("@before-preposition-to", w.at(at-1).Lemma):
		return verdict{"verb.after-preposition-to", w.at(at-1).Lower + " to"}
	case governor.Lower != "to" && listed("@prepositions", governor.Lower) && !governor.IsVerb() || governor.Lower == "without":
		return verdict{"verb.after-preposition", governor.Lower}
	case listed("@take-ing", governor.Lemma):
		return verdict{"verb.after-enjoy", governor.Lemma}
	case governor.IsVerb() && oneOf(governor.Lemma, "like", "love", "hate", "start", "begin", "continue"):
		return verdict{"verb.after-like", governor.Lemma}
	case governor.Lemma == "be":
		return verdict{id: "verb.progressive"}
	case at < 0 && slices.ContainsFunc(w.tokens[1:], english.Token.IsFinite) && !slices.ContainsFunc(w.tokens, isComma):
		return verdict{id: "verb.as-subject"}
	}
	return verdict{id: "verb.ing"}
}

func (w *wordCase) whyParticiple(at int) verdict {
	switch governor := w.at(at); {
	case governor.Lemma == "have":
		return verdict{"verb.after-have", strings.Replace(governor.Lower, "'ve", "have", 1)}
	case listed("@feelings", w.new) && (oneOf(governor.Lemma, "be", "feel", "get", "become") || strings.HasSuffix(w.old, "ing")):
		return verdict{id: "verb.feeling"}
	case oneOf(governor.Lemma, "be", "get"):
		return verdict{id: "verb.passive"}
	case w.subject(w.here) < 0 && w.at(at).Tag != "PRP" && w.at(at).Tag != "CC":
		return verdict{id: "verb.form"}
	}
	return verdict{}
}

func (w *wordCase) whyPast() verdict {
	for i, token := range w.tokens {
		switch {
		case token.Lower == "yesterday":
			return verdict{"verb.past-time", token.Lower}
		case token.Lower == "ago":
			return verdict{"verb.past-time", "… ago"}
		case token.Lower == "last" && listed("@time-units", w.at(i+1).Lower) && w.at(i-1).Tag != "DT":
			return verdict{"verb.past-time", w.words(i, i+2)}
		}
	}
	for i, token := range w.tokens {
		if token.Tag == "VBD" && i != w.here && token.Lower != w.new && english.FormsOf(token.Lower)&english.PastVerb != 0 {
			return verdict{"verb.past-like-others", w.word(i)}
		}
	}
	return verdict{id: "verb.past"}
}

// comesPlainVerb reports whether the word after the change is a verb that "to" would make an infinitive.
func (w *wordCase) comesPlainVerb() bool {
	next := w.at(w.next)
	if listed("@before-preposition-to", w.at(w.prev).Lemma) {
		return false
	}
	hasObject := w.at(w.next+1).Tagged("PRP", "PRP$", "DT")
	return next.Tagged("VB", "VBP", "VBG") ||
		english.FormsOf(next.Lower)&english.BaseVerb != 0 && (hasObject || listed("@take-to", w.at(w.prev).Lemma))
}

func (w *wordCase) whyTo() verdict {
	switch prev := w.at(w.prev); {
	case listed("@take-to", prev.Lemma):
		return verdict{"verb.needs-to", prev.Lemma}
	case prev.Tag == "PRP" && listed("@take-person-to", w.at(w.prev-1).Lemma):
		return verdict{"verb.person-to", w.at(w.prev - 1).Lemma}
	}
	return verdict{id: "verb.to"}
}

// whyAuxiliary explains a form of be, have, do or a modal that is inserted or takes the place of another word.
func (w *wordCase) whyAuxiliary() verdict {
	at := w.skipAdverbs(w.next, 1)
	next, negative := w.at(at), w.at(w.next).Is("not", "n't")
	verb, _ := verbform.Of(w.new, "")
	switch {
	case verb == "be" && next.Tag == "VBG":
		return verdict{"verb.be-for-progressive", w.word(at)}
	case verb == "be" && next.Tagged("VBN", "VBD"):
		return verdict{"verb.be-for-passive", w.word(at)}
	case verb == "be" && w.old == "" && w.at(w.prev).Lower == "there":
		return verdict{id: "verb.there-needs-be"}
	case verb == "be" && w.old == "" && next.Tagged("JJ", "JJR", "DT", "IN", "CD", "PRP$"):
		return verdict{id: "verb.missing-be"}
	case verb == "have" && next.Tagged("VBN", "VBD"):
		return verdict{"verb.have-for-perfect", w.word(at)}
	case verb == "do" && (negative && english.FormsOf(next.Lower)&english.BaseVerb != 0 || next.Tag == "PRP" && w.at(len(w.tokens)-1).Text == "?"):
		return verdict{id: "verb.needs-do"}
	case oneOf(w.new, "would", "could") && oneOf(w.old, "will", "can"):
		return verdict{id: "verb.would"}
	case oneOf(w.new, "will", "can") && oneOf(w.old, "would", "could"):
		return verdict{id: "verb.will"}
	case w.new == "will":
		return verdict{id: "verb.future"}
	}
	return verdict{}
}
