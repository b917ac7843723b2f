// Package corpus is the library of packs: the built-in model data and the
// corpora that the user has added.
package corpus

import (
	"context"
	"path/filepath"

	"eisaku/engine/internal/pack"
	"eisaku/resources/packs"
)

// Library is the open packs of one data folder. It is safe for concurrent use.
type Library struct {
	dir string
	set *pack.Set
}

// Open opens the packs in the data folder, first unpacking any built-in pack
// that is missing, damaged or outdated. While it unpacks it calls progress,
// which may be nil, with a fraction from 0 to 1.
func Open(ctx context.Context, dir string, progress func(done float64)) (*Library, error) {
	builtIn, err := pack.Open(ctx, filepath.Join(dir, "packs"), pack.BuiltInSeeds(packs.Seeds()), progress)
	if err != nil {
		return nil, err
	}
	return &Library{dir: dir, set: pack.NewSet(builtIn...)}, nil
}

// Over returns a library of the given packs that has no data folder, for
// trainers and tests.
func Over(set *pack.Set) *Library {
	return &Library{set: set}
}

// Dir returns the data folder, or "" if the library has none.
func (l *Library) Dir() string { return l.dir }

// Packs returns the packs that are switched on.
func (l *Library) Packs() *pack.Set { return l.set }

// Close releases the packs.
func (l *Library) Close() error { return pack.Close(l.set.Packs()) }
