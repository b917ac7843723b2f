package neural

import (
	"encoding/gob"
	"errors"
	"io"
	"math/rand/v2"

	"eisaku/engine/internal/neural/matrix"
)

// Trainer fits a network. For each batch call Forward, replace every token's
// Scores by the gradient of the summed loss, and call Backward; then, after
// one or more batches, Update.
type Trainer struct {
	*Pass
	table   *trainedTable
	moments []moments
	muon    muon
	updates int
}

// NewTrainer starts from random weights.
func NewTrainer(shape Shape, kernel matrix.Kernel, random *rand.Rand) *Trainer {
	n := newNetwork(shape)
	n.randomise(random)
	t := &Trainer{muon: muon{multiplier: matrix.NewMultiplier(kernel)}, table: &trainedTable{
		values: matrix.New(shape.Features, shape.Embedding), gradient: matrix.New(shape.Features, shape.Embedding),
		squares: make([]float32, shape.Features), isTouched: make([]bool, shape.Features),
	}}
	fillNormal(t.table.values.Data, 0.1, random)
	n.Embedding = t.table
	for _, p := range n.parameters() {
		p.gradient = matrix.New(p.value.Rows, p.value.Cols)
		t.moments = append(t.moments, moments{make([]float32, len(p.value.Data)), make([]float32, len(p.value.Data))})
	}
	n.prepare(kernel, true)
	t.Pass = n.NewPass()
	t.training = true
	return t
}

// Network returns the network being trained.
func (t *Trainer) Network() *Network { return t.network }

// Updates returns how many updates have been made.
func (t *Trainer) Updates() int { return t.updates }

// Backward adds the gradients of the last batch.
func (t *Trainer) Backward() {
	gradient := t.backward()
	for row, token := range t.tokens {
		for _, feature := range token {
			if feature != 0 {
				t.table.addGradient(feature, gradient.Row(row))
			}
		}
	}
}

// Update applies and clears the gradients.
func (t *Trainer) Update(rates Rates) {
	t.updates++
	n := t.network
	for i, p := range n.parameters() {
		if p.isBias() || p == n.output.weights {
			t.moments[i].adam(p, rates.Output, t.updates)
		} else {
			t.muon.update(p, &t.moments[i], rates.Hidden)
		}
		clear(p.gradient.Data)
	}
	t.table.update(rates.Embedding)
	n.prepare(n.kernel, true)
}

type checkpoint struct {
	Shape          Shape
	Updates        int
	Values         [][]float32
	Moments        []moments
	Table, Squares []float32
}

// Save writes all that is needed to resume training.
func (t *Trainer) Save(w io.Writer) error {
	c := checkpoint{Shape: t.network.Shape, Updates: t.updates, Moments: t.moments, Table: t.table.values.Data, Squares: t.table.squares}
	for _, p := range t.network.parameters() {
		c.Values = append(c.Values, p.value.Data)
	}
	return gob.NewEncoder(w).Encode(c)
}

// Resume continues from what Save wrote.
func (t *Trainer) Resume(r io.Reader) error {
	var c checkpoint
	if err := gob.NewDecoder(r).Decode(&c); err != nil {
		return err
	}
	if c.Shape != t.network.Shape {
		return errors.New("the checkpoint is of a network of another shape")
	}
	t.updates, t.moments, t.table.values.Data, t.table.squares = c.Updates, c.Moments, c.Table, c.Squares
	for i, p := range t.network.parameters() {
		p.value.Data = c.Values[i]
	}
	t.network.prepare(t.network.kernel, true)
	return nil
}
