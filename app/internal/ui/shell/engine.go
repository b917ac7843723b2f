package shell

import (
	"reflect"
	"sync"

	"eisaku/engine/check"
	"eisaku/engine/corpus"
)

// Library waits until the packs are open, which takes seconds at the first
// start. Call it in a job's work, never on the main goroutine.
func (h *Host) Library() (*corpus.Library, error) { return h.library() }

// Checker returns the window's one checker. Like Library, it may wait.
func (h *Host) Checker() (*check.Checker, error) {
	return Shared(h, func(library *corpus.Library) (*check.Checker, error) { return check.New(library), nil })
}

type sharedValue[T any] struct {
	mu    sync.Mutex
	built bool
	value T
}

// Shared returns the window's one engine object of type T, which the first
// caller builds. Like Library, it may wait.
func Shared[T any](h *Host, build func(*corpus.Library) (T, error)) (T, error) {
	entry, _ := h.shared.LoadOrStore(reflect.TypeFor[T](), &sharedValue[T]{})
	shared := entry.(*sharedValue[T])
	shared.mu.Lock()
	defer shared.mu.Unlock()
	if shared.built {
		return shared.value, nil
	}
	library, err := h.Library()
	if err == nil {
		shared.value, err = build(library)
	}
	shared.built = err == nil
	return shared.value, err
}
