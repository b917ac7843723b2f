package compose

import (
	"slices"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/jaform"
	"eisaku/engine/internal/phrasetable"
	"eisaku/japanese"
)

// A verb's sense follows from its object's last noun: 店を開く tells the verb of 自分の店を開く.

// strangerVerb is the chance of a verb that was never seen with a noun whose verbs are known.
const strangerVerb = 0.08

// companionPatterns returns patterns for the noun phrase from start to split, made of what is known of
// its last noun with the particle at split and the verb from verb to end.
func (c *chart) companionPatterns(start, split, verb, end int) []phrase {
	if verb = max(verb, split+1); verb >= end {
		return nil
	}
	rest := c.words[split].Surface + jaform.Key(c.words[verb:end])
	last := c.lastNoun(start, split, rest)
	key := jaform.Literal(c.words[last:split]) + rest
	found := c.predicatesFor(phrasetable.SlotX + key)
	if last > start || verb > split+1 {
		for _, p := range c.predicatesFor(key) {
			if pattern, ok := withSlot(p, c.at(last, split, phrasetable.Noun)); ok {
				found = append(found, pattern)
			}
		}
	}
	c.namePatterns(found, phrasetable.SlotX+rest)
	return found
}

// lastNoun returns where a noun phrase's last noun begins. That is two words if the glossary joins them to the rest: 生徒会に入る.
func (c *chart) lastNoun(start, end int, rest string) int {
	if end-start >= 2 && glossary()[phrasetable.SlotX+jaform.Literal(c.words[end-2:end])+rest] != nil {
		return end - 2
	}
	return end - 1
}

// withSlot turns "gain experience" into "gain X", if its last word is one of the nouns.
func withSlot(p phrase, nouns []phrase) (phrase, bool) {
	at := len(p.words) - 1
	if p.class != phrasetable.Verb || at <= p.head || !slices.ContainsFunc(nouns, func(noun phrase) bool { return english.Singular(noun.last()) == english.Singular(p.last()) }) {
		return p, false
	}
	if at-1 > p.head && isDeterminer(p.words[at-1]) {
		at--
	}
	if before := p.words[at-1]; at-1 > p.head && !isPreposition(before) && !among(before, verbParticles) {
		return p, false
	}
	p.words = slices.Concat(p.words[:at], []string{phrasetable.SlotX})
	return p, true
}

// heedCompanions weakens the built phrases of a run whose verb is not one that its last noun is known to take.
func (c *chart) heedCompanions(start, end int) {
	particle := end - 2
	if particle > start && c.words[end-1].Base == "する" && c.words[particle].POS == japanese.Noun {
		particle--
	}
	if particle <= start || !among(c.words[particle].Surface, "を に が") || c.words[particle-1].POS != japanese.Noun {
		return
	}
	key := jaform.Key(c.words[c.lastNoun(start, particle, jaform.Key(c.words[particle:end])):end])
	known, sentences := slices.Concat(c.predicatesFor(key), c.predicatesFor(phrasetable.SlotX+key)), 0
	if slices.ContainsFunc(known, func(p phrase) bool { return p.glossed }) {
		known = slices.DeleteFunc(known, func(p phrase) bool { return !p.glossed })
	}
	for _, p := range known {
		sentences += p.count + either(p.isListed(), 2, 0)
	}
	for i := range c.found {
		p := &c.found[i]
		if sentences < 2 || p.class != phrasetable.Verb || p.origin < Patterned && !known[0].glossed || p.glossed || p.evidence[own] > 0 {
			continue
		}
		if !slices.ContainsFunc(known, func(k phrase) bool { return k.class == p.class && k.words[k.head] == p.words[p.head] }) {
			p.evidence[grammar] += logOf(either(known[0].glossed, overruled, strangerVerb))
		}
	}
}

// floated reads an amount that stands between an object and its verb as the object's: 写真をたくさん撮る.
func (c *chart) floated(start, end int) {
	for split := start + 1; split+2 < end; split++ {
		if !among(c.words[split].Surface, "を が") {
			continue
		}
		for verb := split + 2; verb < end; verb++ {
			objects := c.amountsOf(c.at(start, split, phrasetable.Noun), split+1, verb)
			if len(objects) == 0 || len(c.at(verb, end, phrasetable.Verb)) == 0 {
				continue
			}
			patterns := c.companionPatterns(start, split, verb, end)
			if len(patterns) == 0 {
				patterns = top(c.patternsFor(c.words[split].Surface, verb, end), 4)
			}
			for _, p := range patterns {
				for i := range top(objects, 4) {
					c.addIf(filled(p.with(4), &objects[i], nil))
				}
			}
		}
	}
}

// amountsOf dresses nouns with the amount that a run of words gives, if it is one.
func (c *chart) amountsOf(nouns []phrase, start, end int) (dressed []phrase) {
	amounts := c.at(start, end, phrasetable.Modifier)
	if c.words[start].Detail != "数" && !among(jaform.Literal(c.words[start:end]), "たくさん 沢山 いっぱい") {
		return nil
	}
	pairs(top(amounts, 2), top(nouns, 3), func(amount, noun *phrase) {
		if p, ok := modified(noun, amount, amount.words, 1); ok {
			dressed = append(dressed, p.dressed(false, 0.1)...)
		}
	})
	return c.best(dressed, mostDressed)
}
