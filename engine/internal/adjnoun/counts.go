package adjnoun

import (
	"sync"

	"eisaku/engine/internal/pack"
)

// cacheBytes bounds the rows kept in memory. Common adjectives have long rows
// and turn up again and again.
const cacheBytes = 16 << 20

// Counts reads the rows of a set of packs. It is safe for concurrent use.
type Counts struct {
	current func() *reader
}

type reader struct {
	packs []*pack.Pack

	mu    sync.Mutex
	rows  map[string][][]byte
	bytes int
}

// New returns counts that follow the set as it changes.
func New(set *pack.Set) *Counts {
	return &Counts{pack.Derive(set, func(packs []*pack.Pack) *reader {
		r := &reader{rows: map[string][][]byte{}}
		for _, p := range packs {
			if p.Has(prefix) {
				r.packs = append(r.packs, p)
			}
		}
		return r
	})}
}

// Row implements attach.Counts.
func (c *Counts) Row(key string) [][]byte {
	r := c.current()
	r.mu.Lock()
	defer r.mu.Unlock()
	if rows, ok := r.rows[key]; ok {
		return rows
	}
	if r.bytes > cacheBytes {
		r.rows, r.bytes = map[string][][]byte{}, 0
	}
	const entryOverhead = 100
	var rows [][]byte
	for _, p := range r.packs {
		if row := p.Get(prefix + key); row != nil {
			rows = append(rows, row)
			r.bytes += len(row)
		}
	}
	r.rows[key] = rows
	r.bytes += entryOverhead
	return rows
}
