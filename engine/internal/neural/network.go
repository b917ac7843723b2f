// Package neural is a small sequence tagger: summed feature embeddings, then
// residual blocks of a bidirectional LSTM and a feed-forward layer, then one
// row of scores a token. Training and inference share the forward pass.
package neural

import (
	"math"
	"math/rand/v2"

	"eisaku/engine/internal/neural/matrix"
)

// Shape gives a network's sizes. Embedding, Inner, Outputs and half of Width
// must be multiples of matrix.Panel.
type Shape struct {
	Features  int // rows of the embedding table
	Embedding int
	Width     int // of the residual stream; each LSTM direction has half
	Inner     int // of a feed-forward layer
	Blocks    int
	Outputs   int
}

// Network holds the weights. Outside training, any number of passes may read it at once.
type Network struct {
	Shape     Shape
	Embedding Embedding

	input, output dense
	layers        []layer
	kernel        matrix.Kernel
}

// Embedding is a table with a vector for each feature.
type Embedding interface {
	// AddTo adds a feature's vector to sum.
	AddTo(sum []float32, feature int32)
}

// layer adds its result to the residual stream x, reading it normalised from state.
type layer interface {
	forward(p *Pass, state *layerState, x matrix.Matrix)
	// backward adds the weights' gradients and sets p.normalGradient from dx. It may spoil state.
	backward(p *Pass, state *layerState, dx matrix.Matrix)
	parameters() []*parameter
}

func newNetwork(shape Shape) *Network {
	n := &Network{Shape: shape, input: newDense(shape.Embedding, shape.Width), output: newDense(shape.Width, shape.Outputs)}
	for range shape.Blocks {
		n.layers = append(n.layers, newBiLSTM(shape.Width), &feedForward{newDense(shape.Width, shape.Inner), newDense(shape.Inner, shape.Width)})
	}
	return n
}

func (n *Network) parameters() []*parameter {
	all := append(n.input.parameters(), n.output.parameters()...)
	for _, l := range n.layers {
		all = append(all, l.parameters()...)
	}
	return all
}

func (n *Network) randomise(random *rand.Rand) {
	for _, p := range n.parameters() {
		if !p.isBias() {
			fillNormal(p.value.Data, 0.5/math.Sqrt(float64(p.value.Rows)), random)
		}
	}
}

func fillNormal(values []float32, deviation float64, random *rand.Rand) {
	for i := range values {
		values[i] = float32(deviation * random.NormFloat64())
	}
}

// prepare lays the weights out for a kernel; it must follow every change to them.
func (n *Network) prepare(kernel matrix.Kernel, training bool) {
	n.kernel = kernel
	m := matrix.NewMultiplier(kernel)
	var transposed matrix.Matrix
	for _, p := range n.parameters() {
		if p.isBias() {
			continue
		}
		m.Pack(&p.packed, p.value)
		if training {
			transposed.SetTransposed(p.value)
			m.Pack(&p.packedTransposed, transposed)
		}
	}
}
