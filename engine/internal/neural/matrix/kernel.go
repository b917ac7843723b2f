package matrix

import (
	"math"
	"unsafe"
)

// Panel is the widest strip of columns that a kernel computes at once. The
// right operand of a product must have a multiple of it as its width.
const Panel = 64

const tileRows = 6

// tile is one call of a kernel: c += a × b for up to tileRows rows and one
// panel. Distances are in bytes. The assembly reads it through go_asm.h.
type tile struct {
	a     *float32
	aRows [tileRows]int // rows past the last repeat it, so a kernel may read all six
	aStep int
	b     *float32
	depth int
	c     *float32
	cStep int
	rows  int
}

// Kernel is one way to multiply on this processor.
type Kernel struct {
	Name  string
	width int
	// paired kernels read two bfloat16 values, neighbours along the summed
	// dimension, from each 32-bit cell: twice the speed at 8 bits of precision.
	paired bool
	run    func(*tile)
}

// Kernels lists the kernels that this processor can run, slowest first.
func Kernels() []Kernel {
	return append([]Kernel{{Name: "portable", width: 4, run: tilePortable}}, nativeKernels()...)
}

// Fastest returns the quickest kernel, whatever its precision.
func Fastest() Kernel {
	all := Kernels()
	return all[len(all)-1]
}

// Exact returns the quickest kernel that keeps float32 precision.
func Exact() (best Kernel) {
	for _, k := range Kernels() {
		if !k.paired {
			best = k
		}
	}
	return best
}

func tilePortable(t *tile) {
	b := unsafe.Slice(t.b, 4*t.depth)
	step := t.aStep / 4
	for i := range t.rows {
		a := unsafe.Slice((*float32)(unsafe.Add(unsafe.Pointer(t.a), t.aRows[i])), (t.depth-1)*step+1)
		var s0, s1, s2, s3 float32
		for k := range t.depth {
			x, row := a[k*step], b[4*k:4*k+4]
			s0, s1, s2, s3 = s0+x*row[0], s1+x*row[1], s2+x*row[2], s3+x*row[3]
		}
		c := (*[4]float32)(unsafe.Add(unsafe.Pointer(t.c), i*t.cStep))
		c[0], c[1], c[2], c[3] = c[0]+s0, c[1]+s1, c[2]+s2, c[3]+s3
	}
}

// Narrow rounds to bfloat16.
func Narrow(x float32) uint16 { return uint16((math.Float32bits(x) + 0x8000) >> 16) }

// Widen undoes Narrow.
func Widen(x uint16) float32 { return math.Float32frombits(uint32(x) << 16) }

func pair(low, high float32) float32 {
	return math.Float32frombits(uint32(Narrow(low)) | uint32(Narrow(high))<<16)
}

func pairRowsPortable(cells, low, high []float32) {
	for i := range cells {
		cells[i] = pair(low[i], high[i])
	}
}

func pairNeighboursPortable(cells, values []float32) {
	for i := range cells {
		cells[i] = pair(values[2*i], values[2*i+1])
	}
}
