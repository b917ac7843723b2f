// Package logistic is logistic regression over hashed features.
package logistic

import (
	"encoding/binary"
	"errors"
	"math"

	"eisaku/japanese/internal/stored"
)

const (
	format = "eisaku logistic 1"
	slots  = 1 << 19
	// step is the precision of a stored weight.
	step = 1.0 / 512
)

// ID names a feature.
type ID uint64

// Name hashes text as FNV-1a does.
func Name(text string) ID {
	id := ID(14695981039346656037)
	for i := range len(text) {
		id = (id ^ ID(text[i])) * 1099511628211
	}
	return id
}

// And names the conjunction of two features. Their order matters.
func (id ID) And(other ID) ID {
	id = (id*31 + other) * 0x9E3779B97F4A7C15
	return id ^ id>>29
}

func (id ID) slot() int { return int(id^id>>32) & (slots - 1) }

// Feature is one input of the model.
type Feature struct {
	ID    ID
	Value float32
}

// Model holds the weights.
type Model struct {
	weights []float32
}

// Score returns the log-odds that the features speak for.
func (m *Model) Score(features []Feature) float64 {
	var sum float32
	for _, f := range features {
		sum += m.weights[f.ID.slot()] * f.Value
	}
	return float64(sum)
}

// Probability turns log-odds into a probability.
func Probability(score float64) float64 { return 1 / (1 + math.Exp(-score)) }

// Encode returns the model's file.
func (m *Model) Encode() ([]byte, error) {
	table := make([]byte, 0, 2*slots)
	for _, w := range m.weights {
		table = binary.AppendVarint(table, int64(math.Round(float64(w)/step)))
	}
	return stored.Wrap(format, table)
}

// Decode reads what Encode wrote.
func Decode(file []byte) (*Model, error) {
	table, err := stored.Unwrap(format, file)
	if err != nil {
		return nil, err
	}
	m := &Model{make([]float32, slots)}
	for i := range m.weights {
		steps, size := binary.Varint(table)
		if size <= 0 {
			return nil, errors.New("the weights are cut short")
		}
		m.weights[i], table = float32(steps)*step, table[size:]
	}
	return m, nil
}
