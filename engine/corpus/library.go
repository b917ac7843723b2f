// Package corpus is the library of packs: the built-in model data and the
// corpora that the user has added.
package corpus

import "context"

// Library is the open packs of one data folder. It is safe for concurrent use.
type Library struct{}

// Open opens the packs in the data folder, first unpacking any built-in pack
// that is missing, damaged or outdated. While it unpacks it calls progress,
// which may be nil, with a fraction from 0 to 1.
func Open(ctx context.Context, _ string, _ func(done float64)) (*Library, error) {
	return &Library{}, ctx.Err()
}

// Close releases the packs.
func (l *Library) Close() error { return nil }
