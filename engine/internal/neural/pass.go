package neural

import (
	"cmp"
	"slices"

	"eisaku/engine/internal/neural/matrix"
)

// Slots is the most features that a token can have.
const Slots = 6

// Token is the features of one token: rows of the embedding table. Zero is no feature.
type Token [Slots]int32

// Pass runs batches of sequences through a network, reusing its buffers.
// Each goroutine needs its own.
//
// Rows are ordered by position and then by falling sequence length, so one
// LSTM step over the whole batch is one matrix product with no padding.
type Pass struct {
	network    *Network
	multiplier *matrix.Multiplier
	training   bool // every layer keeps its own state for the backward pass

	steps  []step
	rank   []int // of each sequence, longest first
	tokens []Token
	states []layerState

	embedded, stream, scores      matrix.Matrix
	carry                         [2]matrix.Matrix
	innerGradient, normalGradient matrix.Matrix
}

// step is the rows of all sequences at one position.
type step struct {
	first, count int
}

type layerState struct {
	normal, inner matrix.Matrix
	scales        []float32
	directions    [2]struct{ hiddenBefore, cellBefore, squashed matrix.Matrix }
}

// NewPass returns a Pass over the network.
func (n *Network) NewPass() *Pass {
	return &Pass{network: n, multiplier: matrix.NewMultiplier(n.kernel), states: make([]layerState, len(n.layers)+1)}
}

// Forward scores every token of the sequences, which must not be empty.
func (p *Pass) Forward(sequences [][]Token) {
	n := p.network
	p.arrange(sequences)
	p.embedded.Resize(len(p.tokens), n.Shape.Embedding)
	clear(p.embedded.Data)
	for row, token := range p.tokens {
		for _, feature := range token {
			if feature != 0 {
				n.Embedding.AddTo(p.embedded.Row(row), feature)
			}
		}
	}
	n.input.set(p.multiplier, &p.stream, p.embedded)
	for i, l := range n.layers {
		state := p.state(i)
		state.normalise(p.stream)
		l.forward(p, state, p.stream)
	}
	last := p.state(len(n.layers))
	last.normalise(p.stream)
	n.output.set(p.multiplier, &p.scores, last.normal)
}

// Scores returns one token's outputs, valid until the next Forward.
func (p *Pass) Scores(sequence, position int) []float32 {
	return p.scores.Row(p.steps[position].first + p.rank[sequence])
}

// backward adds the dense gradients, given the loss's gradient in place of the
// scores, and returns the gradient of each row's summed embedding.
func (p *Pass) backward() matrix.Matrix {
	n := p.network
	dx := p.stream // the forward values are no longer needed
	clear(dx.Data)
	last := p.state(len(n.layers))
	n.output.backward(p.multiplier, &p.normalGradient, last.normal, p.scores)
	last.addNormalGradient(dx, p.normalGradient)
	for i, l := range slices.Backward(n.layers) {
		l.backward(p, p.state(i), dx)
		p.state(i).addNormalGradient(dx, p.normalGradient)
	}
	n.input.backward(p.multiplier, &p.innerGradient, p.embedded, dx)
	return p.innerGradient
}

func (p *Pass) arrange(sequences [][]Token) {
	order := make([]int, len(sequences))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(len(sequences[b]), len(sequences[a])) })
	p.rank = slices.Grow(p.rank[:0], len(order))[:len(order)]
	p.steps, p.tokens = p.steps[:0], p.tokens[:0]
	for position := range sequences[order[0]] {
		first := len(p.tokens)
		for rank, i := range order {
			if position >= len(sequences[i]) {
				break
			}
			p.rank[i] = rank
			p.tokens = append(p.tokens, sequences[i][position])
		}
		p.steps = append(p.steps, step{first, len(p.tokens) - first})
	}
}

func (p *Pass) state(layer int) *layerState {
	if !p.training {
		layer = 0
	}
	return &p.states[layer]
}

// step returns the rows that an LSTM direction reads at its t-th step.
func (p *Pass) step(direction, t int) step {
	if direction == 1 {
		t = len(p.steps) - 1 - t
	}
	return p.steps[t]
}

// resetCarry returns zeroed hidden and cell rows, one for each sequence.
func (p *Pass) resetCarry(size int) (hidden, cell matrix.Matrix) {
	for i := range p.carry {
		p.carry[i].Resize(len(p.rank), size)
		clear(p.carry[i].Data)
	}
	return p.carry[0], p.carry[1]
}
