package ngram

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/pack"
)

const (
	longestWord = 40
	// A token is a word id with its sentence's weight above it. Id 0 is a gap that no phrase crosses.
	idBits = 24
	idMask = 1<<idBits - 1
)

// Tally describes a phrase that may be kept.
type Tally struct {
	Words  int
	Times  int  // occurrences
	Weight int  // the sum of their sentences' weights
	Plain  bool // no number in it, and no punctuation except at its ends
}

// Pruning says what is stored.
type Pruning struct {
	Unit int              // the weight that counts as one occurrence
	Keep func(Tally) bool // a phrase is asked about only if its prefix was kept
	Kept func(Tally)      // told of each stored phrase; may be nil
}

// Builder counts the phrases of sentences. It needs about 16 bytes a token.
type Builder struct {
	ids    map[string]uint32
	words  []word
	tokens []uint32
}

type word struct {
	text          string
	kind          english.Kind
	times, weight int
}

// NewBuilder returns an empty builder.
func NewBuilder() *Builder {
	return &Builder{ids: map[string]uint32{}, words: make([]word, 1)}
}

// Add counts one sentence with a weight from 1 to 255.
func (b *Builder) Add(sentence english.Sentence, weight int) {
	b.addToken(Start, english.Word, weight)
	for i := range sentence.Tokens {
		b.addToken(sentence.Tokens[i].Lower, sentence.Tokens[i].Kind, weight)
	}
	b.addToken(End, english.Word, weight)
	b.tokens = append(b.tokens, 0)
}

func (b *Builder) addToken(text string, kind english.Kind, weight int) {
	id, known := b.ids[text]
	if !known && kind != english.Address && kind != english.Japanese && len(text) <= longestWord && len(b.words) <= idMask {
		id, text = uint32(len(b.words)), strings.Clone(text)
		b.ids[text] = id
		b.words = append(b.words, word{text: text, kind: kind})
	}
	b.words[id].times++
	b.words[id].weight += weight
	b.tokens = append(b.tokens, id|uint32(weight)<<idBits)
}

// Entries returns the counts as a pack's entries. The builder is spent afterwards.
func (b *Builder) Entries(ctx context.Context, pruning Pruning) (pack.Entries, error) {
	total := 0
	for _, w := range b.words {
		if w.text != Start && w.text != End {
			total += w.weight
		}
	}
	c := &counter{ctx: ctx, Pruning: pruning, words: b.renumber(pruning), tokens: b.tokens, out: new(encoder)}
	*b = Builder{}
	if len(c.words) == 1 {
		return pack.Entries{}, nil
	}
	c.countAll()
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	var vocabulary []byte
	for _, w := range c.words[1:] {
		vocabulary = append(append(vocabulary, '\n'), w.text...)
	}
	entries := pack.Entries{keyWords: vocabulary}
	c.out.finish(entries, total/pruning.Unit)
	return entries, nil
}

// renumber gives the commonest words the lowest ids, and makes gaps of the pruned ones.
func (b *Builder) renumber(pruning Pruning) []word {
	kept := make([]word, 1)
	for _, w := range b.words[1:] {
		if pruning.Keep(Tally{Words: 1, Times: w.times, Weight: w.weight, Plain: true}) {
			kept = append(kept, w)
		}
	}
	slices.SortFunc(kept[1:], func(x, y word) int {
		return cmp.Or(cmp.Compare(y.weight/pruning.Unit, x.weight/pruning.Unit), strings.Compare(x.text, y.text))
	})
	newID := make([]uint32, len(b.words))
	for id, w := range kept {
		newID[b.ids[w.text]] = uint32(id)
	}
	for i, token := range b.tokens {
		b.tokens[i] = token&^idMask | newID[token&idMask]
	}
	return kept
}

// counter walks the phrases of a text in ascending order, by sorting the
// places of each phrase on the word that follows.
type counter struct {
	ctx context.Context
	Pruning
	words  []word
	tokens []uint32
	out    *encoder
}

// place is an id, a weight and an index into the tokens, from high bits to low.
type place uint64

func (c *counter) placeAt(index uint32) place {
	token := c.tokens[index]
	return place(token&idMask)<<40 | place(token>>idBits)<<32 | place(index)
}

func (p place) id() uint32  { return uint32(p >> 40) }
func (p place) weight() int { return int(uint8(p >> 32)) }

func (c *counter) countAll() {
	ends := make([]uint32, len(c.words))
	for id := 1; id < len(ends)-1; id++ {
		ends[id+1] = ends[id] + uint32(c.words[id].times)
	}
	byWord := make([]uint32, len(c.tokens))
	for index, token := range c.tokens {
		if id := token & idMask; id != 0 {
			byWord[ends[id]] = uint32(index)
			ends[id]++
		}
	}
	var places []place
	for id := 1; id < len(ends) && c.ctx.Err() == nil; id++ {
		places = places[:0]
		for _, index := range byWord[ends[id-1]:ends[id]] {
			places = append(places, c.placeAt(index))
		}
		c.count(places, 1, true)
	}
}

// count stores one phrase, given the places of its last word, and then its extensions.
func (c *counter) count(places []place, length int, plain bool) {
	id := places[0].id()
	kind := c.words[id].kind
	tally := Tally{Words: length, Times: len(places), Plain: length == 1 || plain && kind != english.Number}
	for _, p := range places {
		tally.Weight += p.weight()
	}
	if !c.Keep(tally) {
		return
	}
	if c.Kept != nil {
		c.Kept(tally)
	}
	c.out.add(length, id, uint32(max(1, tally.Weight/c.Unit)))
	if length == MaxWords {
		return
	}
	plain = plain && (kind == english.Word || length == 1 && kind == english.Punct)
	for i, p := range places {
		places[i] = c.placeAt(uint32(p) + 1)
	}
	slices.Sort(places)
	for len(places) > 0 {
		same := 1
		for same < len(places) && places[same].id() == places[0].id() {
			same++
		}
		if places[0].id() != 0 {
			c.count(places[:same], length+1, plain)
		}
		places = places[same:]
	}
}
