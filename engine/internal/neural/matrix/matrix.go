// Package matrix is the dense arithmetic under the network: matrix products
// and a few vector operations, in assembly where the processor allows.
package matrix

// Matrix is a row-major view of float32 values.
type Matrix struct {
	Rows, Cols int
	Stride     int // distance between rows in Data
	Data       []float32
}

// New returns a matrix of zeros.
func New(rows, cols int) Matrix {
	return Matrix{rows, cols, cols, make([]float32, rows*cols)}
}

// Resize changes the shape, reusing the storage if it can. The values are undefined.
func (m *Matrix) Resize(rows, cols int) {
	*m = Matrix{rows, cols, cols, resized(m.Data, rows*cols)}
}

func resized(data []float32, size int) []float32 {
	if cap(data) < size {
		return make([]float32, size, size+size/8)
	}
	return data[:size]
}

// Row returns a view of one row.
func (m Matrix) Row(i int) []float32 {
	return m.Data[i*m.Stride:][:m.Cols]
}

// Band returns a view of count rows.
func (m Matrix) Band(first, count int) Matrix {
	return Matrix{count, m.Cols, m.Stride, m.Data[first*m.Stride:]}
}

// Columns returns a view of count columns.
func (m Matrix) Columns(first, count int) Matrix {
	return Matrix{m.Rows, count, m.Stride, m.Data[first:]}
}

// SetTransposed makes m the transpose of source.
func (m *Matrix) SetTransposed(source Matrix) {
	m.Resize(source.Cols, source.Rows)
	const block = 16 // one cache line of the result at a time
	for first := 0; first < source.Rows; first += block {
		count := min(block, source.Rows-first)
		for j := range source.Cols {
			row, at := m.Data[j*m.Stride+first:][:count], first*source.Stride+j
			for i := range row {
				row[i] = source.Data[at+i*source.Stride]
			}
		}
	}
}
