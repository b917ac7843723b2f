package compose

import (
	"cmp"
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
	describes := rest < end && (c.words[rest].POS == japanese.Adjective || jaform.IsStem(&c.words[rest])) && contentWords(c.words[rest:end]) == 1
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
			if c.asks() && end == len(c.words) {
				words = aspect.question(subject, agrees)
			}
			clause := aspect.with(chance, noun).as(phrasetable.Clause, slices.Concat(words, when)...)
			clause.hasObject = verb.hasObject
			c.add(clause)
		}
	})
}

// ownerOf is the person that "one's" means in the predicate of a subject.
func (p *phrase) ownerOf(agrees string) (person, bool) {
	if p.pronoun || !p.isPerson() {
		who, ok := personOf(agrees)
		return who, ok && p.pronoun
	}
	return personOf(either(agrees == "they", agrees, pronounOfNoun(english.NewToken(p.headWord()))))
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
	rest := slices.Concat(p.words[:at], p.words[at+1:])
	var asking []string
	if from := slices.IndexFunc(rest, func(word string) bool { return among(word, "what where who when why how") }); from >= 0 {
		to := from + 1
		if to < len(rest) && among(rest[from]+"+"+rest[to], "how+much what+time") {
			to++
		}
		asking = slices.Clone(rest[from:to])
		if from > 0 && among(rest[to-1], "where when time") && among(rest[from-1], "to in at on") {
			from--
		}
		rest = slices.Delete(rest, from, to)
	}
	return slices.Concat(asking, p.words[at:at+1], subject, rest)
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
