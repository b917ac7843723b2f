package compose

import (
	"slices"
	"strings"

	"eisaku/engine/internal/jaform"
	"eisaku/engine/internal/phrasetable"
	"eisaku/japanese"
)

const leadingAdverbs = "always often usually sometimes never really just already still also finally almost rarely seldom actually even"

// verbRules combines the run before split with what follows, where a verb is in charge.
func (c *chart) verbRules(start, split, end int) {
	if c.cells[[2]int{start, split}] == nil {
		return
	}
	verbs := c.at(split, end, phrasetable.Verb)
	pairs(c.at(start, split, phrasetable.Adverbial), verbs, func(a, v *phrase) { c.addAdverbial(v, a) })
	if last := &c.words[split-1]; last.POS == japanese.Noun && len(verbs) > 0 {
		c.unmarked(start, split, verbs)
	} else if last.POS == japanese.Particle {
		pairs(c.at(start, split, phrasetable.Adverbial), c.at(split, end, phrasetable.Adjective), func(a, adjective *phrase) {
			c.add(c.completed(adjective.with(0.3, a), a))
		})
	} else if last.Form == "連用テ接続" {
		pairs(c.at(start, split, phrasetable.Adjective), verbs, func(a, v *phrase) {
			if adverb := c.adverbOf(a.last()); adverb != "" && len(a.words) == 1 {
				made := a.as(phrasetable.Adverbial, adverb).with(0.3)
				c.addAdverbial(v, &made)
			}
		})
	}
	if c.words[split].POS == japanese.Particle {
		c.marked(start, split, end)
	}
	c.adjectiveVerbs(start, split, end)
	c.voice(start, split, end)
	c.ended(start, split, end)
}

func (c *chart) addAdverbial(verb, adverbial *phrase) {
	if len(adverbial.words) == 1 && among(adverbial.words[0], "very too so all") {
		return // these need an adjective
	}
	after := verb.with(0.6, adverbial)
	if after.wantsObject() && isPreposition(adverbial.words[0]) {
		after = after.finished()
	}
	if isPreposition(adverbial.words[0]) && !verb.hasObject && verb.words[verb.head] != "be" && verb.objectAt == verb.head+1 {
		after.evidence[grammar] += logOf(0.6)
	}
	if adverbial.words[0] == "than" && !slices.ContainsFunc(verb.words[verb.head+1:], isComparative) {
		after = after.with(0.3)
		after.append("more")
	}
	after.append(adverbial.words...)
	if word := adverbial.words[0]; len(adverbial.words) > 1 || !strings.HasSuffix(word, "ly") && !among(word, leadingAdverbs) {
		c.add(after)
		return
	}
	before := verb.with(0.15, adverbial)
	if among(adverbial.words[0], leadingAdverbs) {
		before, after = before.with(6), after.with(0.05)
	}
	if verb.words[verb.head] == "be" {
		before.insert(verb.head+1, adverbial.words...)
	} else {
		before.insert(verb.head, adverbial.words...)
	}
	c.add(before)
	c.add(after)
}

// unmarked combines a verb with a noun that has no particle: a time, an amount or an object.
func (c *chart) unmarked(start, split int, verbs []phrase) {
	last := &c.words[split-1]
	pairs(c.objects(start, split), verbs, func(noun, verb *phrase) {
		if last.Detail == "副詞可能" || noun.quantity {
			adverbial := noun.as(phrasetable.Adverbial, noun.words...).with(0.5)
			c.addAdverbial(verb, &adverbial)
		} else {
			c.add(verb.withObject(noun, 0.03))
		}
	})
}

// marked combines a noun, the particle at split, and a verb.
func (c *chart) marked(start, split, end int) {
	verbs := c.at(split+1, end, phrasetable.Verb)
	particle := c.words[split].Surface
	if len(verbs) == 0 {
		return
	}
	chance := map[string]float64{"を": 0.7, "に": 0.08, "も": 0.15, "は": 0.08, "が": 0.06, "の": 0.02, "と": 0.03}[particle]
	pairs(c.objects(start, split), verbs, func(noun, verb *phrase) {
		switch {
		case verb.passive && among(particle, "に によって から") && !verb.wantsObject():
			agent := verb.with(0.4, noun)
			agent.append(slices.Concat([]string{"by"}, noun.words)...)
			c.add(agent)
		case particle == "を" && verb.passive && len(verb.words) == 2:
			suffered := verb.with(0.4, noun) // 財布を盗まれる
			suffered.replace(0, "have")
			suffered.insert(1, noun.words...)
			suffered.passive, suffered.hasObject = false, true
			c.add(suffered)
		case chance > 0 && (verb.causative || verb.wantsObject() || particle == "が" && among(verb.words[verb.head], "like love want need have understand hate see hear")):
			c.add(verb.withObject(noun, 0.7))
		case chance > 0 && (particle != "が" || !noun.pronoun && !noun.isPerson()):
			c.add(verb.withObject(noun, chance))
		}
	})
	if particle == "て" || particle == "で" {
		pairs(c.at(start, split, phrasetable.Verb), verbs, func(first, second *phrase) {
			if first.second == 0 && second.second == 0 {
				both := first.finished().with(0.3, second)
				both.second = len(both.words) + 1 + second.head
				both.append(slices.Concat([]string{"and"}, second.finished().words)...)
				c.add(both)
			}
		})
	}
}

// voice makes the passive or the causative of a verb.
func (c *chart) voice(start, split, end int) {
	tail := jaform.Key(c.words[split:end])
	if !among(tail, "れる られる せる させる せられる させられる てもらう でもらう てほしい でほしい て欲しい で欲しい すぎる 過ぎる") {
		return
	}
	for _, verb := range c.at(start, split, phrasetable.Verb) {
		switch {
		case among(tail, "すぎる 過ぎる"):
			verb = verb.finished()
			verb.append("too", "much")
			c.add(verb.with(0.5))
		case among(tail, "せられる させられる"):
			forced := verb.under("VB", "be", "made", "to").with(0.8)
			forced.passive = true
			c.add(forced)
		case strings.HasSuffix(tail, "しい"):
			wanted := verb.finished().under("VB", "want", "to").with(0.8)
			wanted.objectAt, wanted.hasObject, wanted.causative, wanted.passive = 1, false, true, false
			c.add(wanted)
		case verb.causative && among(tail, "れる られる"):
		case among(tail, "れる られる") && verb.words[verb.head] == "be":
			c.add(verb.with(0.2))
		case among(tail, "れる られる") && !verb.hasObject:
			passive := verb.under("VBN", "be").with(0.8)
			passive.passive, passive.objectAt = true, len(passive.words)
			c.add(passive)
		case !among(tail, "れる られる"):
			for _, cause := range choices(either(among(tail, "せる させる"), "make|let", "have")) {
				caused := verb.finished().under("VB", cause.words...).with(cause.chance)
				caused.objectAt, caused.hasObject, caused.causative, caused.passive = 1, false, true, false
				c.add(caused)
			}
		}
	}
}

// ended makes predicates of the run before split, if the rest is its ending.
func (c *chart) ended(start, split, end int) {
	tail := c.words[split:end]
	ending, length := jaform.ParseEnding(tail)
	if length < len(tail) || ending.Causative {
		return
	}
	chance := 1.0
	if ending.Passive && tail[0].Detail == "接尾" {
		if tail[0].Base != "られる" || among(c.words[split-1].Base, "せる させる") {
			return
		}
		ending.Passive, ending.Modal, chance = false, "can", 0.3
	}
	add := func(verb phrase, chance float64) {
		verb.class, verb.ending = predicate, ending
		c.add(verb.with(chance))
	}
	favour := slices.ContainsFunc(tail, func(w japanese.Token) bool { return among(w.Base, "くれる くださる 下さる") })
	for _, verb := range c.at(start, split, phrasetable.Verb) {
		if favour && !verb.hasObject && !c.slot.objectNext && c.isDoneToPeople(verb.words[verb.head]) {
			add(verb.withObject(&phrase{words: []string{"me"}, pronoun: true}, 8), chance)
		}
		add(verb, chance)
	}
	for _, adjective := range c.at(start, split, phrasetable.Adjective) {
		add(adjective.asVerb("be"), chance)
	}
	if last := &c.words[split-1]; (last.POS == japanese.Noun || last.Surface == "どう" && c.asks()) && tail[0].POS != japanese.Verb && tail[0].Detail != "終助詞" {
		for _, noun := range c.objects(start, split) {
			verb := noun.asVerb("be").with(either(start == 0 && c.cannotBe(&noun), 0.02, 1))
			verb.number = noun.number
			add(verb, either(among(noun.last(), "rain snow"), 0.01, 0.5))
		}
	}
}
