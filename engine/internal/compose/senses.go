package compose

import (
	"slices"
	"strings"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/jaform"
	"eisaku/engine/internal/phrasetable"
	"eisaku/japanese"
)

// partial is the chance that a mined translation is right though it seems to lack a word.
const partial = 0.1

// isMinedOnly reports a translation that neither the dictionary nor the user vouches for.
func (r *rendering) isMinedOnly() bool { return r.listed == 0 && r.glossed == 0 && !r.own }

// isMisleading reports a translation that is never offered.
func isMisleading(key string, r *rendering, all []rendering) bool {
	words := strings.Split(r.Text, " ")
	return slices.Contains(words, "") || r.isMinedOnly() && (lostEnding(key, r, words) || gainedDegree(key, r, words)) ||
		isTitleCased(r, all) || addsToAnother(r, all)
}

// lostEnding reports a negative or a "can" that its translation may lack, as 答えられる does in "answer". The rules make these.
func lostEnding(key string, r *rendering, words []string) bool {
	if r.Class == phrasetable.Adjective {
		return strings.HasSuffix(key, "くない") && r.Back < 0.03
	}
	return r.Class == phrasetable.Verb && (strings.HasSuffix(key, "ない") || strings.HasSuffix(key, "られる") && !among(words[0], "be get have"))
}

// gainedDegree reports a superlative whose 一番 stood outside the key: 高い山 as "highest mountain".
func gainedDegree(key string, r *rendering, words []string) bool {
	return r.Class == phrasetable.Noun && len(words) > 1 && strings.HasSuffix(words[0], "est") && english.Lemma(words[0], "JJS") != words[0] &&
		containsAny(key, "い な") && !containsAny(key, "最 一 いちばん もっとも")
}

// addsToAnother reports a commoner translation plus what only its sentences said: 兄 as "his brother", 高い as "taller".
func addsToAnother(r *rendering, all []rendering) bool {
	return r.isMinedOnly() && slices.ContainsFunc(all, func(other rendering) bool {
		if other.Count <= r.Count || other.Class != r.Class {
			return false
		}
		if owner, rest, _ := strings.Cut(r.Text, " "); rest == other.Text {
			return among(owner, "his her their its your")
		}
		last := other.Text[len(other.Text)-1:]
		ending, ok := strings.CutPrefix(r.Text, other.Text[:len(other.Text)-1])
		return ok && r.Class == phrasetable.Adjective && slices.ContainsFunc([]string{"er", "est"}, func(degree string) bool {
			return ending == last+degree || ending == last+last+degree || last == "y" && ending == "i"+degree || last == "e" && ending == degree
		})
	})
}

// isFragment reports a piece of a listed noun that mostly translates something else (修学旅行 as "school"),
// or that seldom stands without the word before it ("school student").
func (s *search) isFragment(r *rendering, all []rendering) bool {
	return r.isMinedOnly() && slices.ContainsFunc(all, func(whole rendering) bool {
		before, after, found := strings.Cut(" "+whole.Text+" ", " "+r.Text+" ")
		if !found || whole.listed == 0 || whole.Class != phrasetable.Noun || whole.Text == r.Text {
			return false
		}
		lead, words := strings.Fields(before), strings.Fields(r.Text)
		if r.Back < 0.15 {
			return after != "" && r.Class == phrasetable.Noun || r.Back < 0.03 && 4*whole.listed > r.Share
		}
		return len(lead) > 0 && len(words) > 1 && 4*s.uses(slices.Concat(lead[len(lead)-1:], words[:2])) > s.uses(words[:2]) && whole.Count == 0
	})
}

// saysOnlyTheNoun reports a mined translation of a described noun that leaves a part out: なくした鍵 as "key", 山の上 as "mountain".
func (c *chart) saysOnlyTheNoun(p *phrase, start, end int) bool {
	if end-start < 2 || p.class != phrasetable.Noun || p.isListed() || p.evidence[own] > 0 || c.words[end-2].POS == japanese.Noun || c.words[end-2].POS == japanese.Prefix {
		return false
	}
	isBest := func(nouns []phrase) bool {
		return slices.ContainsFunc(top(nouns, 2), func(noun phrase) bool { return slices.Equal(noun.words, p.words) })
	}
	return isBest(c.at(end-1, end, phrasetable.Noun)) ||
		c.words[end-2].Surface == "の" && c.words[end-1].Surface != "こと" && isBest(c.at(start, end-2, phrasetable.Noun))
}

// saysOnlyTheVerb reports a mined translation that leaves the verb's object out: 浴衣を着る as "wear".
func (c *chart) saysOnlyTheVerb(p *phrase, start, end int) bool {
	if end-start < 3 || c.words[end-2].Surface != "を" || p.class != phrasetable.Verb || p.isListed() || p.evidence[own] > 0 {
		return false
	}
	return slices.ContainsFunc(top(c.at(end-1, end, phrasetable.Verb), 2), func(verb phrase) bool { return slices.Equal(verb.words, p.words) })
}

// isStrayKana reports a kana word's translation that only a sentence or two showed. Its usual spelling knows better.
func (c *chart) isStrayKana(p *phrase, literal string) bool {
	return p.count <= 2 && p.evidence[own] == 0 && jaform.IsHiragana(literal) &&
		!slices.ContainsFunc(c.entries(literal), func(e phrase) bool { return e.count > 2 || e.isListed() })
}

// languageName adds a language as a noun, where the packs have its name only as an adjective.
func (c *chart) languageName(word *japanese.Token) {
	if !strings.HasSuffix(word.Surface, "語") || slices.ContainsFunc(c.found, func(p phrase) bool { return p.class == phrasetable.Noun }) {
		return
	}
	for _, p := range c.entries(word.Surface) {
		if isCapitalized(p.words[0]) {
			c.add(p.as(phrasetable.Noun, p.words...).asName())
		}
	}
}

// setPhrases returns the dictionary's English for a greeting or a polite formula, whose words do not mean what they say.
func (s *search) setPhrases(text string) (found []phrase) {
	words := s.words(text)
	if len(words) == 0 {
		return nil
	}
	literal := jaform.Literal(words)
	polite := slices.ContainsFunc(words, func(w japanese.Token) bool { return w.POS == japanese.Auxiliary && among(w.Base, "ます です") })
	if !polite && (len(words) > 1 || words[0].POS != japanese.Interjection) {
		return nil
	}
	entries := s.entries(literal)
	if !slices.ContainsFunc(entries, func(p phrase) bool { return p.evidence[listed] > 0 }) {
		return nil
	}
	for _, p := range entries {
		usual := p.class == phrasetable.Adverbial && p.count >= 5 && p.evidence[back] > logOf(0.1)
		if (p.evidence[listed] > 0 || p.evidence[own] > 0 || usual) && p.class != phrasetable.Verb && !among(p.last(), governing) {
			found = append(found, p)
		}
	}
	return found
}

// strangeOwners counts each "one's" before a noun that people seldom call their own: "our environment", but not "my teeth".
func (s *search) strangeOwners(words []string) (count float32) {
	for at, word := range words[:len(words)-1] {
		if word != "one's" {
			continue
		}
		owned := phrase{words: words[at+1:], head: phrasetable.Fixed}
		noun := lowered(words[at+1 : at+2])
		if len(owned.words) == 2 {
			noun = lowered([]string{owned.headWord()})
		}
		if 4*s.sum([]string{"my", "his", "her", "your"}, noun) < s.sum([]string{"the"}, noun) && !among(words[at+1], "best own") {
			count++
		}
	}
	return count
}

// isTitleCased reports a common word that has its capital from the names it was mined in: 寺 as "Temple".
func isTitleCased(r *rendering, all []rendering) bool {
	lower := strings.ToLower(r.Text)
	return r.isMinedOnly() && lower != r.Text && slices.ContainsFunc(all, func(other rendering) bool { return other.Text == lower })
}
