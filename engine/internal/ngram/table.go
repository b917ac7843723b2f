package ngram

import (
	"sort"
	"strings"
	"sync/atomic"

	"eisaku/engine/internal/pack"
)

// Pages kept in memory for each pack, at about 6 kB each.
const (
	builtInCache = 6144
	userCache    = 1024
)

// table reads the counts of one pack.
type table struct {
	pack   *pack.Pack
	total  int
	weight int
	words  []string
	ids    map[string]uint32
	code   code
	firsts []gram // of each page
	cache  []atomic.Pointer[page]
}

type page struct {
	number int
	blocks []block
	data   []byte
}

type block struct {
	first       entry
	steps, from uint32
}

// openTable returns nil for a pack without counts.
func openTable(p *pack.Pack) *table {
	index, vocabulary := numbers(p.Get(keyIndex)), p.Get(keyWords)
	if index == nil || vocabulary == nil {
		return nil
	}
	t := &table{pack: p, total: index.next(), weight: 1, words: strings.Split(string(vocabulary), "\n")}
	t.code.read(&index)
	for len(index) > 0 {
		t.firsts = append(t.firsts, index.entry().gram)
	}
	t.ids = make(map[string]uint32, len(t.words))
	for id, word := range t.words {
		t.ids[word] = uint32(id)
	}
	cached := userCache
	if p.BuiltIn {
		cached = builtInCache
	}
	t.cache = make([]atomic.Pointer[page], min(cached, len(t.firsts)))
	return t
}

// readPage gives a page without blocks if the pack has just been closed.
func (t *table) readPage(number int) *page {
	data := numbers(t.pack.Get(pageKey(number)))
	size := data.next()
	heads := data[:size]
	p := &page{number: number, data: data[size:], blocks: make([]block, 0, pageBlocks)}
	for from := 0; len(heads) > 0; from += heads.next() {
		p.blocks = append(p.blocks, block{first: heads.entry(), steps: uint32(heads.next()), from: uint32(from)})
	}
	return p
}

func (t *table) cachedPage(number int) *page {
	slot := &t.cache[number%len(t.cache)]
	p := slot.Load()
	if p == nil || p.number != number {
		p = t.readPage(number)
		slot.Store(p)
	}
	return p
}

func (t *table) pageOf(g *gram) int {
	return max(0, sort.Search(len(t.firsts), func(i int) bool { return g.less(&t.firsts[i]) })-1)
}

func (t *table) countGram(g *gram) int {
	p := t.cachedPage(t.pageOf(g))
	i := sort.Search(len(p.blocks), func(i int) bool { return g.less(&p.blocks[i].first.gram) }) - 1
	if i < 0 {
		return 0
	}
	e, at := p.blocks[i].first, uint(p.blocks[i].from)*8
	for steps := p.blocks[i].steps; steps > 0 && e.gram.less(g); steps-- {
		at = t.code.readStep(&e, p.data, at)
	}
	if e.gram != *g {
		return 0
	}
	return int(e.count)
}

func (t *table) count(words []string) int {
	if len(words) == 0 || len(words) > MaxWords {
		return 0
	}
	var g gram
	for i, word := range words {
		if g[i] = t.ids[word]; g[i] == 0 {
			return 0
		}
	}
	return t.countGram(&g)
}

// scan visits the entries in order until visit returns false. It starts at or a little before from.
func (t *table) scan(from *gram, visit func(*entry) bool) {
	var e entry
	for number := t.pageOf(from); number < len(t.firsts); number++ {
		p := t.readPage(number)
		for _, b := range p.blocks {
			at := uint(b.from) * 8
			if e = b.first; !visit(&e) {
				return
			}
			for range b.steps {
				if at = t.code.readStep(&e, p.data, at); !visit(&e) {
					return
				}
			}
		}
	}
}
