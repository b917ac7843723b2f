package neural

import (
	"math"

	"eisaku/engine/internal/neural/matrix"
)

// parameter is a weight matrix, or a bias if it has one row.
type parameter struct {
	value, gradient          matrix.Matrix
	packed, packedTransposed matrix.Packed
}

func newParameter(rows, cols int) *parameter { return &parameter{value: matrix.New(rows, cols)} }

func (p *parameter) isBias() bool { return p.value.Rows == 1 }

type dense struct {
	weights, bias *parameter
}

func newDense(in, out int) dense { return dense{newParameter(in, out), newParameter(1, out)} }

func (d dense) parameters() []*parameter { return []*parameter{d.weights, d.bias} }

// set computes y = x × weights + bias.
func (d dense) set(m *matrix.Multiplier, y *matrix.Matrix, x matrix.Matrix) {
	y.Resize(x.Rows, d.bias.value.Cols)
	for i := range y.Rows {
		copy(y.Row(i), d.bias.value.Data)
	}
	m.AddProduct(*y, x, &d.weights.packed)
}

// backward adds the parameters' gradients and sets dx.
func (d dense) backward(m *matrix.Multiplier, dx *matrix.Matrix, x, dy matrix.Matrix) {
	m.AddTransposedProduct(d.weights.gradient, x, dy)
	for i := range dy.Rows {
		matrix.AddScaled(d.bias.gradient.Data, 1, dy.Row(i))
	}
	dx.Resize(x.Rows, x.Cols)
	clear(dx.Data)
	m.AddProduct(*dx, dy, &d.weights.packedTransposed)
}

type feedForward struct {
	up, down dense
}

func (f *feedForward) parameters() []*parameter {
	return append(f.up.parameters(), f.down.parameters()...)
}

func (f *feedForward) forward(p *Pass, state *layerState, x matrix.Matrix) {
	f.up.set(p.multiplier, &state.inner, state.normal)
	values := state.inner.Data
	for i, v := range values {
		// A branch on the sign would be mispredicted half the time.
		bits := math.Float32bits(v)
		values[i] = math.Float32frombits(bits &^ uint32(int32(bits)>>31))
	}
	for i := range x.Rows {
		matrix.AddScaled(x.Row(i), 1, f.down.bias.value.Data)
	}
	p.multiplier.AddProduct(x, state.inner, &f.down.weights.packed)
}

func (f *feedForward) backward(p *Pass, state *layerState, dx matrix.Matrix) {
	f.down.backward(p.multiplier, &p.innerGradient, state.inner, dx)
	gradients := p.innerGradient.Data[:len(state.inner.Data)]
	for i, v := range state.inner.Data {
		active := uint32(-int32(math.Float32bits(v)) >> 31)
		gradients[i] = math.Float32frombits(math.Float32bits(gradients[i]) & active)
	}
	f.up.backward(p.multiplier, &p.normalGradient, state.normal, p.innerGradient)
}

// normalise scales each row of x to a root mean square of one.
func (state *layerState) normalise(x matrix.Matrix) {
	state.normal.Resize(x.Rows, x.Cols)
	state.scales = state.scales[:0]
	for i := range x.Rows {
		row := x.Row(i)
		scale := float32(1 / math.Sqrt(float64(matrix.Dot(row, row))/float64(x.Cols)+1e-5))
		state.scales = append(state.scales, scale)
		matrix.SetScaled(state.normal.Row(i), scale, row)
	}
}

// addNormalGradient carries the gradient of the normalised rows back into dx.
func (state *layerState) addNormalGradient(dx, dNormal matrix.Matrix) {
	for i, scale := range state.scales {
		normal, gradient := state.normal.Row(i), dNormal.Row(i)
		matrix.AddScaled(dx.Row(i), scale, gradient)
		matrix.AddScaled(dx.Row(i), -scale*matrix.Dot(normal, gradient)/float32(dx.Cols), normal)
	}
}
