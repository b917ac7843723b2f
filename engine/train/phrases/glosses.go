package main

import (
	"cmp"
	"strings"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/jaform"
	"eisaku/engine/internal/mine"
	"eisaku/engine/internal/phrasetable"
	"eisaku/japanese"
)

func (d *dictionary) addHeadword(h headword) {
	key := japanese.Normalize(h.word)
	if len(h.senses) == 0 || mine.Obscene(key) || strings.Contains(key, "・") || isPotential(&h) {
		return
	}
	weight, frequency, used := 0.35, 1e-8, 0
	if h.common {
		weight, frequency, d.common[key] = 1, 3e-7, true
	}
	for _, s := range h.senses {
		unfit := s.has("arch", "obsc", "obs", "vulg", "X", "derog", "sens", "ok", "ik", "prt", "hanaf", "mahj", "net-sl", "m-sl", "cop") ||
			s.has("ctr") && !s.has("n") ||
			s.hasPrefix("aux") && !s.has("v1", "v5r", "v5s", "v5u", "v5k", "v5m")
		if unfit || mine.Obscene(strings.Join(s.glosses, " ")) {
			continue
		}
		senseWeight := weight / (1 + 0.8*float64(used))
		if s.has("sl", "col", "Buddh", "sumo", "shogi", "dated", "hist", "chn", "poet", "litf", "abbr", "baseb") {
			senseWeight *= 0.4
		}
		d.addSense(key, &s, senseWeight)
		if s.has("uk") && h.reading != "" && (h.common || !s.has("oK", "iK", "io", "ateji")) {
			d.addSense(h.reading, &s, senseWeight)
		}
		if used++; used == 1 && s.has("oK", "iK", "io") {
			frequency /= 20
		}
	}
	if reading := japanese.Hiragana(cmp.Or(h.reading, key)); used > 0 && jaform.IsHiragana(reading) && (h.common || len(reading) <= 3*8) && frequency >= 1e-8 {
		d.readings[[2]string{reading, key}] = frequency
	}
}

// isPotential reports a verb such as 話せる, which lookup reads as 話す + "can".
func isPotential(h *headword) bool {
	first := &h.senses[0]
	return first.has("v1") && strings.HasPrefix(first.glosses[0], "to be able to ") && !strings.HasSuffix(cmp.Or(h.reading, h.word), "できる")
}

func (d *dictionary) addSense(key string, s *sense, weight float64) {
	for i, gloss := range s.glosses {
		tokens := cleanGloss(gloss)
		if len(tokens) == 0 || len(tokens) > longestIdiom || len(tokens) > longestGloss && !s.has("exp") {
			continue
		}
		share := weight / (1 + 0.4*float64(i))
		if tokens[0] == "to" && len(tokens) > 1 && (s.hasPrefix("v") || s.has("exp") && d.english.uses[tokens[1]].verb > 0 && !s.has("adv")) {
			if s.has("vs") {
				d.vote(key+"する", phrasetable.Verb, tokens[1:], share)
			} else {
				d.vote(key, phrasetable.Verb, tokens[1:], share)
			}
			continue
		}
		class := d.classify(s, tokens)
		if class == phrasetable.Noun && len(tokens) > 1 && english.IsArticle(tokens[0]) {
			tokens = tokens[1:]
		}
		d.vote(key, class, tokens, share)
		d.derive(key, s, class, strings.Join(tokens, " "), share)
	}
}

// derive adds the verb of a noun that takes する, and the adjective of a place.
func (d *dictionary) derive(key string, s *sense, class phrasetable.Class, gloss string, weight float64) {
	if s.has("vs") && class == phrasetable.Adjective && !strings.HasSuffix(gloss, "ing") {
		d.vote(key+"する", phrasetable.Verb, strings.Fields("be "+gloss), weight/2)
	} else if s.has("vs") {
		for _, verb := range d.english.verbsFor(gloss) {
			d.vote(key+"する", phrasetable.Verb, strings.Fields(verb), weight)
		}
	}
	if adjectives := d.english.adjectives[gloss]; class == phrasetable.Noun && len(adjectives) > 0 && gloss != strings.ToLower(gloss) {
		d.vote(key+"の", phrasetable.Modifier, strings.Fields(adjectives[0]), weight)
	}
}

// classify decides between the parts of speech that a sense lists, by the gloss itself.
func (d *dictionary) classify(s *sense, tokens []string) phrasetable.Class {
	last := tokens[nounHead(tokens)]
	uses := d.english.uses[strings.ToLower(last)]
	noun, adverb := s.has("n", "n-adv", "n-t", "n-suf", "n-pref", "pn", "num", "suf", "ctr"), s.has("adv", "adv-to", "n-adv", "n-t", "conj")
	adjective := s.hasPrefix("adj-") || s.has("pref")
	likeAdverb := isPreposition(tokens[0]) || uses.adverb > uses.noun+uses.adjective || strings.HasSuffix(last, "ly") && uses.noun+uses.adjective == 0
	likeAdjective := uses.adjective > uses.noun || strings.HasSuffix(last, "ed") && uses.noun == 0
	switch {
	case s.has("adj-pn"):
		return phrasetable.Modifier
	case likeAdverb && (adverb || !adjective && isPreposition(tokens[0])):
		return phrasetable.Adverbial
	case adjective && (likeAdjective || isPreposition(tokens[0]) || !noun && !adverb && (uses.adjective > 0 || uses.noun == 0)):
		return phrasetable.Adjective
	case noun, adjective && !adverb, s.has("exp") && uses.noun > uses.verb+uses.adjective && len(tokens) <= 3 && !s.has("int") && tokens[0] != "I":
		return phrasetable.Noun
	}
	return phrasetable.Adverbial
}
