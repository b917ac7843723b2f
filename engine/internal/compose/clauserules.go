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
		pairs(clauses, nouns, func(clause, noun *phrase) {
			if !lacksObject || !clause.passive {
				c.withClause(clause, noun, lacksObject)
			}
		})
	}
	if c.words[split].Surface == "な" && among(c.words[split-1].Surface, "好き 大好き 嫌い") {
		pairs(clauses, c.at(split+1, end, phrasetable.Noun), func(clause, noun *phrase) {
			if !clause.hasObject && !clause.passive {
				c.withClause(clause, noun, true)
			}
		})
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
			if without := link.words[0] == "without"; without == verb.ending.Negative && !verb.ending.Experience {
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
