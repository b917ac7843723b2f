package ngram

import (
	"encoding/binary"
	"slices"

	"eisaku/engine/internal/pack"
)

// A block is decoded from its start; a page of blocks is one value of the pack.
const (
	blockEntries = 64
	pageBlocks   = 32
)

// encoder takes entries in ascending order. It holds them as plain steps until
// it has seen them all and can choose the code.
type encoder struct {
	last  entry
	steps []byte
	seen  [situations][shapes]uint32
}

func (enc *encoder) add(length int, id, count uint32) {
	s := step{length: length, rise: id - enc.last.gram[length-1], count: count}
	if enc.last.length > 0 {
		enc.seen[enc.last.situation()][s.shape()]++
	}
	enc.last.advance(s)
	enc.steps = binary.AppendUvarint(enc.steps, uint64(s.rise)<<3|uint64(length))
	enc.steps = binary.AppendUvarint(enc.steps, uint64(count))
}

func (n *numbers) step() step {
	both := n.next()
	return step{length: both & 7, rise: uint32(both >> 3), count: uint32(n.next())}
}

// finish stores the pages and the index.
func (enc *encoder) finish(entries pack.Entries, total int) {
	chosen := new(code)
	ranks := &enc.seen // the tallies are not needed again
	for situation := range chosen {
		chosen[situation] = newRanking(&enc.seen[situation])
		for rank, shape := range chosen[situation].shapes {
			ranks[situation][shape] = uint32(rank)
		}
	}
	index := chosen.appendTo(binary.AppendUvarint(nil, uint64(total)))
	steps := numbers(enc.steps)
	var at entry
	for page := 0; len(steps) > 0; page++ {
		var heads []byte
		var body bitWriter
		for block := 0; block < pageBlocks && len(steps) > 0; block++ {
			at.advance(steps.step())
			if block == 0 {
				index = at.appendTo(index)
			}
			heads = at.appendTo(heads)
			start, coded := len(body.bytes), 0
			for ; coded < blockEntries-1 && len(steps) > 0; coded++ {
				s, situation := steps.step(), at.situation()
				body.writeStep(s, int(ranks[situation][s.shape()]), chosen[situation].order)
				at.advance(s)
			}
			body.align()
			heads = binary.AppendUvarint(append(heads, byte(coded)), uint64(len(body.bytes)-start))
		}
		entries[pageKey(page)] = slices.Concat(binary.AppendUvarint(nil, uint64(len(heads))), heads, body.bytes, make([]byte, readAhead))
	}
	entries[keyIndex] = index
}
