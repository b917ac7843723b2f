package neural

import (
	"encoding/binary"
	"errors"
	"math"

	"eisaku/engine/internal/neural/matrix"
)

// An encoded network is its shape (six uint32), its dense weights (bfloat16)
// and its embedding rows (a float32 scale, then int8 values), little-endian.

func (s *Shape) sizes() []*int {
	return []*int{&s.Features, &s.Embedding, &s.Width, &s.Inner, &s.Blocks, &s.Outputs}
}

// Encode returns the network for shipping. Row i of the shipped embedding is
// the sum of the rows that features[i] names, so that features which always
// come together cost one row.
func (n *Network) Encode(features [][]int32) []byte {
	shape := n.Shape
	shape.Features = len(features)
	var data []byte
	for _, size := range shape.sizes() {
		data = binary.LittleEndian.AppendUint32(data, uint32(*size))
	}
	for _, p := range n.parameters() {
		for _, value := range p.value.Data {
			data = binary.LittleEndian.AppendUint16(data, matrix.Narrow(value))
		}
	}
	row := make([]float32, shape.Embedding)
	for _, parts := range features {
		clear(row)
		for _, feature := range parts {
			n.Embedding.AddTo(row, feature)
		}
		data = appendQuantised(data, row)
	}
	return data
}

func appendQuantised(data []byte, row []float32) []byte {
	largest := float32(1e-12)
	for _, value := range row {
		largest = max(largest, value, -value)
	}
	scale := largest / math.MaxInt8
	data = binary.LittleEndian.AppendUint32(data, math.Float32bits(scale))
	for _, value := range row {
		data = append(data, byte(int8(math.Round(float64(value/scale)))))
	}
	return data
}

// Decode reads what Encode wrote. The embedding stays in data, which must not change.
func Decode(data []byte) (*Network, error) {
	errDamaged := errors.New("the network's weights are cut short or damaged")
	var shape Shape
	for _, size := range shape.sizes() {
		if len(data) < 4 {
			return nil, errDamaged
		}
		*size, data = int(binary.LittleEndian.Uint32(data)), data[4:]
	}
	n := newNetwork(shape)
	for _, p := range n.parameters() {
		if len(data) < 2*len(p.value.Data) {
			return nil, errDamaged
		}
		for i := range p.value.Data {
			p.value.Data[i] = matrix.Widen(binary.LittleEndian.Uint16(data[2*i:]))
		}
		data = data[2*len(p.value.Data):]
	}
	if len(data) != shape.Features*(4+shape.Embedding) {
		return nil, errDamaged
	}
	n.Embedding = quantisedTable(data)
	// Full precision gives the same findings on every processor.
	n.prepare(matrix.Exact(), false)
	for _, p := range n.parameters() {
		if !p.isBias() {
			p.value.Data = nil
		}
	}
	return n, nil
}

type quantisedTable []byte

func (t quantisedTable) AddTo(sum []float32, feature int32) {
	row := t[int(feature)*(4+len(sum)):]
	scale := math.Float32frombits(binary.LittleEndian.Uint32(row))
	for i, value := range row[4:][:len(sum)] {
		sum[i] += scale * float32(int8(value))
	}
}
