package reason

import (
	"slices"

	"eisaku/engine/internal/countability"
	"eisaku/engine/internal/english"
)

// clauseOf returns the word that heads the clause of a verb, which for an auxiliary is another word.
func (t tokens) clauseOf(verb int) int {
	if oneOf(t.at(verb).Relation, "aux", "aux:pass", "cop") {
		return t.at(verb).Head
	}
	return verb
}

// subject returns the subject of a verb, or -1.
func (t tokens) subject(verb int) int {
	clause := t.clauseOf(verb)
	if it := t.child(clause, "expl"); t.at(it).Lower == "it" {
		return it
	}
	subject := t.child(clause, "nsubj", "nsubj:pass", "csubj")
	if subject < 0 && t.at(clause).Relation == "conj" {
		return t.subject(t.at(clause).Head)
	}
	return subject
}

// reparse analyses the sentence again with the fix made, since a wrong verb misleads the tagger and the parser.
func (w *wordCase) reparse() {
	analyzer, err := english.Shipped()
	if err != nil {
		return
	}
	fixed := english.Sentence{Tokens: slices.Clone(w.tokens)}
	fixed.Tokens[w.here].Text, fixed.Tokens[w.here].Lower = w.new, w.new
	analyzer.Tag(fixed)
	analyzer.Parse(fixed)
	w.tokens = fixed.Tokens
}

func (w *wordCase) whyAgreement() verdict {
	singular := oneOf(w.new, "is", "was", "has", "does", "'s") ||
		english.FormsOf(w.new)&(english.ThirdPersonVerb|english.BaseVerb) == english.ThirdPersonVerb
	w.reparse()
	at := w.subject(w.here)
	if w.opensWithSubject() {
		at = w.skipAdverbs(w.prev, -1)
	}
	if w.at(w.prev).Lower == "there" {
		if at > w.here && w.at(at).IsNoun() && isPlural(w.at(at)) != singular {
			return verdict{"agreement.there", w.word(at)}
		}
		return verdict{id: "agreement.there-unknown"}
	}
	if relative := w.at(at); relative.Is("who", "which", "that") && w.at(w.clauseOf(w.here)).Relation == "acl:relcl" {
		if noun := w.at(w.clauseOf(w.here)).Head; w.at(noun).IsNoun() && isPlural(w.at(noun)) != singular {
			return verdict{"agreement.relative", w.word(noun)}
		}
		return verdict{id: "agreement.unknown"}
	}
	if singular {
		return w.whySingularVerb(at)
	}
	return w.whyPluralVerb(at)
}

// opensWithSubject reports whether nothing but one plain noun phrase precedes the verb, which needs no parse.
func (w *wordCase) opensWithSubject() bool {
	last := w.skipAdverbs(w.prev, -1)
	return (w.at(last).IsNoun() || w.at(last).Tag == "PRP") &&
		!slices.ContainsFunc(w.tokens[:last], func(t english.Token) bool { return !t.Tagged("DT", "PRP$", "JJ", "CD") })
}

func isPlural(token english.Token) bool {
	return token.Tagged("NNS", "NNPS") || token.Is("we", "they", "these", "those", "many", "both", "police")
}

func (w *wordCase) whySingularVerb(at int) verdict {
	subject, name := w.at(at), w.word(at)
	switch {
	case at < 0 || isPlural(subject) || w.child(at, "conj") >= 0 || subject.Lower == "you":
	case subject.Lower == "i":
		return verdict{"agreement.i-you", name}
	case subject.Tag == "VBG":
		return verdict{"agreement.activity", name}
	case listed("@everyone", subject.Lower):
		return verdict{"agreement.everyone", name}
	case w.at(w.child(at, "det")).Is("every", "each"):
		return verdict{"agreement.everyone", w.words(w.child(at, "det"), at+1)}
	case subject.Is("lot", "most", "all", "some", "half"):
	case at < w.prev && isPlural(w.at(w.prev)) && (subject.IsNoun() || subject.Lower == "one"):
		return verdict{"agreement.distant-singular", name}
	case subject.Tag == "NN" && countability.Of(subject.Lemma) == countability.Uncountable:
		return verdict{"agreement.uncountable", name}
	case !subject.IsNoun() && !subject.Is("he", "she", "it", "this", "that", "one"):
	case oneOf(w.new, "is", "was"):
		return verdict{"agreement.singular-be", name}
	default:
		return verdict{"agreement.third-person", name}
	}
	return verdict{id: "agreement.unknown"}
}

func (w *wordCase) whyPluralVerb(at int) verdict {
	subject, name := w.at(at), w.word(at)
	switch other := w.child(at, "conj"); {
	case other >= 0 && w.at(w.child(other, "cc")).Lower == "and":
		return verdict{"agreement.and", name + " and " + w.word(other)}
	case subject.Is("i", "you"):
		return verdict{"agreement.i-you", name}
	case isPlural(subject) && at < w.prev && w.at(w.prev).Tagged("NN", "NNP"):
		return verdict{"agreement.distant-plural", name}
	case isPlural(subject):
		return verdict{"agreement.plural", name}
	}
	return verdict{id: "agreement.unknown"}
}
