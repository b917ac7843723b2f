package corrector

import (
	"math"

	"eisaku/engine/internal/finding"
)

// How a writer's other sentences bear on this one. Someone who makes no errors
// nearby probably meant an unusual phrase; someone who makes many probably did not.
const (
	// WriterReach is how many tokens before and after a sentence are looked at.
	WriterReach = 350
	// usualFaults is a learner's fault weight a token, and priorTokens how much text that counts for.
	usualFaults = 0.016
	priorTokens = 45
	// trust is the power to which the writer's error rate scales the odds, up to mostFavour.
	trust      = 0.6
	mostFavour = 1.35
)

// faultWeight measures how surely a sentence has errors of grammar.
func faultWeight(open []candidate) (weight float64) {
	for _, c := range open {
		if c.confidence >= finding.Thorough && (c.kind.ofNoun() || c.kind.ofVerb()) {
			weight += c.confidence * c.confidence
		}
	}
	return weight
}

// favour returns the factor on the odds of every edit in sentence i. It never
// looks past the sentence's paragraph, so that an editor which checks one
// paragraph at a time gets the same findings as a check of the whole text.
func favour(sentences []Sentence, faults []float64, i int) float64 {
	weight, tokens := usualFaults*priorTokens, priorTokens
	for _, step := range []int{-1, 1} {
		for j, seen := i+step, 0; j >= 0 && j < len(sentences) && sentences[j].Paragraph <= sentences[i].Paragraph; j += step {
			if seen += len(sentences[j].Words); seen > WriterReach {
				break
			}
			weight, tokens = weight+faults[j], tokens+len(sentences[j].Words)
		}
	}
	return min(mostFavour, math.Pow(weight/float64(tokens)/usualFaults, trust))
}

func favoured(confidence, favour float64) float64 {
	return favour * confidence / (favour*confidence + 1 - confidence)
}
