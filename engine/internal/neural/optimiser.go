package neural

import (
	"math"

	"eisaku/engine/internal/neural/matrix"
)

// Rates are the learning rates of one update.
type Rates struct {
	Hidden    float32 // Muon, for the matrices between input and output
	Output    float32 // Adam, for the output layer and biases
	Embedding float32 // row-wise AdaGrad
}

const (
	momentum    = 0.92
	adamDecay   = 0.99
	weightDecay = 0.04
)

// moments is the optimiser's memory of one parameter.
type moments struct {
	Mean, Square []float32
}

func (m *moments) adam(p *parameter, rate float32, step int) {
	rate *= float32(math.Sqrt(1-math.Pow(adamDecay, float64(step))) / (1 - math.Pow(momentum, float64(step))))
	for i, g := range p.gradient.Data {
		m.Mean[i] = momentum*m.Mean[i] + (1-momentum)*g
		m.Square[i] = adamDecay*m.Square[i] + (1-adamDecay)*g*g
		p.value.Data[i] -= rate * m.Mean[i] / (float32(math.Sqrt(float64(m.Square[i]))) + 1e-6)
	}
}

// muon steps along the nearest orthogonal matrix to the momentum, which
// teaches rare patterns as fast as common ones (Jordan et al., 2024).
type muon struct {
	multiplier         *matrix.Multiplier
	tall, wide, gram   matrix.Matrix
	polynomial, result matrix.Matrix
	packed             matrix.Packed
}

func (o *muon) update(p *parameter, m *moments, rate float32) {
	direction := p.gradient
	for i, g := range direction.Data {
		m.Mean[i] = momentum*m.Mean[i] + g
		direction.Data[i] = momentum*m.Mean[i] + g
	}
	if direction.Rows >= direction.Cols {
		o.orthogonalise(direction)
	} else {
		o.tall.SetTransposed(direction)
		o.orthogonalise(o.tall)
		o.wide.SetTransposed(o.tall)
		direction = o.wide
	}
	matrix.AddScaled(p.value.Data, -rate*weightDecay, p.value.Data)
	widening := math.Sqrt(max(1, float64(direction.Cols)/float64(direction.Rows)))
	matrix.AddScaled(p.value.Data, -rate*float32(widening), direction.Data)
}

// orthogonalise pushes the singular values of a tall matrix towards one by Newton-Schulz steps.
func (o *muon) orthogonalise(x matrix.Matrix) {
	const a, b, c = 3.4445, -4.7750, 2.0315
	norm := math.Sqrt(float64(matrix.Dot(x.Data, x.Data))) + 1e-12
	o.result.Resize(x.Rows, x.Cols)
	matrix.SetScaled(o.result.Data, float32(1/norm), x.Data)
	o.gram.Resize(x.Cols, x.Cols)
	o.polynomial.Resize(x.Cols, x.Cols)
	for range 5 {
		copy(x.Data, o.result.Data)
		clear(o.gram.Data)
		o.multiplier.AddTransposedProduct(o.gram, x, x)
		matrix.SetScaled(o.polynomial.Data, b/c, o.gram.Data)
		o.multiplier.AddTransposedProduct(o.polynomial, o.gram, o.gram)
		matrix.SetScaled(o.gram.Data, c, o.polynomial.Data)
		o.multiplier.Pack(&o.packed, o.gram)
		matrix.SetScaled(o.result.Data, a, x.Data)
		o.multiplier.AddProduct(o.result, x, &o.packed)
	}
	copy(x.Data, o.result.Data)
}

// trainedTable is an embedding in full precision, with sparse gradients.
type trainedTable struct {
	values, gradient matrix.Matrix
	squares          []float32
	touched          []int32
	isTouched        []bool
}

func (t *trainedTable) AddTo(sum []float32, feature int32) {
	matrix.AddScaled(sum, 1, t.values.Row(int(feature)))
}

func (t *trainedTable) addGradient(feature int32, gradient []float32) {
	if !t.isTouched[feature] {
		t.isTouched[feature] = true
		t.touched = append(t.touched, feature)
	}
	matrix.AddScaled(t.gradient.Row(int(feature)), 1, gradient)
}

func (t *trainedTable) update(rate float32) {
	// Old gradients fade, or the large early ones would freeze the common words.
	const fade = 0.999
	// The floor keeps a rare word from leaping on a tiny gradient.
	const floor = 0.02
	for _, feature := range t.touched {
		gradient := t.gradient.Row(int(feature))
		t.squares[feature] = fade*t.squares[feature] + matrix.Dot(gradient, gradient)/float32(len(gradient))
		matrix.AddScaled(t.values.Row(int(feature)), -rate/float32(math.Sqrt(float64(t.squares[feature]))+floor), gradient)
		clear(gradient)
		t.isTouched[feature] = false
	}
	t.touched = t.touched[:0]
}
