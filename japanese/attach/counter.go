package attach

import (
	"strings"

	"eisaku/japanese"
	"eisaku/japanese/internal/phrase"
	"eisaku/japanese/internal/tally"
)

// Counts gives back what Counters made.
type Counts interface {
	// Row returns the value under key from each corpus that has one.
	Row(key string) [][]byte
}

// Counter counts how adjectives and nouns go together in a corpus. It is not
// safe for concurrent use.
type Counter struct {
	analyzer *japanese.Analyzer
	tally    *tally.Tally
}

// NewCounter loads the dictionary and the noun classes.
func NewCounter() (*Counter, error) {
	analyzer, err := japanese.Shipped()
	if err != nil {
		return nil, err
	}
	classes, err := shippedClasses()
	if err != nil {
		return nil, err
	}
	return &Counter{analyzer, tally.New(classes)}, nil
}

// Add counts a sentence or a whole text.
func (c *Counter) Add(text string) {
	for line := range strings.Lines(text) {
		if japanese.Contains(line) {
			phrase.Mentions(c.analyzer.Tokens(line), c.tally.Add)
		}
	}
}

// Prune forgets rare words and pairs, which a large corpus can spare.
func (c *Counter) Prune() { c.tally.Prune() }

// Rows returns the counts by key, for Counts to keep.
func (c *Counter) Rows() map[string][]byte { return c.tally.Table() }
