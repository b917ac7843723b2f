package gap

import (
	"io"
	"maps"
	"math"
	"slices"
	"sync"

	"eisaku/engine/internal/zgob"
	"eisaku/resources/slash"
)

// stored is a Model in a fixed order, with its weights in steps of weightStep.
type stored struct {
	Features []uint32
	Weights  [][Levels]int16
	Lengths  [Levels]lengthWeights
	Decoding Decoding
}

const weightStep = 1.0 / 256

var shipped = sync.OnceValues(func() (*Model, error) { return decode(slash.Gaps()) })

// Shipped returns the built-in model.
func Shipped() (*Model, error) { return shipped() }

// Encode returns the model's file.
func (m *Model) Encode() ([]byte, error) {
	s := stored{Features: slices.Sorted(maps.Keys(m.Weights)), Lengths: m.Lengths, Decoding: m.Decoding}
	s.Weights = make([][Levels]int16, len(s.Features))
	for i, feature := range s.Features {
		for level, weight := range m.Weights[feature] {
			s.Weights[i][level] = int16(math.Round(float64(weight / weightStep)))
		}
	}
	return zgob.Encode(s)
}

// decode reads a model's file.
func decode(file io.Reader) (*Model, error) {
	s, err := zgob.Decode[stored](file)
	if err != nil {
		return nil, err
	}
	m := &Model{Weights: make(map[uint32][Levels]float32, len(s.Features)), Lengths: s.Lengths, Decoding: s.Decoding}
	for i, feature := range s.Features {
		var weights [Levels]float32
		for level, weight := range s.Weights[i] {
			weights[level] = float32(weight) * weightStep
		}
		m.Weights[feature] = weights
	}
	return m, nil
}
