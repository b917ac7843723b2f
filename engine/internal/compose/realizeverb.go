package compose

import (
	"slices"

	"eisaku/engine/internal/jaform"
	"eisaku/engine/internal/phrasetable"
	"eisaku/japanese"
)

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
			r.emit(weather, asClause, cost)
			if s.alone && e != (jaform.Ending{}) {
				continue
			}
		}
		if s.wantsSubject {
			r.withDoer(aspect, cost)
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

// withDoer makes a clause of a predicate that the Japanese leaves without a subject: "because I walked a lot".
func (r *realizer) withDoer(p phrase, cost float32) {
	if p.origin >= Patterned && len(r.at(0, len(r.words), phrasetable.Clause)) > 0 {
		cost += 2.5 // the Japanese may have its own subject
	}
	subjects := []string{r.slot.doer()}
	if p.isWeather() {
		subjects = []string{"it"}
	} else if p.words[p.head] == "be" && !p.ending.Continuing {
		subjects = append(subjects, "it")
	}
	for _, subject := range subjects {
		clause := p.finite(subject, p.ending.Past || r.slot.past)
		if subject == "it" && !fitsEvent(clause.last()) || subject != "it" && !fitsPerson(clause.last()) {
			continue
		}
		clause.insert(0, subject)
		r.emit(clause, asClause, cost+0.7)
	}
}

func (r *realizer) finite(p phrase, cost float32) {
	s, e := r.slot, p.ending
	if s.costs[asFinite] == misfit && s.costs[asBase] < misfit && len(s.left) > 0 {
		return
	}
	emit := func(verb phrase, extra float32) {
		r.emit(verb, asFinite, cost+extra)
		if e.Negative {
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
	case e.Past && !s.past && !e.Continuing && among(p.last(), "hungry thirsty tired") && r.endsInVerb():
		// お腹がすいた tells of now.
		emit(p.finite(s.agrees, p.words[p.head] != "be"), 0)
		emit(p.finite(s.agrees, true), 1.5)
	case e.Past:
		emit(p.finite(s.agrees, true), 0)
		if e.Modal == "" && !e.Continuing && !s.past {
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
		stative := among(p.words[p.head], stativeVerbs)
		if story := !s.habitual && !s.future && !among(s.agrees, "I we you") && !stative && !s.ofThing; open && !s.everyTime {
			emit(p.finite(s.agrees, true), either[float32](story, 0.3, 3.5))
		}
		if e.Modal == "" && !e.Continuing && e.Lead == "" && !s.alone && (s.future || !s.everyTime && !s.habitual && !stative) {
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
	if s.costs[asInfinitive] < misfit && !e.Experience && (!e.Past || !s.complement) {
		// "I was to be late" says the copula twice.
		r.emit(p.infinitive(), asInfinitive, cost+either[float32](p.words[p.head] == "be" && s.costs[asAdjective] == 0 && s.person.subject != "it" || e.Past, 3, 0))
	}
	progressive := e.Continuing && p.words[p.head] == "be" && !p.passive
	if s.costs[asGerund] < misfit && !progressive && (!e.Experience || s.costs[asAdjective] > 0) {
		stative := s.costs[asAdjective] == 0 && among(p.words[p.head], stativeVerbs)
		r.emit(p.nonFinite("VBG", keepModal, true), asGerund, cost+either[float32](stative, 2.5, 0))
	}
	if s.costs[asParticiple] == 0 && e.Experience && !e.Continuing {
		// The sentence has its "have".
		done := p.finite("I", false)
		r.emit(done.as(phrasetable.Verb, slices.Delete(slices.Clone(done.words), done.head, done.head+1)...), asParticiple, cost)
		return
	}
	if s.costs[asParticiple] < misfit && !e.Experience {
		r.emit(p.nonFinite("VBN", keepModal, true), asParticiple, cost+either[float32](p.hasObject && s.costs[asParticiple] > 0, 3, 0))
	}
	if state, ok := p.complement(true); ok && s.costs[asParticiple] < misfit && s.costs[asParticiple] > 0 && p.passive {
		r.emit(state, asParticiple, cost)
	}
}

// endsInVerb reports a span whose last content word is a verb, not an adjective.
func (r *realizer) endsInVerb() bool {
	for _, word := range slices.Backward(r.words) {
		if !word.IsFunction() {
			return word.POS == japanese.Verb
		}
	}
	return false
}
