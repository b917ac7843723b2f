package check

import (
	"context"

	"eisaku/engine/internal/articles"
	"eisaku/engine/internal/finding"
)

// counted applies the paper's method.
func (c *Checker) counted(ctx context.Context, p *passage, sensitivity Sensitivity) []suggestion {
	judge := *c.judge
	// The clear margin moves with the sensitivity as the odds of the least confidence do.
	judge.Margin *= finding.Odds(sensitivity.leastConfidence()) / finding.Odds(finding.Balanced)
	var found []suggestion
	for i, sentence := range p.sentences {
		if ctx.Err() != nil {
			break
		}
		for _, v := range judge.Check(sentence) {
			var ways [][]finding.Edit
			for _, class := range append([]articles.Class{v.Best}, v.Others...) {
				if edits := finding.NounEdits(sentence.Tokens, v.Phrase, class.Article, class.Plural); len(edits) > 0 {
					ways = append(ways, edits)
				}
			}
			if len(ways) > 0 {
				found = append(found, p.nounSuggestion(i, v.Phrase, ways, v.Confidence))
			}
		}
	}
	return found
}
