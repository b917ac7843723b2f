package neural

import "eisaku/engine/internal/neural/matrix"

// biLSTM adds the left-to-right states to the first half of the residual stream
// and the right-to-left states to the second. A gate is (1 + tanh)/2, a rescaled
// logistic, so that one vector tanh serves all four parts: input, forget, output, candidate.
type biLSTM struct {
	gates     dense
	recurrent [2]*parameter
	size      int
}

func newBiLSTM(width int) *biLSTM {
	size := width / 2
	return &biLSTM{newDense(width, 8*size), [2]*parameter{newParameter(size, 4*size), newParameter(size, 4*size)}, size}
}

func (l *biLSTM) parameters() []*parameter { return append(l.gates.parameters(), l.recurrent[:]...) }

func quarters(gates []float32) (in, forget, out, candidate []float32) {
	n := len(gates) / 4
	return gates[:n], gates[n:][:n], gates[2*n:][:n], gates[3*n:][:n]
}

func (l *biLSTM) forward(p *Pass, state *layerState, x matrix.Matrix) {
	l.gates.set(p.multiplier, &state.inner, state.normal)
	for d := range 2 {
		s, gates := &state.directions[d], state.inner.Columns(4*d*l.size, 4*l.size)
		s.hiddenBefore.Resize(x.Rows, l.size)
		s.cellBefore.Resize(x.Rows, l.size)
		s.squashed.Resize(x.Rows, l.size)
		hidden, cell := p.resetCarry(l.size)
		for t := range p.steps {
			now := p.step(d, t)
			size := now.count * l.size
			copy(s.hiddenBefore.Band(now.first, now.count).Data, hidden.Data[:size])
			copy(s.cellBefore.Band(now.first, now.count).Data, cell.Data[:size])
			p.multiplier.AddProduct(gates.Band(now.first, now.count), hidden.Band(0, now.count), &l.recurrent[d].packed)
			for i := range now.count {
				row := now.first + i
				advanceCell(gates.Row(row), cell.Row(i), s.squashed.Row(row), hidden.Row(i))
				matrix.AddScaled(x.Row(row)[d*l.size:][:l.size], 1, hidden.Row(i))
			}
		}
	}
}

func advanceCell(gates, cell, squashed, hidden []float32) {
	matrix.Tanh(gates)
	in, forget, out, candidate := quarters(gates)
	cell, squashed, hidden = cell[:len(in)], squashed[:len(in)], hidden[:len(in)]
	for j := range in {
		c := 0.5 * ((1+forget[j])*cell[j] + (1+in[j])*candidate[j])
		cell[j], squashed[j] = c, c
	}
	matrix.Tanh(squashed)
	for j := range in {
		hidden[j] = 0.5 * (1 + out[j]) * squashed[j]
	}
}

// backward overwrites the gates with their gradients.
func (l *biLSTM) backward(p *Pass, state *layerState, dx matrix.Matrix) {
	for d := range 2 {
		s, gates := &state.directions[d], state.inner.Columns(4*d*l.size, 4*l.size)
		dHidden, dCell := p.resetCarry(l.size)
		for t := len(p.steps) - 1; t >= 0; t-- {
			now := p.step(d, t)
			for i := range now.count {
				row := now.first + i
				matrix.AddScaled(dHidden.Row(i), 1, dx.Row(row)[d*l.size:])
				reverseCell(gates.Row(row), s.cellBefore.Row(row), s.squashed.Row(row), dHidden.Row(i), dCell.Row(i))
			}
			clear(dHidden.Data[:now.count*l.size])
			p.multiplier.AddProduct(dHidden.Band(0, now.count), gates.Band(now.first, now.count), &l.recurrent[d].packedTransposed)
		}
		p.multiplier.AddTransposedProduct(l.recurrent[d].gradient, s.hiddenBefore, gates)
	}
	l.gates.backward(p.multiplier, &p.normalGradient, state.normal, state.inner)
}

func reverseCell(gates, cellBefore, squashed, dHidden, dCell []float32) {
	in, forget, out, candidate := quarters(gates)
	n := len(in)
	cellBefore, squashed, dHidden, dCell = cellBefore[:n], squashed[:n], dHidden[:n], dCell[:n]
	for j := range in {
		i, f, o, g, s, halfDH := in[j], forget[j], out[j], candidate[j], squashed[j], 0.5*dHidden[j]
		halfDC := 0.5 * (dCell[j] + halfDH*(1+o)*(1-s*s))
		in[j] = halfDC * g * (1 - i*i)
		forget[j] = halfDC * cellBefore[j] * (1 - f*f)
		out[j] = halfDH * s * (1 - o*o)
		candidate[j] = halfDC * (1 + i) * (1 - g*g)
		dCell[j] = halfDC * (1 + f)
	}
}
