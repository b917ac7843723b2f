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
	if c.slot.alone && !c.inPieces && c.words[end-1].Surface == "か" && asksTooMuch(c.words[start:end]) {
		return nil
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
		case at >= 0 && among(c.slot.left[at].Tag, "IN TO"), among(last.Surface, "の て も"):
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
	p.ending = jaform.Ending{}
	r.out = append(r.out, p)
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
		if r.emit(p, asAdjective, 0); !r.slot.alone && r.slot.costs[asAdjective] > 0 {
			r.predicate(p.asVerb("be"), 0.3)
		}
		if adverb := r.adverbOf(p.last()); last.Form == "連用テ接続" && adverb != "" && len(p.words) == 1 {
			r.emit(p.as(phrasetable.Adverbial, adverb), asAdverbial, 1)
		}
	}
	for class, as := range []shape{phrasetable.Adverbial: asAdverbial, phrasetable.Modifier: asModifier, phrasetable.Clause: asClause} {
		if as != asNoun {
			for _, p := range r.at(start, end, phrasetable.Class(class)) {
				r.emit(p, as, 0)
			}
		}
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
	if next := s.next(); !s.bare && (next.Lower == "of" || among(next.Tag, "WDT WP")) {
		noun.lean(phrasetable.Definite, 2)
		noun.lean(phrasetable.Owned, 0.2)
	} else if s.isSubject && !s.alone {
		noun.lean(phrasetable.Definite, 2)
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
		if r.emit(variant, asNoun, cost); isTime || noun.quantity {
			r.emit(variant, asAdverbial, cost+1.5)
		}
	}
}

// transitive adds the prepositions that patterns show between a verb and the object that follows the slot.
func (r *realizer) transitive(start, end int) {
	for split := start + 1; split <= end; split++ {
		ending, length := jaform.ParseEnding(r.words[split:end])
		if length < end-split || ending.Passive || ending.Causative || len(r.at(start, split, phrasetable.Verb))+len(r.at(start, split, phrasetable.Adjective)) == 0 {
			continue
		}
		for _, particle := range []string{"を", "に", "が", "と"} {
			for _, p := range top(r.patternsFor(particle, start, split), 4) {
				if p.last() != phrasetable.SlotX || len(p.words) < 2 || p.count < 2 {
					continue
				}
				p.words, p.objectAt, p.ending, p.origin = p.words[:len(p.words)-1], 0, ending, Patterned
				// A rare pattern says little about a verb whose particle is unknown.
				cost := -logOf(float64(p.count) / float64(p.count+8))
				switch p.class {
				case phrasetable.Verb:
					r.predicate(p, cost)
				case phrasetable.Adjective:
					r.emit(p, asAdjective, cost)
				}
			}
		}
	}
}

func (r *realizer) predicate(p phrase, cost float32) {
	s := r.slot
	if s.objectNext && (p.hasObject || p.words[p.head] == "be") && !isPreposition(p.last()) {
		cost += 1.5
	}
	if !s.objectNext && !s.alone || p.causative && !s.objectNext {
		p = p.finished()
	}
	e := p.ending
	if s.negated || s.hasModal && e.Modal != "" {
		p.ending.Negative = e.Negative && !s.negated
	}
	for _, aspect := range p.aspects() {
		if among(p.words[p.head], "rain snow") && s.costs[asClause] < misfit {
			weather := aspect.finite("it", e.Past)
			weather.insert(0, "it")
			if r.emit(weather, asClause, cost); s.alone && e != (jaform.Ending{}) {
				continue
			}
		}
		if state, ok := aspect.complement(true); ok && e.Modal == "" && (!s.alone || !e.Past) {
			r.emit(state, asAdjective, cost+either[float32](s.alone, 2, 0))
		}
		if !s.alone || e.Past || e.Negative || e.Modal != "" || e.Experience {
			r.finite(aspect, cost)
		}
		r.nonFinite(aspect, cost)
	}
}

func (r *realizer) finite(p phrase, cost float32) {
	s, e := r.slot, p.ending
	if s.costs[asFinite] == misfit && s.costs[asBase] < misfit && len(s.left) > 0 {
		return
	}
	emit := func(verb phrase, extra float32) {
		if r.emit(verb, asFinite, cost+extra); e.Negative {
			if short, ok := verb.contracted(); ok {
				r.emit(short, asFinite, cost+extra-0.3)
			}
		}
	}
	// The dictionary form is also what people write when they do not mind the tense.
	last := &r.words[len(r.words)-1]
	open := last.POS == japanese.Verb && e == jaform.Ending{}
	switch {
	case e.Experience && !e.Continuing:
		emit(p.finite(s.agrees, false), 0)
	case e.Past:
		if emit(p.finite(s.agrees, true), 0); e.Modal == "" && !e.Continuing && !s.past {
			perfect := p.under("VBN", "have")
			perfect.ending.Experience, perfect.ending.Continuing = true, true
			emit(perfect.finite(s.agrees, false).noting(retimed), 2.3)
		}
	case s.past && e.Modal == "":
		emit(p.finite(s.agrees, true), either[float32](open, 0, 1))
		emit(p.finite(s.agrees, false), 1)
	default:
		emit(p.finite(s.agrees, false), either[float32](s.future, 0.7, 0))
		// A single event told of somebody else is mostly in the past.
		if story := !s.habitual && !s.future && !among(s.agrees, "I we you") && !among(p.words[p.head], stativeVerbs); open && !s.everyTime {
			emit(p.finite(s.agrees, true), either[float32](story, 0.3, 2))
		}
		if e.Modal == "" && !e.Continuing && e.Lead == "" && !s.alone && (s.future || !s.everyTime) {
			p.ending.Modal = "will"
			if will := p.finite(s.agrees, false); s.future {
				emit(will, 0)
			} else {
				emit(will.noting(retimed), 2.5)
			}
		}
	}
}

func (r *realizer) nonFinite(p phrase, cost float32) {
	s, e := r.slot, p.ending
	if s.alone && (e.Past || e.Negative || e.Modal != "" || e.Experience) {
		return
	}
	if e.Past && s.costs[asFinite] < misfit {
		cost += 1.5
	}
	keepModal := !s.hasModal
	base := p.nonFinite("VB", keepModal, true)
	if len(s.left) == 0 {
		switch {
		case e.Invitation:
			base.insert(0, "let", "'s")
		case e.Negative:
			base.words = slices.Concat([]string{"do", "n't"}, base.words[1:])
		}
		if e.Request {
			base.insert(0, "please")
		}
	}
	if s.costs[asBase] < misfit {
		r.emit(base, asBase, cost)
	}
	if s.costs[asInfinitive] < misfit {
		// "I was to be late" says the copula twice.
		r.emit(p.infinitive(), asInfinitive, cost+either[float32](p.words[p.head] == "be" && s.costs[asAdjective] == 0 && s.person.subject != "it" || e.Past, 3, 0))
	}
	progressive := e.Continuing && p.words[p.head] == "be" && !p.passive
	if s.costs[asGerund] < misfit && !progressive && (!e.Experience || s.costs[asAdjective] > 0) {
		stative := s.costs[asAdjective] == 0 && among(p.words[p.head], stativeVerbs)
		r.emit(p.nonFinite("VBG", keepModal, true), asGerund, cost+either[float32](stative, 2.5, 0))
	}
	if s.costs[asParticiple] < misfit && !e.Experience {
		r.emit(p.nonFinite("VBN", keepModal, true), asParticiple, cost+either[float32](p.hasObject && s.costs[asParticiple] > 0, 3, 0))
	}
	if state, ok := p.complement(true); ok && s.costs[asParticiple] < misfit && s.costs[asParticiple] > 0 && p.passive {
		r.emit(state, asParticiple, cost)
	}
}
