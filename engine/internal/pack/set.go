package pack

import (
	"reflect"
	"slices"
	"sync"
	"sync/atomic"
)

// Set is the packs that are open and switched on. It is safe for concurrent
// use and changes when the user adds, removes or switches a corpus.
// The zero Set is empty.
type Set struct {
	current atomic.Pointer[members]
	changes atomic.Uint64
	shared  sync.Map
}

type members struct {
	packs []*Pack
}

// NewSet returns a set of packs.
func NewSet(packs ...*Pack) *Set {
	s := &Set{}
	s.Replace(packs)
	return s
}

// Packs returns the present members, the built-in ones first. Do not modify the slice.
func (s *Set) Packs() []*Pack {
	return s.current.Load().list()
}

// Version differs after every change, so a cache can tell that it is stale.
func (s *Set) Version() uint64 { return s.changes.Load() }

// Replace changes the members. It closes none.
func (s *Set) Replace(packs []*Pack) {
	s.current.Store(&members{slices.Clone(packs)})
	s.changes.Add(1)
}

func (m *members) list() []*Pack {
	if m == nil {
		return nil
	}
	return m.packs
}

// Derive returns a function that gives the value that build makes of the set's
// packs, such as readers with their caches. The value is built on first use
// and again after the set has changed.
func Derive[T any](s *Set, build func(packs []*Pack) T) func() T {
	type derived struct {
		from  *members
		value T
	}
	var latest atomic.Pointer[derived]
	var building sync.Mutex
	return func() T {
		if d := latest.Load(); d != nil && d.from == s.current.Load() {
			return d.value
		}
		building.Lock()
		defer building.Unlock()
		d, now := latest.Load(), s.current.Load()
		if d == nil || d.from != now {
			d = &derived{now, build(now.list())}
			latest.Store(d)
		}
		return d.value
	}
}

// Shared returns the set's one value of type T, so that all its users share
// one reader. Create must be cheap: callers that race may each run it.
func Shared[T any](s *Set, create func() T) T {
	value, known := s.shared.Load(reflect.TypeFor[T]())
	if !known {
		value, _ = s.shared.LoadOrStore(reflect.TypeFor[T](), create())
	}
	return value.(T)
}
