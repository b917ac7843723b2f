package compose

import (
	"slices"
	"strings"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/jaform"
	"eisaku/engine/internal/phrasetable"
	"eisaku/japanese"
)

// longestJoint is the most words that join two phrases.
const longestJoint = 4

// nounRules combines the run before split with what follows, where a noun or an adjective is in charge.
func (c *chart) nounRules(start, split, end int) {
	if c.cells[[2]int{start, split}] == nil {
		c.prefixed(start, split, end)
		return
	}
	if end-split <= longestJoint {
		c.suffixed(start, split, end)
	}
	c.prefixed(start, split, end)
	c.adjacent(start, split, end)
	for after := split + 1; after < min(end, split+longestJoint+1); after++ {
		if nouns := c.at(after, end, phrasetable.Noun); len(nouns) > 0 {
			c.joined(start, split, jaform.Literal(c.words[split:after]), nouns)
		}
	}
}

// adjacent combines two runs with no particle between them.
func (c *chart) adjacent(start, split, end int) {
	last, nouns := &c.words[split-1], c.at(split, end, phrasetable.Noun)
	if c.words[split].Detail != "非自立" || !c.words[split].IsFunction() {
		pairs(c.at(start, split, phrasetable.Modifier), nouns, func(m, n *phrase) {
			if modifier := *m; last.Surface == "の" && !isDeterminer(m.words[0]) && !among(m.last(), "of 's '") {
				modifier = m.noting(compounded)
				m = &modifier
			}
			c.addModified(n, m, 0.8)
		})
	}
	if last.Surface == last.Base {
		pairs(c.at(start, split, phrasetable.Adjective), nouns, func(a, n *phrase) { c.addModified(n, a, 0.8) })
		c.featuring(start, split, nouns)
	}
	if last.POS == japanese.Noun || last.POS == japanese.Prefix {
		pairs(c.at(start, split, phrasetable.Noun), nouns, func(a, b *phrase) {
			c.compound(a, b, 0.7)
			if a.quantity {
				c.counted(a, b, 0.3)
			}
		})
		pairs(top(c.objects(start, split), 6), nouns, func(a, b *phrase) {
			if !a.pronoun && !b.narrowed && !b.closed {
				of := b.with(0.12, a).noting(reversed)
				of.narrow(slices.Concat([]string{"of"}, a.words)...)
				c.add(of)
			}
		})
	}
	if last.POS != japanese.Particle && last.POS != japanese.Verb || among(last.Surface, "に より て") {
		c.graded(start, split, end)
	}
}

// featuring reads "AがAdj B" as "B with Adj A": 髪が長い少女.
func (c *chart) featuring(start, split int, nouns []phrase) {
	for at := start + 1; at < split-1; at++ {
		if !among(c.words[at].Surface, "が の") {
			continue
		}
		pairs(top(c.at(start, at, phrasetable.Noun), 3), top(c.at(at+1, split, phrasetable.Adjective), 3), func(a, adjective *phrase) {
			if feature, ok := modified(a, adjective, adjective.words, 0.2); ok {
				pairs(top(feature.dressed(false, 0.1), 2), top(nouns, 3), func(with, b *phrase) {
					p := b.with(1, with)
					p.narrow(slices.Concat([]string{"with"}, with.words)...)
					c.add(p)
				})
			}
		})
	}
}

func (c *chart) addModified(noun, modifier *phrase, chance float64) {
	if n := len(modifier.words); modifier.class == phrasetable.Adjective && n > 2 && among(modifier.words[n-2], "for to") && among(modifier.last(), "me us you him her them") {
		p, ok := modified(noun, modifier, modifier.words[:n-2], chance) // "an important time for me"
		p.append(modifier.words[n-2:]...)
		p.narrowed = true
		c.addIf(p, ok)
		return
	}
	if modifier.class == phrasetable.Adjective && slices.ContainsFunc(modifier.words, isPreposition) {
		p := noun.with(chance/3, modifier)
		p.narrow(modifier.words...)
		c.addIf(p, !noun.pronoun)
		return
	}
	words := modifier.words
	if last := modifier.last(); isFeeling(last, "ed", "VBN") && !isPersonNoun(c.counts, noun.headWord()) && !among(noun.headWord(), "face look voice expression") {
		words = slices.Concat(words[:len(words)-1], []string{causing(last)})
	}
	c.addIf(modified(noun, modifier, words, chance))
}

func (c *chart) compound(a, b *phrase, chance float64) {
	if a.pronoun || a.narrowed || a.closed && !a.quantity && a.front == 0 && !isDigits(a.words[0]) || b.front > 0 || a.quantity {
		return
	}
	if a.number == plural || len(a.words)+len(b.words) > 3 {
		chance /= 4
	}
	if b.isName() && !a.isName() {
		chance /= 8
	}
	c.addIf(modified(b, a, a.words, chance))
}

// counted makes "three apples" or "40 kinds of products".
func (c *chart) counted(amount, noun *phrase, chance float64) {
	words := amount.words
	if last := amount.last(); !isDigits(last) && numberOf(last) == anyNumber {
		if last == "people" {
			return
		}
		if unit := english.Singular(last); len(words) == 2 && among(unit, "second minute hour day week month year meter kilometer dollar page") {
			length := amount.as(phrasetable.Adjective, words[0]+"-"+unit)
			c.addModified(noun, &length, chance)
		}
		words = slices.Concat(words, []string{"of"})
	}
	c.addIf(modified(noun, amount, words, chance))
}

// joined combines the run before split and nouns, which joint stands between.
func (c *chart) joined(start, split int, joint string, nouns []phrase) {
	if joint == "な" || joint == "の" {
		pairs(c.at(start, split, phrasetable.Adjective), nouns, func(a, n *phrase) { c.addModified(n, a, map[string]float64{"な": 0.9, "の": 0.4}[joint]) })
	}
	if joint == "の" {
		c.genitive(start, split, nouns)
	}
	if joint == "・" || joint == "な" || joint == "的な" {
		pairs(c.at(start, split, phrasetable.Noun), nouns, func(a, b *phrase) { c.compound(a, b, 0.1) })
	}
	if c.words[split-1].Surface == "こと" && among(joint, "がない がある") {
		return // 行ったことがない is an ending
	}
	objects := c.objects(start, split)
	for i, preposition := range adnominals()[joint] {
		chance := preposition.chance
		if joint == "の" && i > 0 {
			chance /= 3
		}
		pairs(top(objects, mostPairs-i), top(nouns, mostPairs-i), func(a, b *phrase) {
			if !b.pronoun && (joint != "の" || !a.pronoun && !a.quantity && !isFeature(a)) {
				p := b.with(chance, a)
				p.narrow(slices.Concat(preposition.words, a.words)...)
				if at := slices.Index(a.words, "and"); at >= 0 && strings.HasSuffix(joint, "ない") {
					p.replace(len(p.words)-len(a.words)+at, "or")
				}
				if joint == "の" && i > 0 {
					p.evidence[otherwise]++
				}
				c.add(p)
			}
		})
	}
	if conjunction := map[string]string{"と": "and", "や": "and", "とか": "and", "および": "and", "及び": "and", "か": "or", "または": "or"}[joint]; conjunction != "" {
		pairs(c.at(start, split, phrasetable.Noun), nouns, func(a, b *phrase) { c.coordinate(a, b, conjunction) })
	}
}

const features = "hair eye face nose ear leg tail neck skin voice color shape taste flavor smell personality character design pattern roof handle"

// isFeature reports a noun such as "long hair", which describes the noun after の and does not own it.
func isFeature(p *phrase) bool {
	return len(p.words) > 1 && !p.narrowed && !isDeterminer(p.words[len(p.words)-2]) && among(english.Singular(p.last()), features)
}

// genitive reads AのB in the ways that put A first.
func (c *chart) genitive(start, split int, nouns []phrase) {
	pairs(c.at(start, split, phrasetable.Modifier), nouns, func(m, n *phrase) { c.addModified(n, m, 0.7) })
	pairs(c.at(start, split, phrasetable.Noun), nouns, func(a, b *phrase) {
		if isFeature(a) {
			if a.last() == "color" {
				color := a.as(phrasetable.Adjective, a.words[:len(a.words)-1]...)
				c.addModified(b, &color, 0.9)
			}
			return
		}
		first := a.noting(compounded)
		c.compound(&first, b, 0.25)
		if a.quantity {
			c.counted(a, b, 0.8)
		}
	})
	pairs(c.objects(start, split), nouns, func(a, b *phrase) {
		chance := 0.05
		switch {
		case isFeature(a):
			with := b.with(either(a.last() == "color", 0.05, 0.8), a)
			with.narrow(slices.Concat([]string{"with"}, a.words)...)
			c.addIf(with, !among(a.words[0], "one's the"))
			return
		case a.narrowed || a.quantity:
			return
		case a.pronoun:
			chance = 1
		case isPersonNoun(c.counts, a.headWord()) || jaform.IsPerson(&c.words[split-1]) || among(a.headWord(), animalNouns+" today yesterday tomorrow"):
			chance = 0.6
		case a.isName():
			chance = 0.2
		}
		owner := a.noting(owning)
		c.addIf(modified(b, &owner, a.owner(), chance))
		if a.words[0] == "oneself" {
			c.addIf(modified(b, a, []string{"one's", "own"}, chance/2))
		}
	})
	pairs(c.at(start, split, phrasetable.Adverbial), nouns, func(a, b *phrase) {
		if isPreposition(a.words[0]) && !b.pronoun {
			p := b.with(0.4, a)
			p.narrow(a.words...)
			c.add(p)
		}
	})
}

// coordinate joins two nouns under one article.
func (c *chart) coordinate(a, b *phrase, conjunction string) {
	for _, n := range []number{singular, plural} {
		if n == plural && a.head == phrasetable.Fixed && b.head == phrasetable.Fixed {
			break
		}
		first, second := a.inNumber(n), b.inNumber(n)
		p := first.with(0.5, &second)
		p.append(slices.Concat([]string{conjunction}, second.words)...)
		p.pronoun, p.narrowed, p.number = false, true, plural
		p.forms = [phrasetable.FormCount]float32{phrasetable.Plural: 0.6, phrasetable.PluralDefinite: 0.3, phrasetable.PluralOwned: 0.1}
		for _, part := range []*phrase{a, b} {
			if many := part.forms[phrasetable.Plural] + part.forms[phrasetable.PluralDefinite]; part.head != phrasetable.Fixed && n == plural {
				p.evidence[form] += logOf(float64(many) + 0.02)
			} else if part.head != phrasetable.Fixed {
				p.evidence[form] += logOf(float64(part.forms[phrasetable.Bare]) + 0.1)
			}
		}
		c.add(p)
	}
}
