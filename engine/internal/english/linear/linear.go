// Package linear is a multi-class averaged perceptron over hashed features.
//
// A model is a flat table of one-byte weights, used where it lies. A feature
// hashes to an offset, and the bytes from there on are its weights for each
// class. Rows overlap and no keys are kept: training absorbs the collisions.
package linear

import (
	"encoding/binary"
	"math"
)

const (
	// MaxClasses is the most classes a model can tell apart.
	MaxClasses = 128

	zeroWeight = 128 // weights are stored with this bias, so that eight add up in one machine word
	multiplier = 0x9e3779b97f4a7c15
	evenBytes  = 0x00ff00ff00ff00ff
)

// Hash turns a string into a feature value (FNV-1a).
func Hash(s string) uint64 {
	hash := uint64(14695981039346656037)
	for i := range len(s) {
		hash = (hash ^ uint64(s[i])) * 1099511628211
	}
	return hash
}

// Pair combines two feature values in order.
func Pair(a, b uint64) uint64 { return a*multiplier + b }

// Triple combines three feature values in order.
func Triple(a, b, c uint64) uint64 { return Pair(Pair(a, b), c) }

// Quad combines four feature values in order.
func Quad(a, b, c, d uint64) uint64 { return Pair(Triple(a, b, c), d) }

// Weights is a model; it must be longer than MaxClasses. A feature list has at
// most 256 values, and a value's position in it says which template it fills.
type Weights []byte

func (w Weights) offset(template int, value uint64) uint64 {
	mixed := value + uint64(template+1)*0xd6e8feb86659fd93
	mixed = (mixed ^ mixed>>32) * multiplier
	return (mixed >> 32) * uint64(len(w)-MaxClasses) >> 32
}

// Best returns the class with the highest score among the first classes.
func (w Weights) Best(features []uint64, classes int) int {
	var even, odd [MaxClasses / 8]uint64
	words := (classes + 7) / 8
	for template, value := range features {
		row := (*[MaxClasses]byte)(w[w.offset(template, value):])
		for i := 0; i < words && i < len(even); i++ {
			eight := binary.LittleEndian.Uint64(row[i*8:])
			even[i] += eight & evenBytes
			odd[i] += eight >> 8 & evenBytes
		}
	}
	best, bestScore := 0, uint16(0)
	for class := range classes {
		lanes := even[class/8]
		if class&1 == 1 {
			lanes = odd[class/8]
		}
		if score := uint16(lanes >> (class & 6 * 8)); score > bestScore {
			best, bestScore = class, score
		}
	}
	return best
}

// Three returns the scores of a model of three classes.
func (w Weights) Three(features []uint64) [3]int32 {
	var firstAndThird, second uint32
	for template, value := range features {
		four := binary.LittleEndian.Uint32(w[w.offset(template, value):])
		firstAndThird += four & 0x00ff00ff
		second += four >> 8 & 0xff
	}
	bias := int32(len(features)) * zeroWeight
	return [3]int32{int32(firstAndThird&0xffff) - bias, int32(second) - bias, int32(firstAndThird>>16) - bias}
}

// Trainer learns Weights. Predict with Current, correct it with Update, and
// call Step after each example.
type Trainer struct {
	Current Weights
	timed   []int64 // each change times the step it was made at
	steps   int64
}

// NewTrainer starts a model of size bytes.
func NewTrainer(size int) *Trainer {
	t := &Trainer{Current: make(Weights, size), timed: make([]int64, size), steps: 1}
	for i := range t.Current {
		t.Current[i] = zeroWeight
	}
	return t
}

// Update adds change to the weight of each feature for one class.
func (t *Trainer) Update(features []uint64, class, change int) {
	for template, value := range features {
		at := t.Current.offset(template, value) + uint64(class)
		if weight := int(t.Current[at]) + change; weight > 0 && weight <= math.MaxUint8 {
			t.Current[at] = byte(weight)
			t.timed[at] += int64(change) * t.steps
		}
	}
}

// Learn trains on one example and returns the class predicted beforehand.
func (t *Trainer) Learn(features []uint64, classes, truth int) int {
	guess := t.Current.Best(features, classes)
	if guess != truth {
		t.Update(features, truth, 1)
		t.Update(features, guess, -1)
	}
	t.Step()
	return guess
}

// Step ends an example.
func (t *Trainer) Step() { t.steps++ }

// Average returns the mean of the weights over all steps, scaled to fill a byte.
func (t *Trainer) Average() Weights {
	mean := func(i int) float64 {
		return float64(int(t.Current[i])-zeroWeight) - float64(t.timed[i])/float64(t.steps)
	}
	largest := 1.0
	for i := range t.Current {
		largest = max(largest, math.Abs(mean(i)))
	}
	averaged := make(Weights, len(t.Current))
	for i := range averaged {
		averaged[i] = byte(zeroWeight + math.Round(mean(i)*(zeroWeight-1)/largest))
	}
	return averaged
}
