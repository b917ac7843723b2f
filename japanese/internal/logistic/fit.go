package logistic

import (
	"math"
	"math/rand/v2"
)

// Example is one labelled case.
type Example struct {
	Features []Feature
	Positive bool
	// Cost weighs the example's loss against the squared length of the weights.
	Cost float64
}

// Fit trains by coordinate descent on the dual problem, which has no learning
// rate to tune (Yu, Huang and Lin 2011). The same examples give the same model.
func Fit(examples []Example, epochs int) *Model {
	m := &Model{make([]float32, slots)}
	duals := make([]float64, len(examples))
	random := rand.New(rand.NewPCG(1, 2))
	for range epochs {
		for _, i := range random.Perm(len(examples)) {
			duals[i] = m.improve(examples[i], duals[i])
		}
	}
	return m
}

// improve moves one example's dual variable to its optimum, where it equals
// the cost times the probability left to the wrong label.
func (m *Model) improve(e Example, dual float64) float64 {
	sign := -1.0
	if e.Positive {
		sign = 1
	}
	var length float64
	for _, f := range e.Features {
		length += float64(f.Value * f.Value)
	}
	without := sign*m.Score(e.Features) - dual*length
	// Newton's method on the margin, kept inside the interval that holds the root.
	low, high := without, without+e.Cost*length
	margin, wrong := without+dual*length, 0.0
	for range 20 {
		wrong = Probability(-margin)
		excess := margin - without - e.Cost*length*wrong
		if math.Abs(excess) < 1e-4 {
			break
		}
		if excess > 0 {
			high = margin
		} else {
			low = margin
		}
		if margin -= excess / (1 + e.Cost*length*wrong*(1-wrong)); margin <= low || margin >= high {
			margin = (low + high) / 2
		}
	}
	change := float32(sign * (e.Cost*wrong - dual))
	for _, f := range e.Features {
		m.weights[f.ID.slot()] += change * f.Value
	}
	return e.Cost * wrong
}
