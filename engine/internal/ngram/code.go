package ngram

import (
	"cmp"
	"encoding/binary"
	"math/bits"
	"slices"
)

// An entry is coded as a step from the one before. Its shape (its length, and
// the bit lengths of its count and of the rise in its last id) is ranked among
// the shapes seen in the same situation, and the rank is written in an
// exponential Golomb code. The low bits of the rise and of the count follow.

const (
	shapes     = MaxWords << 10
	situations = MaxWords * 8 * 8
)

type step struct {
	length      int
	rise, count uint32 // both at least 1
}

func (s step) shape() int {
	return (s.length-1)<<10 | (bits.Len32(s.rise)-1)<<5 | (bits.Len32(s.count) - 1)
}

func (e *entry) situation() int {
	return (e.length-1)<<6 | min(bits.Len32(e.count)-1, 7)<<3 | min(bits.Len32(e.gram[e.length-1])/3, 7)
}

func (e *entry) advance(s step) {
	e.gram[s.length-1] += s.rise
	for i := s.length; i < e.length; i++ {
		e.gram[i] = 0
	}
	e.length, e.count = s.length, s.count
}

// ranking is the shapes of one situation, commonest first.
type ranking struct {
	order  int // of the Golomb code
	shapes []uint16
}

type code [situations]ranking

func newRanking(seen *[shapes]uint32) ranking {
	var r ranking
	for shape, times := range seen {
		if times > 0 {
			r.shapes = append(r.shapes, uint16(shape))
		}
	}
	slices.SortStableFunc(r.shapes, func(a, b uint16) int { return cmp.Compare(seen[b], seen[a]) })
	cost := func(order int) (total int) {
		for rank, shape := range r.shapes {
			total += int(seen[shape]) * (2*bits.Len(uint(rank+1<<order)) - 1 - order)
		}
		return total
	}
	for cost(r.order+1) < cost(r.order) {
		r.order++
	}
	return r
}

func (c *code) appendTo(data []byte) []byte {
	for _, r := range c {
		data = binary.AppendUvarint(append(data, byte(r.order)), uint64(len(r.shapes)))
		for _, shape := range r.shapes {
			data = binary.AppendUvarint(data, uint64(shape))
		}
	}
	return data
}

func (c *code) read(data *numbers) {
	for i := range c {
		c[i].order = data.next()
		c[i].shapes = make([]uint16, data.next())
		for rank := range c[i].shapes {
			c[i].shapes[rank] = uint16(data.next())
		}
	}
}

// bitWriter writes the highest bit first.
type bitWriter struct {
	bytes   []byte
	pending uint64
	waiting int
}

func (w *bitWriter) write(value uint32, width int) {
	w.pending = w.pending<<width | uint64(value)&(1<<width-1)
	for w.waiting += width; w.waiting >= 8; w.waiting -= 8 {
		w.bytes = append(w.bytes, byte(w.pending>>(w.waiting-8)))
	}
}

func (w *bitWriter) writeStep(s step, rank, order int) {
	golomb := uint32(rank + 1<<order)
	w.write(golomb, 2*bits.Len32(golomb)-1-order)
	w.write(s.rise, bits.Len32(s.rise)-1)
	w.write(s.count, bits.Len32(s.count)-1)
}

func (w *bitWriter) align() { w.write(0, -w.waiting&7) }

// readAhead is the padding that a reader needs after the last step.
const readAhead = 8

// readStep moves e on by the step at bit offset at, and returns the next offset.
func (c *code) readStep(e *entry, data []byte, at uint) uint {
	r := &c[e.situation()]
	window := binary.BigEndian.Uint64(data[at>>3:]) << (at & 7)
	width := uint(2*bits.LeadingZeros64(window) + 1 + r.order)
	shape := uint(r.shapes[window>>(64-width)-1<<r.order])
	at += width
	riseBits, countBits := shape>>5&31, shape&31
	window = binary.BigEndian.Uint64(data[at>>3:]) << (at & 7)
	e.advance(step{
		length: int(shape>>10) + 1,
		rise:   uint32((window>>1 | 1<<63) >> (63 - riseBits)),
		count:  uint32((window<<riseBits>>1 | 1<<63) >> (63 - countBits)),
	})
	return at + riseBits + countBits
}
