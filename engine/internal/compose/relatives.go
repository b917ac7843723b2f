package compose

import (
	"slices"
	"strings"

	"eisaku/engine/internal/jaform"
	"eisaku/engine/internal/phrasetable"
	"eisaku/japanese"
)

// plainNouns are followed by "to V" or "of V-ing", not by a relative clause.
const plainNouns = `way method chance opportunity time need ability right plan effort attempt decision courage reason desire wish promise means
power freedom intention purpose habit possibility importance risk danger experience idea dream`

// Nouns that tell where or when a deed is done, and seldom do it.
const (
	placeNouns = "place town city village room house country school park shop store restaurant hotel"
	timeNouns  = "time day year moment night morning"
)

// lacksObject reports a run whose verb is known to take を and has none, so that the noun after it is its object.
func (c *chart) lacksObject(start, end int) bool {
	for at := end - 1; at >= start; at-- {
		if word := &c.words[at]; word.Detail == "接尾" && word.POS == japanese.Verb {
			return false
		} else if word.POS != japanese.Verb || word.IsFunction() {
			continue
		}
		if among(c.words[at].Base, "流れる 走る 歩く 飛ぶ 泳ぐ") {
			return false // their を is a path
		}
		from := at
		if c.words[at].Base == "する" && at > start {
			from--
		}
		if c.words[from].Surface == "と" && from > start {
			from-- // 必要とする
		}
		patterns := c.entries(phrasetable.SlotX + "を" + jaform.Key(c.words[from:at+1]))
		alone := c.entries(jaform.Key(c.words[from : at+1]))
		return len(patterns) > 0 && len(alone) > 0 && (12*patterns[0].count > alone[0].count || patterns[0].count >= 50) && patterns[0].last() == phrasetable.SlotX &&
			!slices.ContainsFunc(c.words[start:at], func(w japanese.Token) bool { return w.Surface == "を" })
	}
	return false
}

// freeRelative makes "what he says" and "something to eat".
func (c *chart) freeRelative(predicates, clauses []phrase) {
	add := func(p *phrase, chance float64, words ...[]string) {
		made := p.as(phrasetable.Noun, slices.Concat(words...)...).asName().with(chance)
		made.origin = Composed
		c.add(made)
	}
	for i := range clauses {
		add(&clauses[i], 0.7, []string{"what"}, clauses[i].words)
	}
	for _, p := range predicates {
		if slices.ContainsFunc(p.words, func(word string) bool { return among(word, "something anything nothing") }) {
			continue
		}
		subject := c.slot.doer()
		for _, aspect := range p.aspects() {
			add(&aspect, 0.3, []string{"what", subject}, aspect.finite(subject, p.ending.Past).words)
		}
		if p.ending == (jaform.Ending{}) {
			add(&p, 0.3, []string{"something"}, p.infinitive().words)
		}
	}
}

// strandedAfter is the preposition that a verb keeps when its object has gone before: "the school I go to".
func strandedAfter(verb string) string {
	switch {
	case among(verb, "go goes went going gone been commute commutes commuted commuting listen listens listened listening"):
		return "to"
	case among(verb, "look looks looked looking search searches searched searching wait waits waited waiting"):
		return "for"
	}
	return ""
}

// withClause puts a clause that has its own subject after a noun.
func (c *chart) withClause(clause, noun *phrase, lacksObject bool) {
	links := "|that"
	switch head := noun.headWord(); {
	case noun.pronoun:
		return
	case strandedAfter(clause.last()) == "to" || strandedAfter(clause.last()) != "" && lacksObject:
		completed := *clause
		completed.append(strandedAfter(clause.last()))
		clause = &completed
	case among(head, placeNouns):
		links = either(clause.hasObject || !lacksObject && !among(clause.last(), "like likes love loves attend attends attended attending"), "where", links)
	case among(head, timeNouns):
		links = "when|"
	case head == "reason":
		links = "why|"
	case clause.hasObject:
		links = "that"
	}
	for _, link := range choices(links) {
		p := noun.with(link.chance, clause)
		p.narrow(slices.Concat(link.words, clause.words)...)
		p.lean(phrasetable.Bare, 0.15)
		c.add(p)
	}
}

// relative puts a predicate with no subject around a noun: "a running dog", "a dog that is running".
func (c *chart) relative(predicate, noun *phrase, lacksObject bool) {
	if noun.pronoun {
		return
	}
	verb, e := predicate.finished(), predicate.ending
	after := func(p *phrase, chance float64, words ...string) {
		narrowed := noun.with(chance, p)
		narrowed.narrow(words...)
		c.add(narrowed)
	}
	plain, chance := e.Modal == "" && e.Lead == "" && !e.Negative && !e.Experience, 0.35
	if c.isSettingOf(noun, &verb) && (!lacksObject || among(noun.headWord(), timeNouns)) {
		c.inSetting(&verb, noun)
		if !plain || e.Past {
			return
		}
		chance = 0.01
	} else if lacksObject && !verb.hasObject && verb.words[verb.head] != "be" {
		// The noun is the object, and the sentence's subject does the deed.
		animate := noun.isPerson() || among(noun.headWord(), animalNouns)
		for _, aspect := range predicate.aspects() {
			aspect.append(strings.Fields(strandedAfter(aspect.last()))...)
			after(&aspect, either(animate && e.Continuing, 0.04, 0.4), slices.Concat([]string{c.slot.doer()}, aspect.finite(c.slot.doer(), e.Past).words)...)
		}
		chance = either(animate, either(e.Continuing, chance, 0.03), 0.01)
	}
	if plain && (chance > 0.01 || !e.Continuing) {
		c.participles(&verb, noun, lacksObject, after)
	}
	if chance <= 0.01 {
		return
	}
	link := either(isPersonNoun(c.counts, noun.headWord()), "who", "that")
	for _, aspect := range verb.aspects() {
		if e.Continuing && len(verb.words) == 1 && verb.forms[phrasetable.Progressive] > 0.3 && !among(verb.words[0], stativeVerbs) {
			// With nothing to say where or when, ている is what goes on now.
			aspect = aspect.with(either(aspect.words[0] == "be", 2, 0.1))
		}
		for i, subject := range []string{"it", "they"} {
			if n := singular + number(i); noun.number == anyNumber || noun.number == n {
				p := noun.with(chance*noun.chanceOf(n), &aspect)
				p.number = n
				p.narrow(slices.Concat([]string{link}, aspect.finite(subject, e.Past).words)...)
				c.add(p)
			}
		}
	}
}

// isSettingOf reports a place or a time before a verb that people do.
func (c *chart) isSettingOf(noun, verb *phrase) bool {
	head := noun.headWord()
	return (among(head, placeNouns) || among(head, timeNouns)) && !among(verb.words[verb.head], "be have") && c.isDoneByPeople(verb.words[verb.head])
}

// inSetting gives a verb the sentence's subject: "the day we first met", "a country I have never been to".
func (c *chart) inSetting(verb, noun *phrase) {
	subject := either(verb.words[verb.head] == "meet" && !verb.hasObject, "we", c.slot.doer())
	for _, aspect := range verb.aspects() {
		clause := aspect.as(phrasetable.Clause, slices.Concat([]string{subject}, aspect.finite(subject, verb.ending.Past).words)...)
		clause = clause.with(either(verb.ending == jaform.Ending{}, 0.1, 0.8))
		c.withClause(&clause, noun, false)
	}
}

// participles adds the forms of a relative clause that have no finite verb.
func (c *chart) participles(verb, noun *phrase, lacksObject bool, after func(p *phrase, chance float64, words ...string)) {
	e, alone := verb.ending, len(verb.words) == 1
	if state, ok := verb.complement(false); ok {
		if verb.passive && len(state.words) > 1 || slices.ContainsFunc(state.words, isPreposition) {
			after(&state, 0.5, state.words...)
		} else if !isDeterminer(state.words[0]) {
			c.addModified(noun, &state, 0.6)
		}
		return
	}
	if verb.words[verb.head] == "have" && verb.hasObject && verb.head == 0 {
		after(verb, 0.4, slices.Concat([]string{"with"}, verb.words[1:])...)
		return
	}
	if e.Past && !e.Continuing {
		if done := verb.as(phrasetable.Adjective, verb.conjugated("VBN").words...); alone && !noun.isPerson() {
			c.addModified(noun, &done, 0.35)
		}
		return
	}
	doing := verb.conjugated("VBG")
	chance := either(e.Continuing, 0.6, 0.1)
	if alone {
		adjective := doing.as(phrasetable.Adjective, doing.words...)
		actor := *noun
		actor.acting = true
		c.addModified(&actor, &adjective, either(e.Continuing, 3.0, 2)*chance)
		chance /= 40
	}
	after(verb, chance, doing.words...)
	if e.Continuing {
		return
	}
	if among(noun.headWord(), plainNouns) {
		after(verb, 0.8, verb.infinitive().words...)
		after(verb, 0.4, slices.Concat([]string{"of"}, doing.words)...)
	} else {
		after(verb, either(lacksObject && !noun.isPerson() || among(noun.headWord(), placeNouns), 0.12, 0.02), verb.infinitive().words...)
	}
}
