package compose

import (
	"slices"
	"strings"

	"eisaku/engine/internal/jaform"
	"eisaku/engine/internal/phrasetable"
)

func (c *chart) prefixed(start, split, end int) {
	prefix := jaform.Literal(c.words[start:split])
	for _, class := range []phrasetable.Class{phrasetable.Noun, phrasetable.Adjective} {
		for _, p := range c.at(split, end, class) {
			switch {
			case among(prefix, "お ご 御"):
				c.add(p.with(0.5))
			case prefix == "何か" && p.words[0] == "something":
				c.add(p.with(1))
			case prefix == "約" && p.quantity:
				p.insert(0, "about")
				c.add(p)
			}
		}
	}
}

// suffixed handles a run that ends in a suffix or in particles.
func (c *chart) suffixed(start, split, end int) {
	suffix, nouns := jaform.Literal(c.words[split:end]), c.at(start, split, phrasetable.Noun)
	if c.isHeadCount(split) {
		for _, amount := range c.at(start, split, phrasetable.Modifier) {
			if suffix == "で" && numberOf(amount.last()) == plural {
				c.add(amount.as(phrasetable.Adverbial, slices.Concat(strings.Fields("in a group of"), amount.words)...))
			}
		}
		return
	}
	links := postpositions()[suffix]
	if split-start >= 2 && c.words[split-2].Detail == "数" && c.words[split-1].Surface != "時" && among(suffix, "前 前に") {
		links = nil // "ago", below
	}
	for i, preposition := range links {
		for _, noun := range top(c.objects(start, split), mostPairs-i) {
			p := noun.as(phrasetable.Adverbial, slices.Concat(preposition.words, noun.words)...).with(preposition.chance / 3)
			p.origin = Composed
			c.add(p)
		}
	}
	for _, noun := range nouns {
		noun.origin = Composed
		switch {
		case among(suffix, "たち 達 ら 々"):
			if noun.number != singular && !noun.pronoun {
				noun.number = plural
				c.add(noun)
			}
		case among(suffix, "さん 氏 様") && noun.isName():
			c.add(noun.as(phrasetable.Noun, "Mr.", noun.last()).asName().with(0.4))
			c.add(noun.as(phrasetable.Noun, "Ms.", noun.last()).asName().with(0.4))
		case among(suffix, "さん 氏 様 君 くん ちゃん 系 類 度 自体 のこと"):
			c.add(noun.with(0.4))
		case noun.quantity && among(suffix, "以上 以下 未満 くらい ぐらい ほど 程度"):
			noun.insert(0, strings.Fields(map[string]string{"以上": "more than", "以下": "less than", "未満": "less than"}[suffix])...)
			if noun.words[0] != "more" && noun.words[0] != "less" {
				noun.insert(0, "about")
			}
			c.add(noun)
		case noun.quantity && among(suffix, "前 前に 後 後に"):
			c.add(noun.as(phrasetable.Adverbial, slices.Concat(noun.words, []string{either(suffix[:3] == "前", "ago", "later")})...))
		}
	}
	c.derived(start, split, suffix)
}
