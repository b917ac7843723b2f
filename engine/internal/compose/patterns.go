package compose

import (
	"slices"
	"strings"

	"eisaku/engine/internal/jaform"
	"eisaku/engine/internal/phrasetable"
	"eisaku/japanese"
)

// fromPatterns fills the patterns that cover a run: a noun phrase, a particle,
// perhaps a second noun phrase or an adverbial, and the rest.
func (c *chart) fromPatterns(start, end int) {
	for split := start + 1; split < end; split++ {
		if c.words[split].POS != japanese.Particle || len(c.objects(start, split)) == 0 || c.isHeadCount(split) {
			continue
		}
		xs := c.objects(start, split)
		if c.words[split].Surface == "が" && xs[0].pronoun && end < len(c.words) && c.words[end].Surface == "な" {
			continue // in 彼が好きな歌 he is the subject
		}
		for _, p := range slices.Concat(c.companionPatterns(start, split, split, end), c.patternsFor("", split, end)) {
			for i := range top(xs, mostPairs) {
				c.addIf(filled(p, &xs[i], nil))
			}
		}
		c.withSecondPart(xs, split, end)
	}
}

// withSecondPart fills the patterns in which a noun phrase or an adverbial follows the first slot's particle, which is at split.
func (c *chart) withSecondPart(xs []phrase, split, end int) {
	particle := c.words[split].Surface
	for second := split + 2; second < end; second++ {
		if ys := c.at(split+1, second, phrasetable.Noun); len(ys) > 0 && c.words[second].POS == japanese.Particle {
			for _, p := range top(c.patternsFor(particle+phrasetable.SlotY, second, end), 4) {
				pairs(xs, c.objects(split+1, second), func(x, y *phrase) { c.addIf(filled(p, x, y)) })
			}
		}
		if between := c.at(split+1, second, phrasetable.Adverbial); len(between) > 0 && !c.words[second].IsFunction() {
			for _, p := range top(c.patternsFor(particle, second, end), 3) {
				pairs(top(xs, 5), top(between, 3), func(x, adverbial *phrase) {
					if verb, ok := filled(p, x, nil); ok && verb.class == phrasetable.Verb {
						c.addAdverbial(&verb, adverbial)
					}
				})
			}
		}
	}
}

// patternsFor returns the patterns whose key is a slot, lead, and a run of words.
func (c *chart) patternsFor(lead string, start, end int) []phrase {
	const longest = 6
	if end-start > longest {
		return nil
	}
	words := c.words[start:end]
	literal, key := phrasetable.SlotX+lead+jaform.Literal(words), phrasetable.SlotX+lead+jaform.Key(words)
	found := slices.Clone(c.entries(literal))
	if key != literal {
		found = append(found, c.predicatesFor(key)...)
	}
	c.namePatterns(found, key)
	return top(glossedOnly(found), beam)
}

// namePatterns gives a key's patterns the names that the user sees: "Xを守る → protect X".
func (c *chart) namePatterns(found []phrase, key string) {
	for i := range found {
		found[i].pattern = phrasetable.Readable(key) + " → " + phrasetable.Readable(strings.Join(c.slot.resolved(found[i].words), " "))
	}
}

// filled puts dressed nouns in a pattern's slots.
func filled(pattern phrase, x, y *phrase) (phrase, bool) {
	p := pattern
	for i, noun := range []*phrase{x, y} {
		at := slices.Index(p.words, []string{phrasetable.SlotX, phrasetable.SlotY}[i])
		if noun == nil || at < 0 {
			p.origin, p.count, p.pattern = Patterned, pattern.count, pattern.pattern
			return p, noun == nil && at < 0
		}
		if noun.pronoun && p.class == phrasetable.Noun && at > 0 && p.words[at-1] == "of" || p.class == phrasetable.Noun && isFeature(noun) {
			return p, false
		}
		if at > 0 && !takes(p.words[at-1], noun) || isDetermined(p.words[:at]) && isDeterminer(noun.words[0]) {
			return p, false
		}
		p = p.with(1, noun)
		p.evidence[patterns] = pattern.evidence[patterns] + 1
		p.replace(at, noun.last())
		p.insert(at, noun.words[:len(noun.words)-1]...)
		if noun.pronoun && p.class == phrasetable.Verb && at == p.head+2 && among(p.words[at-1], "up down out off away back") {
			p.words[at-1], p.words[at] = p.words[at], p.words[at-1]
		}
	}
	p.origin, p.count, p.pattern = Patterned, pattern.count, pattern.pattern
	return p, true
}

// isDetermined reports words that end as the start of a noun phrase does: "has a lot of", "wear one's".
func isDetermined(words []string) bool {
	n := len(words)
	return n > 0 && among(words[n-1], "a an the one's many much some no") || n > 1 && words[n-1] == "of" && among(words[n-2], "lot lots plenty")
}
