package nophrase

import (
	"slices"
	"strings"

	"eisaku/engine/internal/english"
	"eisaku/japanese/attach"
)

// WorthTranslating reports whether English made of the adjective, A and B alone
// would be true to a reading and fit to show a learner. It is not for a
// far-fetched reading, nor for an adjective that is negated or has words of
// its own (背の高い, 駅に近い).
func WorthTranslating(p attach.Phrase, reading int) bool {
	const leastChance = 0.15
	negated := strings.HasSuffix(p.Adjective.Text, "くない")
	return reading < 2 && p.Lead == "" && !negated && (reading == p.Chosen || p.Readings[reading].Probability >= leastChance)
}

// Draft is one translation of a reading.
type Draft struct {
	English string
	Chance  float64 // those of one reading add up to 1 at most
}

// SureEnglish returns the first of a reading's drafts if it is likelier than
// all other wordings together, and else "". Drafts that differ only in their
// articles, which the Japanese leaves open, count as one wording.
func SureEnglish(drafts []Draft) string {
	chance := 0.0
	for _, draft := range drafts {
		if slices.Equal(withoutArticles(draft.English), withoutArticles(drafts[0].English)) {
			chance += draft.Chance
		}
	}
	if chance <= 0.5 {
		return ""
	}
	return drafts[0].English
}

func withoutArticles(text string) []string {
	return slices.DeleteFunc(strings.Fields(text), english.IsArticle)
}
