package lookup

import (
	"eisaku/engine/corpus"
	"eisaku/engine/internal/compose"
)

// newComposer gives the composer the checker's model and the verdicts on の-phrases.
func newComposer(library *corpus.Library) (*compose.Composer, error) {
	return compose.New(library.Packs())
}
