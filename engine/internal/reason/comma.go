package reason

import (
	"slices"

	"eisaku/engine/internal/english"
)

// longestOpener is how many words of an opening phrase a reason quotes.
const longestOpener = 5

func (w *wordCase) whyComma() verdict {
	first, next := w.at(0), w.at(w.next)
	before := w.tokens[:min(max(w.next, 0), len(w.tokens))]
	hasClause := slices.ContainsFunc(before, english.Token.IsFinite)
	hasComma := slices.ContainsFunc(before, isComma)
	opensClause := next.Tagged("PRP", "DT", "PRP$", "EX", "NN", "NNS", "NNP", "VB") || next.Lower == "please"
	switch {
	case w.next == 1 && listed("@greetings", first.Lower):
		return verdict{"comma.greeting", first.Text}
	case next.Is("but", "so", "and", "or", "yet") && hasClause && w.clauseFollows():
		return verdict{"comma.between-clauses", next.Lower}
	case next.Is("which", "who"):
		return verdict{"comma.extra-information", next.Lower}
	case listed("@subordinators", first.Lower) && hasClause && !hasComma && opensClause:
		return verdict{"comma.after-clause", first.Text}
	case len(before) > 0 && !hasClause && !hasComma && first.Tagged("RB", "IN", "TO", "UH", "VBG", "JJ") || listed("@time-openers", first.Lower) && !hasClause && !hasComma:
		if len(before) > longestOpener {
			return verdict{"comma.after-opener", first.Text + " …"}
		}
		return verdict{"comma.after-opener", english.MatchCase(first.Text, w.words(0, w.next))}
	case listed("@asides", w.at(w.prev).Lower):
		return verdict{"comma.aside", w.at(w.prev).Lower}
	case listed("@asides", next.Lower):
		return verdict{"comma.aside", next.Lower}
	case listed("@asides", w.at(w.prev-1).Lower, w.at(w.prev).Lower):
		return verdict{"comma.aside", w.words(w.prev-1, w.next)}
	case listed("@asides", next.Lower, w.at(w.next+1).Lower):
		return verdict{"comma.aside", w.words(w.next, w.next+2)}
	}
	return verdict{id: "comma.pause"}
}

// clauseFollows reports whether a subject and its verb come after the conjunction.
func (w *wordCase) clauseFollows() bool {
	verb := w.at(w.next).Head
	subject := w.child(verb, "nsubj", "nsubj:pass", "expl")
	return subject > w.next || w.at(w.next).Lower == "but" && slices.ContainsFunc(w.tokens[w.next:], func(t english.Token) bool { return t.Relation == "nsubj" }) ||
		w.at(w.next+1).Is("i", "we", "he", "she", "they")
}

func (w *wordCase) whyNoComma() verdict {
	prev, next := w.at(w.prev), w.at(w.next)
	switch {
	case prev.Is("but", "and", "because", "although", "so"):
		return verdict{"comma.not-after-conjunction", prev.Lower}
	case next.Is("that", "if", "whether", "what") && prev.IsVerb():
		return verdict{"comma.not-before-clause", next.Lower}
	case next.Is("because", "when", "if"):
		return verdict{"comma.not-before-because", next.Lower}
	case next.IsFinite() && w.subject(w.next) >= 0 && w.subject(w.next) < w.here &&
		!slices.ContainsFunc(w.tokens[w.subject(w.next):w.here], isComma):
		return verdict{"comma.not-after-subject", w.word(w.next)}
	}
	return verdict{id: "comma.no-pause"}
}
