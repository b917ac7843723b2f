package matrix

// Tanh is approximated by a Padé fraction, which reaches 1 at tanhLimit and
// errs by less than 1e-4.
const tanhLimit = 4.97

func tanhPortable(values []float32) {
	for i, x := range values {
		x = max(-tanhLimit, min(tanhLimit, x))
		s := x * x
		values[i] = x * (135135 + s*(17325+s*(378+s))) / (135135 + s*(62370+s*(3150+s*28)))
	}
}

func addScaledPortable(sum []float32, scale float32, x []float32) {
	x = x[:len(sum)]
	for i := range sum {
		sum[i] += scale * x[i]
	}
}

func dotPortable(a, b []float32) (sum float32) {
	b = b[:len(a)]
	for i, x := range a {
		sum += x * b[i]
	}
	return sum
}

// Tanh replaces each value by its hyperbolic tangent.
func Tanh(values []float32) {
	tanhPortable(values[tanhNative(values):])
}

// AddScaled computes sum += scale × x.
func AddScaled(sum []float32, scale float32, x []float32) {
	done := addScaledNative(sum, scale, x[:len(sum)])
	addScaledPortable(sum[done:], scale, x[done:])
}

// SetScaled computes result = scale × x for slices that do not overlap.
func SetScaled(result []float32, scale float32, x []float32) {
	clear(result)
	AddScaled(result, scale, x)
}

// Dot returns the inner product.
func Dot(a, b []float32) float32 {
	sum, done := dotNative(a, b[:len(a)])
	return sum + dotPortable(a[done:], b[done:])
}
