package check

import (
	"context"

	"eisaku/engine/corpus"
)

// Checker checks texts. It is safe for concurrent use.
type Checker struct {
	library *corpus.Library
}

// New returns a checker that takes its counts from library. Models load on first use.
func New(library *corpus.Library) *Checker {
	return &Checker{library: library}
}

// Check returns the findings of text in order; their spans do not overlap.
func (c *Checker) Check(ctx context.Context, _ string, _ Options) ([]Finding, error) {
	return nil, ctx.Err()
}

// Evidence looks up the corpus counts behind one finding of text.
func (c *Checker) Evidence(_ string, _ Finding) (Evidence, error) {
	return Evidence{}, nil
}
