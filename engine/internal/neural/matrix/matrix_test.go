package matrix

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func randomMatrix(random *rand.Rand, rows, cols int) Matrix {
	m := New(rows, cols)
	for i := range m.Data {
		// Exact in bfloat16, so that paired kernels must agree too.
		m.Data[i] = Widen(Narrow(float32(random.NormFloat64())))
	}
	return m
}

func assertClose(t *testing.T, what string, got, want []float32, tolerance float64) {
	t.Helper()
	for i := range want {
		if !(math.Abs(float64(got[i]-want[i])) <= tolerance) {
			t.Fatalf("%s: value %d is %v, want %v", what, i, got[i], want[i])
		}
	}
}

func TestEveryKernelMatchesThePlainProduct(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, shape := range [][3]int{{1, 2, 64}, {5, 18, 64}, {6, 64, 128}, {55, 70, 192}, {13, 395, 64}} {
		rows, depth, cols := shape[0], shape[1], shape[2]
		a, b := randomMatrix(random, rows, depth+3).Columns(3, depth), randomMatrix(random, depth, cols)
		// The result is a window in a larger matrix, whose other cells must not change.
		start := randomMatrix(random, rows+tileRows, cols+5)
		want := slices.Clone(start.Data)
		for i := range rows {
			for k := range depth {
				addScaledPortable(want[i*start.Stride+5:][:cols], a.Row(i)[k], b.Row(k))
			}
		}
		var transposed Matrix
		transposed.SetTransposed(a)
		for _, kernel := range Kernels() {
			m, c := NewMultiplier(kernel), start
			c.Data = slices.Clone(start.Data)
			m.AddTransposedProduct(c.Band(0, rows).Columns(5, cols), transposed, b)
			assertClose(t, kernel.Name+" transposed", c.Data, want, 1e-3)
			if depth%2 == 0 {
				var packed Packed
				m.Pack(&packed, b)
				c.Data = slices.Clone(start.Data)
				m.AddProduct(c.Band(0, rows).Columns(5, cols), a, &packed)
				assertClose(t, kernel.Name, c.Data, want, 1e-3)
			}
		}
	}
}

func TestVectorOperationsMatchThePortableOnes(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for _, size := range []int{0, 7, 16, 53} {
		a, b := randomMatrix(random, 1, size).Data, randomMatrix(random, 1, size).Data
		assertClose(t, "dot", []float32{Dot(a, b)}, []float32{dotPortable(a, b)}, 1e-4)
		want := slices.Clone(a)
		addScaledPortable(want, 3, b)
		AddScaled(a, 3, b)
		assertClose(t, "add", a, want, 1e-5)
		for i, x := range a {
			want[i] = float32(math.Tanh(float64(x)))
		}
		Tanh(a)
		assertClose(t, "tanh", a, want, 1e-4)
	}
}

func BenchmarkProduct(b *testing.B) {
	random := rand.New(rand.NewPCG(5, 6))
	x, w, y := randomMatrix(random, 384, 256), randomMatrix(random, 256, 512), New(384, 512)
	for _, kernel := range Kernels() {
		b.Run(kernel.Name, func(b *testing.B) {
			m := NewMultiplier(kernel)
			var packed Packed
			m.Pack(&packed, w)
			for b.Loop() {
				m.AddProduct(y, x, &packed)
			}
			b.ReportMetric(2*384*256*512*float64(b.N)/b.Elapsed().Seconds()/1e9, "GFLOPS")
		})
	}
}
