package check

import (
	"context"
	"slices"

	"eisaku/engine/corpus"
	"eisaku/engine/internal/articles"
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
	grammar := slices.Concat(p.marked(confident(ruleSet.CheckAfter(p.lastBefore(), text, p.sentences), least), byRule), learned)
	grammar = slices.DeleteFunc(grammar, func(s suggestion) bool { return c.isUsersOwnUsage(p, s) })
	for i := range grammar {
		p.dropUnfitArticle(&grammar[i])
	}
	return p.merge(append(grammar, p.marked(misspelt, bySpeller)...)), nil
}

func confident(proposals []finding.Proposal, least float64) []finding.Proposal {
	return slices.DeleteFunc(proposals, func(p finding.Proposal) bool { return p.Confidence < least })
}
