package spelling

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/finding"
)

const (
	oddsCapital = 3.0 // for a fix whose capital agrees with the word as written
	oddsDialect = 5.0 // for the variety of English that the text uses

	// mostFromContext is about the most that a good fit adds to a candidate's merit.
	mostFromContext = 8
	// sharpness tempers the scores, which count the evidence of overlapping phrases more than once.
	sharpness = 0.8
	// caution lowers middling confidences, where what was meant is often none of the candidates.
	caution = 1.5
	// Even a sure fix is not always the teacher's, who may also change the form or the word.
	surest          = 0.85
	surestListed    = 0.75
	leastConfidence = 0.2
)

// candidates returns a copy of the word's candidates, which are searched for once.
func (c *checking) candidates(lower string, limit float32, oddsAsWritten float64) []candidate {
	q := query{lower, limit, float32(oddsAsWritten - mostFromContext)}
	found, searched := c.found[q]
	if !searched {
		found = c.list.candidates(q)
		if c.british > 0 {
			found = c.list.withBritishForms(found)
		}
		c.found[q] = found
	}
	return slices.Clone(found)
}

// weigh proposes the best candidate, with its share of the probability as the confidence.
func (c *checking) weigh(at place, candidates []candidate, oddsAsWritten, ceiling float64) (finding.Proposal, bool) {
	if len(candidates) == 0 {
		return finding.Proposal{}, false
	}
	for i := range candidates {
		candidates[i].score = c.score(at, candidates[i])
	}
	slices.SortStableFunc(candidates, func(a, b candidate) int { return cmp.Compare(b.score, a.score) })
	best := candidates[0]
	if best.slip == runTogether && looksCompound(best.Text) {
		oddsAsWritten += oddsCoined
	}
	if hyphenated := strings.ReplaceAll(best.Text, " ", "-"); best.slip == runTogether && c.counts.Count(hyphenated) > c.counts.Count(strings.Fields(best.Text)...) {
		best.Text, best.slip = hyphenated, needsHyphen
	}
	share := func(score float64) float64 { return math.Exp(sharpness * (score - best.score)) }
	agreeing, total := 1.0, 1+share(c.fit(at, at.lower)+oddsAsWritten)
	var alternatives []string
	for _, other := range candidates[1:] {
		if total += share(other.score); (best.Traits|other.Traits)&(British|American) == British|American {
			agreeing += share(other.score) // colour and color are one fix
		}
		// The sentence has already chosen between "took" and "taken".
		if isOtherForm := best.slip == irregularVerb && other.slip == irregularVerb; !isOtherForm && share(other.score) > 0.01 && len(alternatives) < 3 {
			alternatives = append(alternatives, at.rewritten(other))
		}
	}
	confidence := ceiling * math.Pow(agreeing/total, caution)
	if confidence < leastConfidence {
		return finding.Proposal{}, false
	}
	return finding.Proposal{
		Start: at.tokens[at.start].Start, End: at.tokens[at.end-1].End,
		Replacement: at.rewritten(best), Alternatives: alternatives,
		Type: finding.Spelling, Confidence: confidence, Explanation: explain(at.lower, best, ceiling == surestListed),
	}, true
}

func (c *checking) score(at place, meant candidate) float64 {
	score := c.fit(at, meant.Text) - float64(meant.cost)
	if meant.Traits&British != 0 && c.british > 0 || meant.Traits&American != 0 && c.british < 0 {
		score += oddsDialect
	}
	if meant.Traits&Capitalized != 0 && meant.Text[1] != '\'' {
		if at.text == at.lower {
			return score - oddsCapital
		}
		return score + oddsCapital
	}
	return score
}

// fit is the log probability of the place and two words on each side, with lower put in.
func (c *checking) fit(at place, lower string) float64 {
	window := make([]string, 0, 7)
	if !at.alone {
		for i := max(at.start-2, -1); i < at.start; i++ {
			window = append(window, at.neighbour(i))
		}
	}
	if strings.ContainsAny(lower, " '") || lower == "cannot" {
		for _, token := range english.Split(lower)[0].Tokens {
			window = append(window, token.Lower)
		}
	} else {
		window = append(window, lower)
	}
	if !at.alone {
		for i := at.end; i < min(at.end+2, len(at.tokens)); i++ {
			window = append(window, at.neighbour(i))
		}
	}
	return c.counts.LogProb(window...)
}

func (c candidate) display() string {
	if c.Traits&Capitalized != 0 {
		return english.Capitalised(c.Text)
	}
	return c.Text
}
