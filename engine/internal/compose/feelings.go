package compose

import (
	"strings"

	"eisaku/engine/internal/english"
)

const (
	// feelingVerbs make two adjectives: a person is bored, and a lesson is boring.
	feelingVerbs = "annoy bore confuse disappoint embarrass excite frustrate interest satisfy shock surprise tire exhaust amaze frighten vex"
	ownFeelings  = "glad ashamed afraid scared nervous delighted pleased proud happy"
	// eventWords are subjects that cause feelings and have none.
	eventWords = "it this that movie film game match test exam book story trip class lesson news result concert festival experience"
)

// mendFeeling gives an adjective of feeling the form that its subject needs: "I was bored", "it was disappointing".
// It reports false for one that the subject cannot take at all.
func (s *slot) mendFeeling(p *phrase, as shape) bool {
	said := as == asFinite && len(p.words) > 1 && english.Lemma(p.words[0], "VBD") == "be" || (as == asAdjective || as == asParticiple) && s.complement
	if s.alone || !said || s.next().IsNoun() || s.objectNext || p.passive {
		return true
	}
	word, at := p.last(), len(p.words)-1
	switch {
	case among(s.subjectWord, "i we") && !fitsPerson(word):
		p.replace(at, english.Conjugate(english.Lemma(word, "VBG"), "VBN"))
		return strings.HasSuffix(word, "ing")
	case among(s.subjectWord, eventWords) && !fitsEvent(word):
		p.replace(at, causing(word))
		return !among(word, ownFeelings)
	}
	return true
}

// causing turns "bored" into "boring".
func causing(felt string) string { return english.Conjugate(english.Lemma(felt, "VBN"), "VBG") }

func fitsPerson(adjective string) bool {
	return !among(adjective, "fun enjoyable pleasant scary") && !isFeeling(adjective, "ing", "VBG")
}

func fitsEvent(adjective string) bool {
	return !among(adjective, ownFeelings) && !isFeeling(adjective, "ed", "VBN")
}

func isFeeling(word, ending, tag string) bool {
	return strings.HasSuffix(word, ending) && among(english.Lemma(word, tag), feelingVerbs)
}
