package reason

import (
	"strings"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/finding"
	"eisaku/engine/internal/reason/verbform"
)

// WordCase is a change of one word or comma in a tagged and parsed sentence.
// New replaces the token, or deletes it if empty; with Insert it goes before the token.
type WordCase struct {
	Sentence english.Sentence
	Token    int
	Insert   bool
	New      string
	Type     finding.Type
}

// wordCase adds what every test of a WordCase needs.
type wordCase struct {
	tokens
	old, new   string // lower case; empty for an insertion and a deletion
	here       int
	prev, next int // the tokens on either side of the change
	errorType  finding.Type
}

// Word explains a change of one word.
func Word(c WordCase) finding.Explanation {
	w := &wordCase{tokens: c.Sentence.Tokens, new: strings.ToLower(strings.TrimSpace(c.New)),
		here: c.Token, prev: c.Token - 1, next: c.Token, errorType: c.Type}
	if !c.Insert {
		w.old = w.at(c.Token).Lower
		w.next++
	}
	old, next := w.word(c.Token), w.word(w.next) // before any reparse puts the fix in
	nextVerb, _ := verbform.Of(w.at(w.next).Lower, w.at(w.next).Tag)
	v := w.why()
	if v.id == "" {
		v = w.modestly()
	}
	shown := w.new
	if shown == "i" {
		shown = "I"
	}
	if !c.Insert && w.at(w.next).Is("n't") && shown != "" {
		old, shown = english.Quote(c.Sentence.Tokens, c.Token, w.next+1), shown+"n't"
	}
	return v.explain(map[string]string{"old": old, "new": shown, "next": next, "next-verb": nextVerb})
}

func (w *wordCase) why() verdict {
	switch {
	case w.old == "" && w.new == ",":
		return w.whyComma()
	case w.old == "," && w.new == "":
		return w.whyNoComma()
	case w.new == "" && (w.at(w.prev).Lower == w.old || w.at(w.next).Lower == w.old):
		return verdict{id: "word.doubled"}
	case w.errorType == finding.Agreement && w.old != "" && w.new != "":
		if v := w.whyVerbForm(); strings.HasPrefix(v.id, "verb.after-") {
			return v
		}
		return w.whyAgreement()
	case w.old == "":
		return w.whyInserted()
	case w.new == "":
		return w.whyDeleted()
	}
	return w.whyReplaced()
}

func (w *wordCase) whyReplaced() verdict {
	if listed("@prepositions", w.new) && listed("@prepositions", w.old) {
		return w.whyPreposition()
	}
	for _, id := range confusions {
		if listed("@"+id, w.old) && listed("@"+id, w.new) {
			return verdict{id: id}
		}
	}
	oldVerb, _ := verbform.Of(w.old, w.at(w.here).Tag)
	newVerb, _ := verbform.Of(w.new, "")
	pastOfOld := w.new == english.Conjugate(oldVerb, "VBD") || w.new == english.Conjugate(oldVerb, "VBN")
	switch {
	case isAdverbOf(w.new, w.old):
		return verdict{id: "word.adverb"}
	case isAdverbOf(w.old, w.new):
		return verdict{id: "word.adjective"}
	case oldVerb == newVerb || pastOfOld:
		return w.whyVerbForm()
	case listed("@auxiliaries", w.new):
		return w.whyAuxiliary()
	}
	return verdict{}
}

// confusions are the wordings that each explain a group of words, listed under the same name.
var confusions = [...]string{"word.this-these", "word.much-many", "word.few-little", "word.other-another", "word.its",
	"word.there-their", "word.then-than", "word.who-which", "word.what-that", "word.where-which", "word.your-you", "word.too-to",
	"word.so-such", "word.too-very", "word.most-almost", "word.all-every", "word.some-any", "word.no-not", "word.if-when",
	"word.how-what", "word.they-them", "word.it-they", "word.pronoun-form", "word.it-this", "word.it-there", "word.and-but-or", "word.live-life",
	"word.lookalike"}

func isAdverbOf(adverb, adjective string) bool {
	if adjective == "good" {
		return adverb == "well"
	}
	return len(adjective) > 2 && len(adverb) >= len(adjective) && strings.HasSuffix(adverb, "ly") &&
		strings.HasPrefix(adverb, adjective[:len(adjective)-1])
}

func (w *wordCase) whyInserted() verdict {
	next := w.at(w.skipAdverbs(w.next, 1))
	switch {
	case w.new == "to" && w.comesPlainVerb():
		return w.whyTo()
	case listed("@prepositions", w.new):
		return w.whyPreposition()
	case listed("@auxiliaries", w.new):
		return w.whyAuxiliary()
	case w.new == "it" && next.IsFinite() && w.subject(w.skipAdverbs(w.next, 1)) < 0:
		return verdict{id: "word.missing-subject"}
	case w.new == "it" && w.at(w.prev).IsVerb() && w.at(w.prev).Lemma != "be" && !next.IsFinite():
		return verdict{"word.missing-object", w.at(w.prev).Lemma}
	case w.new == "'s" && w.at(w.prev).IsNoun() && (next.IsNoun() || next.Tag == "JJ"):
		return verdict{"word.possessive", w.word(w.prev)}
	case oneOf(w.new, "a", "an") && w.at(w.next).Is("few", "little", "lot", "bit"):
		return verdict{"word.a-little", w.at(w.next).Lower}
	case w.new == "the" && (next.Tagged("JJS", "RBS") || next.Is("same", "first", "only")):
		return verdict{id: "word.the-best"}
	case w.new == "the":
		return verdict{id: "article.missing-the"}
	case oneOf(w.new, "a", "an"):
		return verdict{id: "article.missing-a"}
	}
	return verdict{}
}

func (w *wordCase) whyDeleted() verdict {
	switch {
	case english.IsArticle(w.old) && (w.at(w.next).Tag == "PRP$" || listed("@determiners", w.at(w.next).Lower)):
		return verdict{"article.beside-determiner", w.at(w.next).Lower}
	case oneOf(w.old, "a", "an") && w.at(w.skipAdverbs(w.next, 1)).Tag == "JJ" && !w.at(w.skipAdverbs(w.next, 1)+1).IsNoun():
		return verdict{id: "article.no-noun"}
	case listed("@prepositions", w.old):
		return w.whyNoPreposition()
	case w.at(w.here).Lemma == "be" && w.old != "'s":
		switch verb := w.skipAdverbs(w.next, 1); {
		case w.at(verb).Tagged("VB", "VBP", "VBZ") || listed("@never-with-be", w.at(verb).Lemma) && w.at(verb).Tag != "VBG":
			return verdict{"verb.extra-be", w.word(verb)}
		case w.at(verb).Tagged("VBN", "VBD"):
			return verdict{"verb.not-passive", w.word(verb)}
		}
	}
	return verdict{}
}

// modestly says no more than what to change.
func (w *wordCase) modestly() verdict {
	switch {
	case w.old == "":
		return verdict{id: "word.missing"}
	case w.new == "":
		return verdict{id: "word.extra"}
	}
	return verdict{id: "word.other"}
}
