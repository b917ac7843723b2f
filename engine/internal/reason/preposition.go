package reason

import (
	"strings"

	"eisaku/engine/internal/english"
)

// longestObject is how far after a preposition its noun is looked for.
const longestObject = 5

// object returns the last word of the noun phrase after the change, or -1.
func (w *wordCase) object() int {
	for i := w.next; i < w.next+longestObject; i++ {
		switch token := w.at(i); {
		case token.IsNoun() && !w.at(i+1).IsNoun(), token.Tag == "CD" && !w.at(i+1).IsNoun() && w.at(i+1).Tag != "JJ":
			return i
		case !token.IsNoun() && !token.Tagged("DT", "PRP$", "JJ", "JJR", "JJS", "CD", "POS"):
			return -1
		}
	}
	return -1
}

func (w *wordCase) whyPreposition() verdict {
	at := w.skipAdverbs(w.prev, -1)
	lead, noun := w.at(at), w.object()
	object := w.words(w.next, noun+1)
	if w.new == "to" && w.at(w.next).Tag == "VB" {
		return w.whyTo()
	}
	if listed("@preposition-phrases", w.new, strings.ReplaceAll(strings.ToLower(object), " ", "_")) {
		return verdict{"preposition.set-phrase", w.new + " " + object}
	}
	for _, word := range [...]string{w.at(w.prev).Lower, lead.Lower, lead.Lemma} {
		if listed("@partners", word, w.new) && !listed("@times", w.at(noun).Lemma) {
			return verdict{"preposition.partner", word}
		}
	}
	if id := w.timeOrPlace(noun); noun >= 0 && id != "" {
		return verdict{id, object}
	}
	switch {
	case w.new == "to" && listed("@motion", lead.Lemma):
		return verdict{"preposition.destination", lead.Lemma}
	case w.new == "by" && listed("@means", w.at(w.next).Lower):
		return verdict{id: "preposition.means"}
	case w.new == "by" && lead.Tag == "VBN":
		return verdict{"preposition.agent", lead.Lower}
	case w.new == "than" && lead.Tagged("JJR", "RBR"):
		return verdict{"preposition.comparison", lead.Lower}
	case shipped().wordings["preposition."+w.new] != nil:
		return verdict{id: "preposition." + w.new}
	}
	return verdict{}
}

func (w *wordCase) timeOrPlace(at int) string {
	noun := w.at(at)
	isYear := noun.Kind == english.Number && len(noun.Text) == len("2020") && noun.Text[0] <= '2' && at == w.next
	isMonth := listed("@months", noun.Lower)
	isDate := isMonth && (w.at(at+1).Kind == english.Number && len(w.at(at+1).Text) <= len("1st") || w.at(at-1).Kind == english.Number)
	switch {
	case w.new == "on" && (listed("@days", noun.Lemma) || listed("@days", w.at(w.next).Lower) || isDate):
		return "preposition.day"
	case w.new == "in" && (isMonth && !isDate || isYear || listed("@long-times", noun.Lower)):
		return "preposition.month"
	case w.new == "at" && (noun.Is("o'clock", "a.m.", "p.m.", "am", "pm", "noon", "midnight") || strings.Contains(noun.Text, ":")):
		return "preposition.clock"
	case w.new == "for" && listed("@time-units", noun.Lemma) && (w.at(at-1).Tag == "CD" || w.at(at-1).Is("a", "many", "few", "several")):
		return "preposition.duration"
	case w.new == "in" && listed("@areas", noun.Lower):
		return "preposition.area"
	case w.new == "at" && listed("@spots", noun.Lower):
		return "preposition.spot"
	}
	return ""
}

func (w *wordCase) whyNoPreposition() verdict {
	lead, next := w.at(w.skipAdverbs(w.prev, -1)), w.at(w.next)
	switch {
	case w.old == "to" && (lead.Tag == "MD" || lead.Lemma == "do" && w.at(w.prev).Is("not", "n't")):
		return verdict{"verb.no-to-after-modal", w.word(w.skipAdverbs(w.prev, -1))}
	case w.old == "to" && listed("@take-ing", lead.Lemma) && english.FormsOf(next.Lower)&(english.BaseVerb|english.IngVerb) != 0:
		return verdict{"verb.no-to-after-enjoy", lead.Lemma}
	case w.old == "to" && oneOf(w.at(w.prev-1).Lemma, "make", "let") && lead.Tag == "PRP":
		return verdict{"verb.no-to-after-make", w.at(w.prev - 1).Lemma}
	case listed("@place-adverbs", next.Lower) && !w.at(w.next+1).IsNoun():
		return verdict{id: "preposition.before-adverb"}
	case next.Is("this", "last", "next", "every") && (listed("@time-units", w.at(w.next+1).Lower) || listed("@months", w.at(w.next+1).Lower)):
		return verdict{"preposition.before-time", w.words(w.next, w.next+2)}
	case lead.Lemma == "go" && strings.HasSuffix(next.Lower, "ing"):
		return verdict{id: "preposition.go-doing"}
	case w.old == "of" && lead.Is("most", "many", "some", "all") && (next.IsNoun() || next.Tag == "JJ"):
		return verdict{"preposition.most-of", lead.Lower}
	case listed("@transitive", lead.Lemma) && lead.IsVerb() && !next.IsVerb():
		return verdict{"preposition.transitive", lead.Lemma}
	}
	return verdict{id: "preposition.extra"}
}
