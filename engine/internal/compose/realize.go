package compose

import (
	"slices"

	"eisaku/engine/internal/jaform"
	"eisaku/engine/internal/phrasetable"
	"eisaku/japanese"
)

// realizer inflects the phrases of a whole span in each shape that the slot allows.
type realizer struct {
	*chart
	cost float32 // of the reading of the span that is being realized
	out  []phrase
}

// realize returns the English for the words from start to end, ready for the slot.
func (c *chart) realize(start, end int) []phrase {
	r := &realizer{chart: c}
	if (c.slot.alone && !c.inPieces || c.wonders()) && c.words[end-1].Surface == "か" && asksTooMuch(c.words[start:end]) {
		return nil
	}
	if c.wonders() {
		r.indirect()
		return r.out
	}
	r.run(start, end)
	// A last particle is often said by the English around the span already.
	for dropped := 1; dropped <= 2 && end-dropped > start; dropped++ {
		last := &c.words[end-dropped]
		if last.POS != japanese.Particle && last.Surface != "な" && last.Surface != "で" && last.POS != japanese.Symbol {
			break
		}
		if last.Surface == "か" && len(r.out) > 0 {
			break
		}
		at := c.slot.previous()
		switch {
		case among(last.Surface, "は が を な") || last.POS == japanese.Symbol:
			r.cost += 0.2
		case at >= 0 && c.slot.left[at].Tagged("IN", "TO"), among(last.Surface, "の て も"):
			r.cost += 0.7
		default:
			r.cost += 2.5
		}
		r.run(start, end-dropped)
	}
	return r.out
}

func (r *realizer) emit(p phrase, as shape, cost float32) {
	p.evidence[fit] -= r.cost + r.slot.costs[as] + cost
	if len(r.settled) > 0 {
		p.evidence[grammar] -= 4 * p.evidence[compounded] // "old temple garden" hides the reading
	}
	if !r.slot.mendFeeling(&p, as) || hasDoubleNegative(p.words) {
		return
	}
	p.ending = jaform.Ending{}
	r.out = append(r.out, p)
}

// hasDoubleNegative reports "is not not good at", made of a translation that has its own "not".
func hasDoubleNegative(words []string) bool {
	at := slices.IndexFunc(words, func(word string) bool { return among(word, "not n't") })
	return at >= 0 && slices.ContainsFunc(words[at+1:min(at+3, len(words))], func(word string) bool { return among(word, "not n't") })
}

func (r *realizer) run(start, end int) {
	last := &r.words[end-1]
	if r.slot.alone && last.Surface == "か" && r.questions(start, end) {
		return
	}
	for i := range r.at(start, end, phrasetable.Noun) {
		r.noun(&r.at(start, end, phrasetable.Noun)[i], last.Detail == "副詞可能")
	}
	for _, p := range r.at(start, end, phrasetable.Adjective) {
		r.emit(p, asAdjective, 0)
		if !r.slot.alone && r.slot.costs[asAdjective] > 0 {
			r.predicate(p.asVerb("be"), 0.3)
		}
		if adverb := r.adverbOf(p.last()); last.Form == "連用テ接続" && adverb != "" && len(p.words) == 1 {
			r.emit(p.as(phrasetable.Adverbial, adverb), asAdverbial, 1)
		}
	}
	for _, p := range r.at(start, end, phrasetable.Adverbial) {
		if r.slot.wantsSubject && among(p.words[0], conjunctions) && len(p.words) > 2 && among(r.slot.left[r.slot.previous()].Lower, conjunctions) {
			r.emit(p.as(phrasetable.Clause, p.words[1:]...), asClause, 0) // "If 時間があれば" says "if" twice
		} else {
			r.emit(p, asAdverbial, 0)
		}
	}
	for _, p := range r.at(start, end, phrasetable.Modifier) {
		r.emit(p, asModifier, 0)
	}
	for _, p := range r.at(start, end, phrasetable.Clause) {
		if r.slot.bare && r.slot.isSubject && isDeterminer(p.words[0]) {
			p.words = p.words[1:] // "My 足が痛い"
		}
		r.emit(p, asClause, 0)
	}
	for _, p := range r.at(start, end, predicate) {
		r.predicate(p, 0)
	}
	if r.slot.objectNext {
		r.transitive(start, end)
	}
	if last.Detail == "サ変接続" && !r.slot.alone {
		for _, p := range r.entries(jaform.Literal(r.words[start:end]) + "する") {
			if p.class == phrasetable.Verb {
				r.predicate(p, 1.5)
			}
		}
	}
}

func (r *realizer) noun(p *phrase, isTime bool) {
	s := r.slot
	if who, ok := personOf(p.words[0]); ok && p.pronoun && s.isSubject {
		r.emit(p.as(phrasetable.Noun, who.subject), asNoun, 0)
		return
	}
	noun, cost := *p, float32(0)
	switch {
	case noun.number == anyNumber:
		noun.number = s.number
	case s.number != anyNumber && s.number != noun.number:
		cost = 3
	}
	if s.number != anyNumber && p.number == anyNumber {
		cost -= logOf(p.chanceOf(s.number)) / 2
	}
	if s.bare && noun.closed && !noun.quantity {
		cost += 3
	}
	if next := s.next(); !s.bare && (next.Lower == "of" || next.Tagged("WDT", "WP")) {
		noun.lean(phrasetable.Definite, 2)
		noun.lean(phrasetable.Owned, 0.2)
	} else if s.isSubject && !s.alone {
		noun.lean(phrasetable.Definite, 2)
	}
	if at := s.previous(); at >= 0 && s.left[at].Lemma == "have" && among(noun.headWord(), kinNouns) {
		noun.lean(phrasetable.Owned, 0.01) // "I have a sister"
	}
	if s.complement && r.cannotBe(p) {
		cost += 2
	} else if s.complement && s.person.subject == "I" {
		noun.lean(phrasetable.Owned, 0.01) // nobody wants to be "my teacher"
		noun.lean(phrasetable.Definite, 0.3)
	}
	if s.alone && p.evidence[owners] > 0 {
		cost += 2 // with no sentence there is nobody to own it
	}
	if s.alone && (noun.narrowed || noun.acting) {
		noun.lean(phrasetable.Indefinite, 6)
		noun.lean(phrasetable.Plural, 0.3)
	} else if s.alone {
		noun.lean(phrasetable.Bare, 1000)
	}
	for _, variant := range noun.dressed(s.bare, 0.015) {
		r.emit(variant, asNoun, cost)
		if isTime || noun.quantity {
			r.emit(variant, asAdverbial, cost+1.5)
		}
	}
}
