package main

import (
	"regexp"
	"slices"
	"strings"

	"eisaku/engine/internal/jaform"
	"eisaku/engine/internal/mine"
	"eisaku/engine/internal/phrasetable"
)

var (
	aside     = regexp.MustCompile(`《[^》]*》|〈[^〉]*〉|\([^)]*\)|（[^）]*）|\[[^\]]*\]`)
	objectGap = regexp.MustCompile(`^[…'‘]*[をにとの]?['’]?`)
)

func (d *dictionary) addEJDict(line string) {
	words, senses, _ := strings.Cut(line, "\t")
	word, _, _ := strings.Cut(words, ",")
	for i, sense := range strings.Split(aside.ReplaceAllString(senses, ""), " / ") {
		for j, gloss := range strings.FieldsFunc(sense, func(r rune) bool { return r == ',' || r == ';' }) {
			weight := 0.25 / (1 + 0.3*float64(i) + 0.3*float64(j))
			if strings.Contains(gloss, "『") {
				weight *= 2
			}
			gloss = strings.TrimSpace(strings.ReplaceAll(strings.ReplaceAll(gloss, "『", ""), "』", ""))
			if strings.HasPrefix(gloss, "…") || strings.HasPrefix(gloss, "を") {
				gloss = objectGap.ReplaceAllString(gloss, "")
			}
			d.voteBackwards(gloss, word, weight)
		}
	}
}

// voteBackwards counts an English headword as a translation of one of its
// glosses, if EDICT knows the gloss in a class that the English word can have.
func (d *dictionary) voteBackwards(gloss, word string, weight float64) {
	uses := d.english.uses[strings.ToLower(word)]
	fits := [phrasetable.Classes]float64{
		phrasetable.Noun: uses.noun, phrasetable.Verb: uses.verb, phrasetable.Adjective: uses.adjective, phrasetable.Adverbial: uses.adverb,
	}
	if mine.Obscene(word) || len(word) < 3 || len(gloss) < 3 || jaform.IsHiragana(gloss) && len(gloss) <= 6 {
		return
	}
	stem := strings.TrimSuffix(strings.TrimSuffix(gloss, "な"), "の")
	if stem != gloss && uses.adjective > 0 && d.entries[stem] != nil {
		d.vote(stem, phrasetable.Adjective, strings.Fields(word), weight)
		return
	}
	if noun, ok := strings.CutSuffix(gloss, "する"); ok && uses.verb > 0 && d.entries[noun] != nil {
		d.vote(gloss, phrasetable.Verb, strings.Fields(word), weight)
		return
	}
	if at := slices.IndexFunc(d.entries[gloss], func(e phrasetable.Entry) bool { return fits[e.Class] > 0 }); at >= 0 {
		d.vote(gloss, d.entries[gloss][at].Class, strings.Fields(word), weight)
	}
}
