package matrix

import "fmt"

// Packed is the right operand of a product, laid out for one kernel. Once
// packed it may be shared between goroutines.
type Packed struct {
	rows, cols int
	depth      int // cells down a panel
	cells      []float32
}

// Multiplier computes products with one kernel. It holds scratch space, so
// each goroutine needs its own.
type Multiplier struct {
	kernel Kernel
	left   Matrix
	right  Packed
	zeros  []float32
	tile   tile
}

// NewMultiplier returns a Multiplier that uses kernel.
func NewMultiplier(kernel Kernel) *Multiplier { return &Multiplier{kernel: kernel} }

// Pack lays b out in packed.
func (m *Multiplier) Pack(packed *Packed, b Matrix) {
	if b.Cols%Panel != 0 {
		panic(fmt.Sprintf("matrix: %d columns are not whole panels", b.Cols))
	}
	depth, width := b.Rows, m.kernel.width
	if m.kernel.paired {
		depth = (depth + 1) / 2
	}
	*packed = Packed{b.Rows, b.Cols, depth, resized(packed.cells, depth*b.Cols)}
	for k := range depth {
		for j := 0; j < b.Cols; j += width {
			cells := packed.cells[j*depth+k*width:][:width]
			if m.kernel.paired {
				pairRows(cells, b.Row(2 * k)[j:], m.rowOrZeros(b, 2*k+1)[j:])
			} else {
				copy(cells, b.Row(k)[j:])
			}
		}
	}
}

func (m *Multiplier) rowOrZeros(b Matrix, i int) []float32 {
	if i < b.Rows {
		return b.Row(i)
	}
	m.zeros = resized(m.zeros, b.Cols)
	return m.zeros
}

// AddProduct computes c += a × b. The width of a must be even.
func (m *Multiplier) AddProduct(c, a Matrix, b *Packed) {
	if a.Cols != b.rows || a.Cols%2 != 0 || c.Rows != a.Rows || c.Cols != b.cols {
		panic(fmt.Sprintf("matrix: cannot add %d×%d × %d×%d to %d×%d", a.Rows, a.Cols, b.rows, b.cols, c.Rows, c.Cols))
	}
	const band = 8 * tileRows // rows of a that stay in cache while b streams by
	for first := 0; first < a.Rows; first += band {
		left := a.Band(first, min(band, a.Rows-first))
		if m.kernel.paired {
			m.left.Resize(left.Rows, b.depth)
			for i := range left.Rows {
				pairNeighbours(m.left.Row(i), left.Row(i))
			}
			left = m.left
		}
		m.sweep(c.Band(first, left.Rows), left.Data, left.Stride, 1, b)
	}
}

// AddTransposedProduct computes c += aᵀ × b.
func (m *Multiplier) AddTransposedProduct(c, a, b Matrix) {
	if a.Rows != b.Rows || c.Rows != a.Cols || c.Cols != b.Cols {
		panic(fmt.Sprintf("matrix: cannot add (%d×%d)ᵀ × %d×%d to %d×%d", a.Rows, a.Cols, b.Rows, b.Cols, c.Rows, c.Cols))
	}
	const band = 192 // keeps a panel of b in the first-level cache
	for first := 0; first < a.Rows; first += band {
		left := a.Band(first, min(band, a.Rows-first))
		m.Pack(&m.right, b.Band(first, left.Rows))
		if m.kernel.paired {
			// The padding keeps a column's cells out of one cache set.
			m.left.Resize(m.right.depth, left.Cols+16)
			for k := range m.left.Rows {
				pairRows(m.left.Row(k)[:left.Cols], left.Row(2*k), m.rowOrZeros(left, 2*k+1))
			}
			left = m.left
		}
		m.sweep(c, left.Data, 1, left.Stride, &m.right)
	}
}

// sweep runs the kernel over all of c. Cell (i, k) of the left operand is a[i*rowStep+k*step].
func (m *Multiplier) sweep(c Matrix, a []float32, rowStep, step int, b *Packed) {
	// The kernels check no bounds, so touch the farthest cells here.
	_, _ = a[(c.Rows-1)*rowStep+(b.depth-1)*step], c.Row(c.Rows-1)
	t := &m.tile
	*t = tile{aStep: 4 * step, depth: b.depth, cStep: 4 * c.Stride}
	for j := 0; j < c.Cols; j += m.kernel.width {
		t.b = &b.cells[j*b.depth]
		for i := 0; i < c.Rows; i += tileRows {
			if rows := min(tileRows, c.Rows-i); rows != t.rows {
				t.rows = rows
				for r := range tileRows {
					t.aRows[r] = 4 * min(r, rows-1) * rowStep
				}
			}
			t.a, t.c = &a[i*rowStep], &c.Data[i*c.Stride+j]
			m.kernel.run(t)
		}
	}
}
