// Package scratch gives an evaluation the shipped packs, away from the user's data folder.
package scratch

import (
	"context"
	"errors"
	"os"

	"eisaku/engine/corpus"
)

// WithLibrary calls use with a library in a temporary folder, and then removes it.
func WithLibrary(use func(*corpus.Library) error) error {
	dir, err := os.MkdirTemp("", "eisaku-eval")
	if err != nil {
		return err
	}
	library, err := corpus.Open(context.Background(), dir, nil)
	if err == nil {
		err = errors.Join(use(library), library.Close())
	}
	return errors.Join(err, os.RemoveAll(dir))
}
