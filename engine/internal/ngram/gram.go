package ngram

import (
	"encoding/binary"
	"fmt"
)

// Keys of a pack's counts.
const (
	keyIndex = "ni" // the total, the code, and each page's first gram
	keyWords = "nw" // the vocabulary in id order, one word a line
)

func pageKey(page int) string { return fmt.Sprintf("np%06x", page) }

// gram is a phrase as word ids, padded with zeros. Ids start at 1 with the
// commonest word. Grams are stored in ascending order, so each follows its prefix.
type gram [MaxWords]uint32

func (g *gram) less(other *gram) bool {
	for i, id := range g {
		if id != other[i] {
			return id < other[i]
		}
	}
	return false
}

// entry is a gram of so many words, and its count.
type entry struct {
	gram   gram
	length int
	count  uint32
}

func (e entry) appendTo(data []byte) []byte {
	data = append(data, byte(e.length))
	for _, id := range e.gram[:e.length] {
		data = binary.AppendUvarint(data, uint64(id))
	}
	return binary.AppendUvarint(data, uint64(e.count))
}

// numbers reads uvarints from the front of a slice.
type numbers []byte

func (n *numbers) next() int {
	value, size := binary.Uvarint(*n)
	*n = (*n)[size:]
	return int(value)
}

func (n *numbers) entry() entry {
	e := entry{length: n.next()}
	for i := range e.length {
		e.gram[i] = uint32(n.next())
	}
	e.count = uint32(n.next())
	return e
}
