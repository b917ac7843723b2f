package compose

import (
	"slices"
	"strings"

	"eisaku/engine/internal/jaform"
	"eisaku/engine/internal/phrasetable"
)

// attested returns the commonest word made of an adjective by one of the
// changes "old ending>new ending", if the counts show any.
func (s *search) attested(adjective string, changes ...string) (word string) {
	most := 4
	for _, change := range changes {
		old, ending, _ := strings.Cut(change, ">")
		if stem, ok := strings.CutSuffix(adjective, old); ok {
			if count := s.counts.Count(stem + ending); count > most {
				word, most = stem+ending, count
			}
		}
	}
	return word
}

func (s *search) adverbOf(adjective string) string {
	if adjective == "good" {
		return "well"
	}
	if among(adjective, "hard fast late early high near") {
		return adjective
	}
	return s.attested(adjective, ">ly", "y>ily", "le>ly", "ic>ically", "ue>uly")
}

// inDegree returns an adjective or adverb in the comparative ("er") or the superlative ("est").
func (s *search) inDegree(word, ending string) []string {
	irregular := map[string]string{"good": "better best", "well": "better best", "bad": "worse worst", "many": "more most", "much": "more most"}
	which := len(ending) - len("er")
	if forms := strings.Fields(irregular[word]); len(forms) > 0 {
		return forms[which : which+1]
	}
	analytic, last := []string{"more", "most"}[which], word[len(word)-1:]
	if s.attested(word, ">est", "e>est", "y>iest", last+">"+last+last+"est") != "" {
		if inflected := s.attested(word, ">"+ending, "e>"+ending, "y>i"+ending, last+">"+last+last+ending); inflected != "" {
			return []string{inflected}
		}
	}
	return []string{analytic, word}
}

func isComparative(word string) bool {
	return strings.HasSuffix(word, "er") || among(word, "more less worse")
}

// completed puts an adverbial after an adjective or an adverb, which "than" makes comparative.
func (s *search) completed(p phrase, adverbial *phrase) phrase {
	if adverbial.words[0] == "than" && !slices.ContainsFunc(p.words, isComparative) {
		at := max(0, slices.IndexFunc(p.words, func(word string) bool { return !among(word, "very really so much a little") }))
		p.words = slices.Concat(s.inDegree(p.words[at], "er"), p.words[at+1:])
	}
	p.append(adverbial.words...)
	return p
}

// graded combines an adverb with the adjective or adverb after it.
func (c *chart) graded(start, split, end int) {
	degree := map[string]string{"もっと": "er", "より": "er", "さらに": "er", "最も": "est", "もっとも": "est", "一番": "est", "いちばん": "est"}[jaform.Literal(c.words[start:split])]
	for _, class := range []phrasetable.Class{phrasetable.Adjective, phrasetable.Adverbial} {
		words := c.at(split, end, class)
		for _, p := range words {
			if degree != "" && len(p.words) == 1 {
				p.words, p.origin = c.inDegree(p.words[0], degree), Composed
				c.add(p)
			}
		}
		pairs(c.at(start, split, phrasetable.Adverbial), words, func(adverb, word *phrase) {
			p := word.with(0.6, adverb)
			switch {
			case among(adverb.words[0], "enough than"), isPreposition(adverb.words[0]) && class == phrasetable.Adjective:
				p = c.completed(p, adverb)
			case len(adverb.words) <= 2 && !isPreposition(adverb.words[0]) && degree == "":
				p.insert(0, adverb.words...)
			default:
				return
			}
			c.add(p)
		})
	}
}

// derived makes nouns, adverbs and verbs of the adjectives before a suffix.
func (c *chart) derived(start, split int, suffix string) {
	for _, adjective := range c.at(start, split, phrasetable.Adjective) {
		adjective.origin = Composed
		word, lead := adjective.last(), adjective.words[:len(adjective.words)-1]
		switch suffix {
		case "的":
			c.add(adjective.with(0.6))
		case "さ", "性":
			if noun := c.attested(word, ">ness", "y>iness", ">ity", "e>ity", "ble>bility", "nt>nce", "nt>ncy", "ous>ity", "ate>acy"); noun != "" {
				p := adjective.as(phrasetable.Noun, slices.Concat(lead, []string{noun})...).with(0.4)
				p.head = len(lead)
				c.describe(&p, phrasetable.Forms{})
				c.add(p)
			}
		case "に":
			c.addAdverb(&adjective)
		}
	}
}

func (c *chart) addAdverb(adjective *phrase) {
	lead := adjective.words[:len(adjective.words)-1]
	if adverb := c.adverbOf(adjective.last()); adverb != "" {
		c.add(adjective.as(phrasetable.Adverbial, slices.Concat(lead, []string{adverb})...).with(0.4))
	}
}

// asVerb puts a copula or a verb such as "become" before an adjective or a dressed noun.
func (p phrase) asVerb(verb ...string) phrase {
	v := p.as(phrasetable.Verb, slices.Concat(verb, p.words)...)
	v.head, v.objectAt, v.hasObject = 0, len(v.words), true
	v.forms[phrasetable.Simple], v.forms[phrasetable.Progressive] = 0.6, 0.4
	return v
}

// adjectiveVerbs handles an adjective that is followed by なる, する or すぎる.
func (c *chart) adjectiveVerbs(start, split, end int) {
	tail := jaform.Key(c.words[split:end])
	for _, adjective := range c.at(start, split, phrasetable.Adjective) {
		adjective.origin = Composed
		switch {
		case among(tail, "なる になる となる"):
			for _, verb := range choices("become|get|grow") {
				c.add(adjective.asVerb(verb.words...).with(verb.chance))
			}
		case among(tail, "する にする"):
			verb := adjective.asVerb("make").with(0.4)
			verb.objectAt, verb.hasObject = 1, false
			c.add(verb)
		case among(tail, "すぎる 過ぎる"):
			adjective.insert(0, "too")
			c.add(adjective)
		case among(tail, "そう そうだ に見える 見える"):
			c.add(adjective.asVerb("look").with(0.8))
		}
	}
	if joint := c.words[split].Surface; joint == "て" || joint == "で" {
		pairs(c.at(start, split, phrasetable.Adjective), c.at(split+1, end, phrasetable.Adjective), func(a, b *phrase) {
			c.add(a.with(0.6, b).as(phrasetable.Adjective, slices.Concat(a.words, []string{"and"}, b.words)...))
		})
	}
}
