package doi

import (
	"encoding/binary"
	"slices"
)

// longestChunk, in terms, is the most that a chunk of a corpus may have.
const longestChunk = 16

// index finds the chunk of a corpus that is most like a given one.
//
// An insertion and a deletion cost 1 each and a substitution 2·Sem, so the
// paper's formula 2 equals 2·W/(|s1|+|s2|), where W is the heaviest common
// subsequence and a pair weighs 1-Sem. Counting shared classes regardless of
// order bounds W from above, and only the chunks that pass are aligned.
type index struct {
	classes *classes
	shelves [longestChunk + 1]shelf // by length
	largest int
}

type shelf struct {
	symbols []symbol // the chunks, end to end
	holders map[uint32][]int32
}

func classKey(level int, class uint16) uint32 { return uint32(level)<<16 | uint32(class) }

func newIndex(c *classes, chunks [][]symbol) *index {
	x := &index{classes: c}
	for _, chunk := range chunks {
		if len(chunk) > longestChunk {
			continue
		}
		s := &x.shelves[len(chunk)]
		if s.holders == nil {
			s.holders = map[uint32][]int32{}
		}
		number := int32(len(s.symbols) / len(chunk))
		s.symbols = append(s.symbols, chunk...)
		x.largest = max(x.largest, int(number)+1)
		for _, term := range chunk {
			for level, class := range c.of[term] {
				key := classKey(level, class)
				if holders := s.holders[key]; len(holders) == 0 || holders[len(holders)-1] != number {
					s.holders[key] = append(holders, number)
				}
			}
		}
	}
	return x
}

// best returns the greatest Sim₀ of the query to a chunk, or floor if none exceeds that.
func (x *index) best(query []symbol, floor float64, bounds []uint16) float64 {
	n := len(query)
	nearest := min(n, longestChunk)
	// Lengths near the query's come first, so that the others can be skipped.
	for step := range 2 * longestChunk {
		length := nearest - (step+1)/2
		if step%2 == 0 {
			length = nearest + step/2
		}
		if length >= 1 && length <= longestChunk && float64(2*min(n, length)) > floor*float64(n+length) {
			floor = x.bestOfLength(query, length, floor, bounds)
		}
	}
	return floor
}

func (x *index) bestOfLength(query []symbol, length int, floor float64, bounds []uint16) float64 {
	s := &x.shelves[length]
	bounds = bounds[:len(s.symbols)/length]
	clear(bounds)
	for _, term := range query {
		if term != unlisted {
			s.credit(bounds, x.classes.of[term])
		}
	}
	whole := float64(height*(len(query)+length)) / 2 // the weight at which Sim₀ is 1
	beaten := uint16(floor*whole + 1e-9)
	for number, bound := range bounds {
		if bound <= beaten {
			continue
		}
		if weight := uint16(x.classes.align(query, s.symbols[number*length:][:length])); weight > beaten {
			beaten, floor = weight, float64(weight)/whole
		}
	}
	return floor
}

// credit adds to each chunk's bound the most levels that it shares with one term.
func (s *shelf) credit(bounds []uint16, classes [height]uint16) {
	var holders [height][]int32
	for level, class := range classes {
		holders[level] = s.holders[classKey(level, class)]
	}
	// The lists nest, so equal lengths mean equal lists, as for every function word.
	if len(holders[0]) == len(holders[height-1]) {
		for _, number := range holders[0] {
			bounds[number] += height
		}
		return
	}
	for _, list := range holders {
		for _, number := range list {
			bounds[number]++
		}
	}
}

// align returns the weight of the heaviest common subsequence, in levels.
func (c *classes) align(query, chunk []symbol) int {
	var row [longestChunk + 1]int
	for _, a := range query {
		diagonal := 0
		for j, b := range chunk {
			diagonal, row[j+1] = row[j+1], max(row[j+1], row[j], diagonal+c.shared(a, b))
		}
	}
	return row[len(chunk)]
}

func packChunk(packed []byte, chunk []symbol) []byte {
	packed = binary.AppendUvarint(packed, uint64(len(chunk)))
	for _, term := range chunk {
		packed = binary.AppendUvarint(packed, uint64(term))
	}
	return packed
}

func unpackChunks(packed []byte) (chunks [][]symbol) {
	symbols := make([]symbol, 0, len(packed))
	for len(packed) > 0 {
		value, size := binary.Uvarint(packed)
		if size <= 0 {
			break
		}
		symbols, packed = append(symbols, symbol(value)), packed[size:]
	}
	for len(symbols) > 0 {
		end := min(1+int(symbols[0]), len(symbols))
		chunks, symbols = append(chunks, slices.Clip(symbols[1:end])), symbols[end:]
	}
	return chunks
}
