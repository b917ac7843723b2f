package corrector

import (
	"math"

	"eisaku/engine/internal/english"
)

// pastness is how far the sentences before sentence i tell a past story: from
// -1, all in the present, to 1. The network sees one sentence and cannot know.
func pastness(sentences []Sentence, i int) float64 {
	const reach = 3
	var past, present float64
	for _, earlier := range sentences[max(0, i-reach):i] {
		if earlier.Context || earlier.Paragraph != sentences[i].Paragraph {
			continue
		}
		for _, t := range earlier.Tokens {
			switch {
			case t.Tag == "VBD":
				past++
			case t.Tagged("VBP", "VBZ") || t.Is("will"):
				present++
			}
		}
	}
	return (past - present) / (past + present + 1)
}

// inTense shifts the odds of the changes that would put a verb in the past.
// Learners often tell a past story in the present, so the present counts for less.
func inTense(changes []Chance, verb english.Token, pastness float64) []Chance {
	const trustInPast, trustInPresent = 2, 0.8
	// A story often pauses for what is still true.
	if verb.Tag == "VBD" || pastness > 0 && listed("like love live belong", verb.Lemma) {
		return changes
	}
	factor := math.Exp(max(trustInPast*pastness, trustInPresent*pastness))
	shifted, sum := make([]Chance, len(changes)), 1-total(changes)
	for i, c := range changes {
		if c.Label == Past || listed("was were had did", string(c.Label)) {
			c.P *= factor
		}
		shifted[i], sum = c, sum+c.P
	}
	for i := range shifted {
		shifted[i].P /= sum
	}
	return shifted
}
