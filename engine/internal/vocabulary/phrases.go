package vocabulary

import (
	_ "embed"
	"slices"
	"strings"
	"sync"

	"eisaku/engine/internal/english"
)

//go:embed phrases.txt
var phraseList string

// PhrasePart is the Part of a Gloss for a phrasal verb or an idiom.
const PhrasePart = "phrase"

// anyWords stands in a phrase for up to mostBetween words.
const (
	anyWords    = "〜"
	mostBetween = 4
)

type phrase struct {
	Gloss
	kind  string   // "verb", "noun" or "fixed"
	words []string // without a first "be"
}

// phrases holds each phrase under its first word.
var phrases = sync.OnceValue(func() map[string][]phrase {
	all := map[string][]phrase{}
	var grade, kind string
	for line := range listLines(phraseList) {
		if line[0] == '[' {
			grade, kind, _ = strings.Cut(strings.Trim(line, "[]"), " ")
			continue
		}
		base, meaning, _ := strings.Cut(line, " = ")
		p := phrase{Gloss{base, PhrasePart, meaning, map[string]Grade{"A2": A2, "B1": B1}[grade]}, kind, strings.Fields(strings.TrimPrefix(base, "be "))}
		if kind == "noun" {
			p.Part = Noun.Name()
		}
		all[p.words[0]] = append(all[p.words[0]], p)
	}
	return all
})

// phraseAt finds the longest phrase that starts at a token, and the tokens that belong to it.
func (s sentence) phraseAt(start int) (Gloss, []int) {
	token := s[start]
	candidates := phrases()[token.Lower]
	if token.IsVerb() && token.Lemma != token.Lower {
		candidates = slices.Concat(candidates, phrases()[token.Lemma])
	}
	var longest Gloss
	var members []int
	for _, p := range candidates {
		if !p.mayOpenWith(token) {
			continue
		}
		if found := s.follow(p, start); len(found) > len(members) && !s.runsOn(p, found[len(found)-1]) {
			longest, members = p.Gloss, found
		}
	}
	return longest, members
}

func (p phrase) mayOpenWith(token english.Token) bool {
	switch {
	case p.kind == "verb":
		return token.IsVerb() && token.Lemma == p.words[0]
	case strings.HasPrefix(p.Base, "be ") && token.IsNoun():
		return false
	}
	return token.Lower == p.words[0]
}

// follow returns the tokens of a phrase whose first is at start, or nil if the rest is not there.
func (s sentence) follow(p phrase, start int) []int {
	members, slack := []int{start}, 0
	for _, word := range p.words[1:] {
		if word == anyWords {
			slack = mostBetween
			continue
		}
		at := members[len(members)-1] + 1
		for ; slack > 0 && s.at(at).Kind != english.Punct && !p.fits(word, s.at(at)); slack-- {
			at++
		}
		if slack = 0; !p.fits(word, s.at(at)) {
			return s.separated(p, start)
		}
		members = append(members, at)
	}
	return members
}

func (p phrase) fits(word string, token english.Token) bool {
	switch word {
	case "one's":
		return token.Tag == "PRP$"
	case "oneself":
		return strings.HasSuffix(token.Lower, "self") || strings.HasSuffix(token.Lower, "selves")
	}
	return token.Lower == word || token.Tag == "NNS" && token.Lemma == word && (p.kind == "noun" || slices.Contains(p.words, "one's"))
}

// separated finds a phrasal verb around its object, as in "hand it in" and "turn the light off".
func (s sentence) separated(p phrase, verb int) []int {
	if p.kind != "verb" || len(p.words) != 2 || !slices.Contains(strings.Fields("up down out off on in over away back apart aside behind"), p.words[1]) {
		return nil
	}
	for at := verb + 2; at <= verb+mostBetween && s.isNominal(at-1); at++ {
		afterPronoun := at == verb+2 && s.at(at-1).UPOS == "PRON" && (s.at(at).UPOS == "ADV" || !s.isNominal(at+1))
		if s.at(at).Lower == p.words[1] && (s.at(at).Tag == "RP" || afterPronoun) {
			return []int{verb, at}
		}
	}
	return nil
}

// runsOn reports whether the last word belongs to what follows, as in "in public schools" and "made out of wood".
func (s sentence) runsOn(p phrase, last int) bool {
	token, next := s[last], s.at(last+1)
	switch {
	case token.Is("out"):
		return next.Is("of")
	case token.Is("all"):
		return s.isNominal(last + 1)
	case token.Is("far"):
		return next.Is("away", "from", "as", "that")
	}
	return p.kind == "fixed" && token.UPOS == "ADJ" && (next.IsNoun() || next.UPOS == "ADJ")
}
