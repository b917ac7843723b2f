package compose

import (
	"slices"
	"strings"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/jaform"
	"eisaku/engine/internal/phrasetable"
	"eisaku/japanese"
)

var askingWords = readRows(`
何 なに なん: what
どこ: where
誰 だれ: who
いつ: when
何時: what time
どう: how
どうして なぜ: why
いくら: how much`)

// asksTooMuch reports a question about part of a phrase ("what color", "which bus"), which the rules cannot turn round.
func asksTooMuch(words []japanese.Token) bool {
	for at, word := range words[:len(words)-1] {
		next := &words[at+1]
		if word.Surface == "何時" || word.Surface+next.Surface == "何時" || word.Surface == "どう" && next.POS == japanese.Auxiliary {
			continue
		}
		if among(word.Surface, "どの どんな どう どれ どちら どっち いくつ") || strings.HasPrefix(word.Surface, "何") && word.Surface != "何" && word.Surface != "何か" ||
			askingWords()[word.Surface] != nil && word.POS == japanese.Noun && (next.POS == japanese.Noun || next.Surface == "の") {
			return true
		}
	}
	return false
}

// asks reports a span that is a whole polite question.
func (c *chart) asks() bool {
	n := len(c.words)
	return c.slot.alone && !c.inPieces && n > 2 && c.words[n-1].Surface == "か" && c.words[n-2].POS == japanese.Auxiliary
}

// question puts the auxiliary of one of a predicate's aspects before a subject, and an asking word before both.
func (p phrase) question(subject []string, agrees string) []string {
	if among(subject[0], "who what") {
		return slices.Concat(subject, p.finite("it", p.ending.Past).words)
	}
	if e := p.ending; p.words[p.head] != "be" && e.Modal == "" && !e.Negative && !e.Experience {
		p = p.under("VB", "do")
	}
	p = p.finite(agrees, p.ending.Past)
	at := max(0, slices.IndexFunc(p.words, func(word string) bool { return !among(word, leadingAdverbs) }))
	asking, rest := cutAsking(slices.Concat(p.words[:at], p.words[at+1:]))
	return slices.Concat(asking, p.words[at:at+1], subject, rest)
}

// cutAsking takes the asking word out of a clause, and drops the preposition that "where" and "when" do without.
func cutAsking(words []string) (asking, rest []string) {
	from := slices.IndexFunc(words, func(word string) bool { return among(word, "what where who when why how") })
	if from < 0 {
		return nil, words
	}
	to := from + 1
	if to < len(words) && among(words[from]+"+"+words[to], "how+much what+time") {
		to++
	}
	asking = words[from:to]
	if from > 0 && among(words[to-1], "where when time") && among(words[from-1], "to in at on") {
		from--
	}
	return asking, slices.Concat(words[:from], words[to:])
}

// wonders reports a question inside a sentence: "I don't know どこに住んでいるか".
func (c *chart) wonders() bool {
	n := len(c.words)
	return !c.slot.alone && n > 2 && c.words[n-1].Surface == "か" && c.words[n-2].Conjugation != "" &&
		slices.ContainsFunc(c.words[:n-2], func(word japanese.Token) bool { return askingWords()[word.Surface] != nil })
}

// indirect realizes a question inside a sentence, in the order of a statement: "where he lives", "what to do".
func (r *realizer) indirect() {
	emit := func(p *phrase, words []string) {
		if asking, _ := cutAsking(words[:1]); asking != nil {
			r.emit(p.as(phrasetable.Noun, words...), asNoun, 0)
		}
	}
	clauses := r.at(0, len(r.words), phrasetable.Clause)
	for i := range clauses {
		emit(&clauses[i], clauses[i].words)
	}
	if len(r.out) > 0 {
		return
	}
	for _, p := range r.at(0, len(r.words), predicate) {
		for _, aspect := range p.finished().aspects() {
			said := slices.Concat([]string{r.slot.doer()}, aspect.finite(r.slot.doer(), p.ending.Past).words)
			emit(&aspect, slices.Concat(cutAsking(said)))
			if p.ending == (jaform.Ending{Modal: "should"}) {
				emit(&aspect, slices.Concat(cutAsking(aspect.infinitive().words)))
			}
		}
	}
}

// questions realizes a question, which is put to "you" if it has no subject.
func (r *realizer) questions(start, end int) bool {
	if !r.asks() || end < len(r.words) {
		return false
	}
	clauses := r.at(start, end, phrasetable.Clause)
	for _, p := range clauses {
		r.emit(p, asClause, 0)
	}
	if len(clauses) == 0 {
		you, _ := personOf("you")
		for _, p := range r.at(start, end, predicate) {
			subject, copula := "you", p.words[p.head] == "be"
			switch {
			case p.isWeather(), copula && among(p.last(), "what where when how much time"), copula && p.number != anyNumber && !among(english.Singular(p.last()), personNouns):
				subject = "it"
			case p.ending.Invitation:
				subject, p.ending.Modal = "we", "shall"
			case p.ending == jaform.Ending{Negative: true} && !among(p.words[p.head], stativeVerbs):
				p.ending = jaform.Ending{Modal: "would", Lead: "like to"} // ませんか invites
			}
			for _, aspect := range p.finished().aspects() {
				r.emit(aspect.as(phrasetable.Clause, you.resolved(aspect.question([]string{subject}, subject))...), asClause, 0)
			}
		}
	}
	return len(r.out) > 0
}
