package compose

import (
	"cmp"
	"slices"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/jaform"
	"eisaku/engine/internal/phrasetable"
	"eisaku/japanese"
)

// isWeather reports a predicate whose subject is an empty "it".
func (p *phrase) isWeather() bool {
	verb := p.words[p.head]
	return among(verb, "rain snow") || verb == "be" && among(p.last(), "sunny cloudy rainy snowy windy stormy foggy humid rain snow")
}

// isWeatherOf reports a predicate that tells a day's weather.
func (p *phrase) isWeatherOf(day *phrase) bool {
	return among(day.words[0], "today tomorrow yesterday tonight") && (p.isWeather() || among(p.last(), "fine clear hot cold warm cool"))
}

// withSubject makes clauses of the noun before split and the predicate from rest on.
func (c *chart) withSubject(start, split, rest, end int) {
	predicates := slices.Clone(c.at(rest, end, predicate))
	if last := &c.words[end-1]; last.Surface == last.Base {
		for _, adjective := range top(c.at(rest, end, phrasetable.Adjective), 4) {
			predicates = append(predicates, adjective.asVerb("be"))
		}
	}
	particle := jaform.Literal(c.words[split:rest])
	describes := rest < end && (c.words[rest].POS == japanese.Adjective || jaform.IsStem(&c.words[rest])) && contentWords(c.words[rest:end]) == 1 &&
		(end == len(c.words) || c.words[end].Surface != "な")
	predicates = slices.DeleteFunc(predicates, func(verb phrase) bool {
		// The subject of 楽しい or 必要だ is the object of "enjoy" or "need".
		return describes && len(verb.words) == 1 && among(verb.words[0], "enjoy need require want like love hate fear envy miss") ||
			particle == "には" && verb.words[verb.head] != "have"
	})
	// 高校生 is mined as "high school" too, which nobody is.
	namesPerson := slices.ContainsFunc(top(predicates, 3), func(p phrase) bool { return among(english.Singular(p.last()), personNouns) })
	chance := map[string]float64{"が": 0.6, "は": 0.7, "には": 0.7, "も": 0.3, "の": 0.05}[particle]
	pairs(c.objects(start, split), predicates, func(noun, verb *phrase) {
		subject, agrees := noun.subject()
		if verb.number == plural && among(agrees, "I he she it") || particle == "には" && !noun.pronoun && !noun.isPerson() {
			return
		}
		if noun.pronoun && verb.number != anyNumber && namesPerson && !among(english.Singular(verb.last()), personNouns) {
			return
		}
		if agrees == "you" && verb.number == plural && split == start+1 {
			return
		}
		said, when := verb.finished(), []string(nil)
		if said.isWeatherOf(noun) {
			subject, when = []string{"it"}, noun.words
			said.ending.Modal = cmp.Or(said.ending.Modal, either(noun.words[0] == "tomorrow", "will", ""))
		}
		for _, aspect := range said.aspects() {
			if who, ok := noun.ownerOf(agrees); ok {
				aspect.words = who.resolved(aspect.words)
			}
			words := slices.Concat(subject, aspect.finite(agrees, verb.ending.Past).words)
			if end == len(c.words) && c.asks() {
				words = aspect.question(subject, agrees)
			} else if end == len(c.words) && c.wonders() {
				words = slices.Concat(cutAsking(words))
			}
			clause := aspect.with(chance, noun).as(phrasetable.Clause, slices.Concat(words, when)...)
			clause.hasObject, clause.passive = verb.hasObject, verb.passive
			c.add(clause)
		}
	})
}
