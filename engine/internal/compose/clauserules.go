package compose

import (
	"slices"

	"eisaku/engine/internal/jaform"
	"eisaku/engine/internal/phrasetable"
	"eisaku/japanese"
)

// What follows a predicate to make it adverbial, by the form that the English takes.
var (
	beforeInfinitives = readRows("ために ため のに には ように に: to|in order to")
	beforeGerunds     = readRows(`
ながら つつ: while
前に まえに: before
後で 後に あとで 後 てから でから: after
に で: without
て ことで ことによって ことにより: by
とき 時 ときに 時に 際に: when
代わりに かわりに: instead of`)
	beforeClauses = readRows(`
とき 時 ときに 時に ときは 時は 際に: when
ば たら だら なら ならば と: if|when
から ので ため ために: because|since
けど けれど けれども のに が: although|though
ても でも: even if
前に: before
後で 後に あとで: after
まで: until
間 間に うちに: while
ように: so that|as
かどうか: whether`)
)

// plainNouns are followed by "to V" or "of V-ing", not by a relative clause.
const plainNouns = `way method chance opportunity time need ability right plan effort attempt decision courage reason desire wish promise means
power freedom intention purpose habit possibility importance risk danger experience idea dream`

// clauseRules combines the run before split with what follows, where a predicate takes part.
func (c *chart) clauseRules(start, split, end int) {
	if c.cells[[2]int{start, split}] == nil {
		return
	}
	predicates, clauses := c.at(start, split, predicate), c.at(start, split, phrasetable.Clause)
	if last := &c.words[split-1]; last.Surface == last.Base && last.Conjugation != "" && !c.words[split].IsFunction() {
		nouns := c.at(split, end, phrasetable.Noun)
		lacksObject := c.lacksObject(start, split)
		if lacksObject && among(jaform.Literal(c.words[split:end]), "もの こと 物 事") {
			c.freeRelative(predicates, clauses)
		}
		if !lacksObject || len(clauses) == 0 || !slices.ContainsFunc(c.words[start:split], func(w japanese.Token) bool { return w.Surface == "が" }) {
			pairs(predicates, nouns, func(predicate, noun *phrase) { c.relative(predicate, noun, lacksObject) })
		}
		pairs(clauses, nouns, func(clause, noun *phrase) { c.withClause(clause, noun, lacksObject) })
	}
	pairs(top(c.at(start, split, phrasetable.Adverbial), 3), c.at(split, end, phrasetable.Clause), func(adverbial, clause *phrase) {
		p := clause.with(0.5, adverbial)
		p.append(adverbial.words...)
		c.add(p)
	})
	if among(c.words[split].Surface, "が は も の") && c.words[split].POS == japanese.Particle {
		c.withSubject(start, split, split+1, end)
	} else if split+2 < end && jaform.Literal(c.words[split:split+2]) == "には" {
		c.withSubject(start, split, split+2, end)
	}
	if end-split <= longestJoint && len(predicates)+len(clauses) > 0 {
		c.subordinate(predicates, clauses, split, end)
	}
}

// lacksObject reports a run whose verb is known to take を and has none, so that the noun after it is its object.
func (c *chart) lacksObject(start, end int) bool {
	for at := end - 1; at >= start; at-- {
		if word := &c.words[at]; word.Detail == "接尾" && word.POS == japanese.Verb {
			return false
		} else if word.POS != japanese.Verb || word.IsFunction() {
			continue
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
		return len(patterns) > 0 && len(alone) > 0 && 12*patterns[0].count > alone[0].count && patterns[0].last() == phrasetable.SlotX &&
			!slices.ContainsFunc(c.words[start:at], func(w japanese.Token) bool { return w.Surface == "を" })
	}
	return false
}

// freeRelative makes "what he says" and "something to eat".
func (c *chart) freeRelative(predicates, clauses []phrase) {
	add := func(p *phrase, chance float64, words ...[]string) {
		made := p.as(phrasetable.Noun, slices.Concat(words...)...).closedName().with(chance)
		made.origin = Composed
		c.add(made)
	}
	for i := range clauses {
		add(&clauses[i], 0.7, []string{"what"}, clauses[i].words)
	}
	for _, p := range predicates {
		subject := c.slot.doer()
		for _, aspect := range p.aspects() {
			add(&aspect, 0.3, []string{"what", subject}, aspect.finite(subject, p.ending.Past).words)
		}
		if p.ending == (jaform.Ending{}) {
			add(&p, 0.3, []string{"something"}, p.infinitive().words)
		}
	}
}

// withClause puts a clause that has its own subject after a noun.
func (c *chart) withClause(clause, noun *phrase, lacksObject bool) {
	links := "|that"
	switch head := noun.headWord(); {
	case noun.pronoun:
		return
	case among(clause.last(), "go goes went going gone commute commutes commuted commuting"):
		goal := *clause
		goal.append("to")
		clause = &goal
	case among(head, "place town city village room house country school park shop store restaurant"):
		links = either(clause.hasObject || !lacksObject && !among(clause.last(), "like likes love loves attend attends attended attending"), "where", links)
	case among(head, "time day year moment"):
		links = "when|"
	case head == "reason":
		links = "why|"
	case clause.hasObject:
		links = "that"
	}
	for _, link := range choices(links) {
		p := noun.with(link.chance, clause)
		p.narrow(slices.Concat(link.words, clause.words)...)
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
	if lacksObject && !verb.hasObject && verb.words[verb.head] != "be" {
		// The noun is the object, and the sentence's subject does the deed.
		animate := noun.isPerson() || among(noun.headWord(), animalNouns)
		for _, aspect := range predicate.aspects() {
			after(&aspect, either(animate && e.Continuing, 0.04, 0.4), slices.Concat([]string{c.slot.doer()}, aspect.finite(c.slot.doer(), e.Past).words)...)
		}
		if !animate {
			chance = 0.01
		}
	}
	if plain && (chance > 0.01 || !e.Continuing) {
		c.participles(&verb, noun, after)
	}
	if chance <= 0.01 {
		return
	}
	link := either(noun.isPerson(), "who", "that")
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

// chanceOf is how likely a noun is to have a number.
func (p *phrase) chanceOf(n number) float64 {
	if p.number == n {
		return 1
	}
	var with, all float32
	for f, chance := range p.forms {
		if all += chance; formNumber(phrasetable.Form(f)) == n {
			with += chance
		}
	}
	return float64(with/all) + 0.01
}

// participles adds the forms of a relative clause that have no finite verb.
func (c *chart) participles(verb, noun *phrase, after func(p *phrase, chance float64, words ...string)) {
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
		after(verb, 0.12, verb.infinitive().words...)
	}
}

// subordinate makes a noun or an adverbial of a predicate or a clause, by the words after it.
func (c *chart) subordinate(predicates, clauses []phrase, split, end int) {
	joint, before := jaform.Literal(c.words[split:end]), &c.words[split-1]
	add := func(p phrase, class phrasetable.Class, link choice) {
		made := p.as(class, slices.Concat(link.words, p.words)...).with(link.chance)
		made.closed, made.number, made.origin = true, singular, Composed
		c.add(made)
	}
	nominal := among(joint, "こと 事 の")
	for _, clause := range clauses {
		for _, link := range beforeClauses()[joint] {
			add(clause, phrasetable.Adverbial, link)
		}
		if nominal {
			add(clause, phrasetable.Noun, choice{[]string{"that"}, 0.5})
		}
	}
	for _, p := range predicates {
		verb := p.finished().aspects()[0]
		if nominal {
			add(verb.nonFinite("VBG", true, true), phrasetable.Noun, choice{nil, 0.6})
			add(verb.infinitive(), phrasetable.Noun, choice{nil, 0.4})
		}
		for _, link := range beforeInfinitives()[joint] {
			if !verb.ending.Past && (joint != "に" || before.POS == japanese.Verb) {
				add(verb.infinitive(), phrasetable.Adverbial, choice{link.words[:len(link.words)-1], link.chance})
			}
		}
		for _, link := range beforeGerunds()[joint] {
			if without := link.words[0] == "without"; without == verb.ending.Negative {
				add(verb.nonFinite("VBG", true, false), phrasetable.Adverbial, link)
			}
		}
		if among(joint, "ため ために") && verb.ending == (jaform.Ending{}) && verb.words[verb.head] != "be" {
			continue // a purpose, not a cause
		}
		for _, link := range beforeClauses()[joint] {
			subject := either(predicates[0].isWeather(), "it", c.slot.doer())
			said := verb.finite(subject, verb.ending.Past || c.slot.past && !among(joint, "ば たら だら なら"))
			add(said, phrasetable.Adverbial, choice{slices.Concat(link.words, []string{subject}), link.chance * 0.7})
		}
	}
}
