package main

import (
	"slices"
	"strings"

	"eisaku/engine/internal/english"
	"eisaku/engine/train/internal/prose"
	"eisaku/resources/provenance"
)

// usage counts the uses of one noun that show whether it can be counted.
type usage struct {
	bareAfter          map[string]int // bare singulars, by the word before the phrase
	indefinite, plural int
}

// bare counts the commonest context no higher than the next, so that one set
// phrase ("in order to", "take place") does not make a noun uncountable.
func (u usage) bare() int {
	sum, first, second := 0, 0, 0
	for _, n := range u.bareAfter {
		sum, first, second = sum+n, max(first, n), max(second, min(first, n))
	}
	return sum - first + second
}

func (u usage) total() int { return u.bare() + u.indefinite + u.plural }

// sources samples the larger files, so that everyday prose outweighs the encyclopedia.
func sources() []prose.Source {
	return []prose.Source{
		prose.Pairs("tatoeba", 1), prose.Text("storybooks", 1), prose.Text("blogs", 1), prose.Text("interviews", 2), prose.Text("speeches", 3),
		prose.Text("health", 3), prose.Text("openstax", 3), prose.Text("fiction", 4), prose.Text("wikipedia-1", 5),
	}
}

func countUsage(record *provenance.Record) (map[string]usage, error) {
	analyzer, err := english.Shipped()
	if err != nil {
		return nil, err
	}
	usages := map[string]usage{}
	err = prose.Each(record, sources(), func(_, text string) {
		for _, sentence := range english.Split(text) {
			analyzer.Tag(sentence)
			countSentence(sentence, usages)
		}
	})
	return usages, err
}

func countSentence(sentence english.Sentence, usages map[string]usage) {
	tokens := sentence.Tokens
	for _, phrase := range english.NounPhrases(sentence) {
		head := tokens[phrase.Head]
		if head.Kind != english.Word || head.Text != head.Lower && phrase.Head > 0 {
			continue
		}
		u := usages[head.Lemma]
		switch {
		case head.Tag == "NNS" && head.Lemma != head.Lower:
			u.plural++
		case head.Tag != "NN":
			continue
		case phrase.Determiner < 0:
			if !showsMassUse(tokens, phrase) {
				continue
			}
			if u.bareAfter == nil {
				u.bareAfter = map[string]int{}
			}
			before := ""
			if phrase.Start > 0 {
				before = strings.Clone(tokens[phrase.Start-1].Lemma)
			}
			u.bareAfter[before]++
		case tokens[phrase.Determiner].Is("a", "an", "another", "each", "every"):
			// "A little water" counts nothing.
			if tokens[phrase.Determiner+1].Lower == "little" {
				continue
			}
			u.indefinite++
		default:
			continue
		}
		usages[strings.Clone(head.Lemma)] = u
	}
}

// showsMassUse leaves out the places where any noun may stand bare: lists,
// "kind of dog", "by bus", "last year", "one dog", "page 3".
func showsMassUse(tokens []english.Token, phrase english.NounPhrase) bool {
	if phrase.End == len(tokens) {
		return false
	}
	if next := tokens[phrase.End]; next.Tagged("CD", "CC", "POS", "NN", "NNS", "NNP", "JJ", "VBG") {
		return false
	}
	for _, modifier := range tokens[phrase.Start:phrase.Head] {
		if modifier.Tag != "JJ" || modifier.Is("last", "next", "first", "such", "other") {
			return false
		}
	}
	if phrase.Start == 0 {
		return true
	}
	before := tokens[phrase.Start-1]
	switch before.Lower {
	case "by", "as", "per", "to", "after":
		return false
	case "of":
		return phrase.Start > 1 && !slices.Contains([]string{"kind", "sort", "type", "form", "species"}, tokens[phrase.Start-2].Lemma)
	}
	return before.Tag == "IN" || before.UPOS == "VERB" || before.UPOS == "AUX"
}
