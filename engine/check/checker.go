package check

import (
	"context"
	"slices"

	"eisaku/engine/corpus"
	"eisaku/engine/internal/articles"
	"eisaku/engine/internal/english"
	"eisaku/engine/internal/finding"
	"eisaku/engine/internal/ngram"
	"eisaku/engine/internal/rules"
	"eisaku/engine/internal/spelling"
)

// Checker checks texts. It is safe for concurrent use.
type Checker struct {
	library *corpus.Library
	counts  *ngram.Counts
	judge   *articles.Judge
	speller *spelling.Speller
}

// New returns a checker that takes its counts from library. Models load on first use.
func New(library *corpus.Library) *Checker {
	counts := ngram.New(library.Packs())
	return &Checker{library, counts, articles.New(counts), spelling.New(counts)}
}

// Check returns the findings of text in order; their spans do not overlap.
func (c *Checker) Check(ctx context.Context, text string, options Options) ([]Finding, error) {
	p, err := newPassage(ctx, text, options.Before)
	if err != nil {
		return nil, err
	}
	least := options.Sensitivity.leastConfidence()
	if options.Paper {
		return p.merge(c.counted(ctx, p, options.Sensitivity)), ctx.Err()
	}
	ruleSet, err := rules.Shipped()
	if err != nil {
		return nil, err
	}
	misspelt := confident(c.speller.Check(p.sentences, options.Words), least)
	learned, err := p.learned(ctx, misspelt, least)
	if err != nil {
		return nil, err
	}
	grammar := slices.Concat(p.marked(confident(ruleSet.Check(text, p.sentences), least), byRule), learned)
	grammar = slices.DeleteFunc(grammar, func(s suggestion) bool { return c.isUsersOwnUsage(p, s) })
	for i := range grammar {
		p.dropUnfitArticle(&grammar[i])
	}
	return p.merge(append(grammar, p.marked(misspelt, bySpeller)...)), nil
}

func confident(proposals []finding.Proposal, least float64) []finding.Proposal {
	return slices.DeleteFunc(proposals, func(p finding.Proposal) bool { return p.Confidence < least })
}

// counted applies the paper's method.
func (c *Checker) counted(ctx context.Context, p *passage, sensitivity Sensitivity) []suggestion {
	judge := *c.judge
	// The clear margin moves with the sensitivity as the odds of the least confidence do.
	judge.Margin *= odds(sensitivity.leastConfidence()) / odds(finding.Balanced)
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

func odds(p float64) float64 { return p / (1 - p) }

// isUsersOwnUsage reports whether the user's corpora prefer the words as
// written to the fix, as they will for the set phrases of a field.
func (c *Checker) isUsersOwnUsage(p *passage, s suggestion) bool {
	if s.Type == Other && !s.Advice {
		return false
	}
	w := p.wordingsAround(s.Finding)
	// The less context, the likelier that a match is an accident.
	for _, context := range []struct{ before, after, least int }{{1, 1, 2}, {1, 0, 4}} {
		written := c.counts.UserCount(w.phrase(0, context.before, context.after)...)
		if written >= context.least && written > 2*c.counts.UserCount(w.phrase(1, context.before, context.after)...) {
			return true
		}
	}
	return false
}

func lowerWords(text string) []string {
	var words []string
	for _, sentence := range english.Split(text) {
		for _, token := range sentence.Tokens {
			words = append(words, token.Lower)
		}
	}
	return words
}
