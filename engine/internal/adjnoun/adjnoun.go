// Package adjnoun keeps the counts of Japanese adjectives and nouns in packs.
package adjnoun

import (
	"eisaku/engine/internal/pack"
	"eisaku/japanese/attach"
)

// prefix starts every key; the digit is the version of the rows' format.
const prefix = "j1"

// Builder turns Japanese text into the entries of a pack. It is not safe for
// concurrent use.
type Builder struct {
	*attach.Counter
}

// NewBuilder loads the dictionary, if nothing has yet.
func NewBuilder() (*Builder, error) {
	counter, err := attach.NewCounter()
	if err != nil {
		return nil, err
	}
	return &Builder{counter}, nil
}

// Entries returns the counts of all that was added.
func (b *Builder) Entries() pack.Entries {
	entries := pack.Entries{}
	for key, row := range b.Rows() {
		entries[prefix+key] = row
	}
	return entries
}
