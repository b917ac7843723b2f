package matrix

import "golang.org/x/sys/cpu"

func hasAVX2() bool { return cpu.X86.HasAVX2 && cpu.X86.HasFMA }

func nativeKernels() []Kernel {
	var kernels []Kernel
	if hasAVX2() {
		kernels = append(kernels, Kernel{Name: "avx2", width: 16, run: tileAVX2})
	}
	if cpu.X86.HasAVX512F {
		kernels = append(kernels, Kernel{Name: "avx512", width: 64, run: tileAVX512})
	}
	if cpu.X86.HasAVX512BF16 {
		kernels = append(kernels, Kernel{Name: "avx512-bf16", width: 64, paired: true, run: tileBF16})
	}
	return kernels
}

// The native vector routines return how many leading values they handled.

func avx2Prefix(values []float32) int {
	if !hasAVX2() {
		return 0
	}
	return len(values) &^ 15
}

func tanhNative(values []float32) int {
	n := avx2Prefix(values)
	if n > 0 {
		tanhAVX2(values[:n], &[...]float32{tanhLimit, -tanhLimit, 135135, 17325, 378, 62370, 3150, 28})
	}
	return n
}

func addScaledNative(sum []float32, scale float32, x []float32) int {
	n := avx2Prefix(sum)
	if n > 0 {
		addScaledAVX2(sum[:n], x, scale)
	}
	return n
}

func dotNative(a, b []float32) (float32, int) {
	if n := avx2Prefix(a); n > 0 {
		return dotAVX2(a[:n], b), n
	}
	return 0, 0
}

// Only the paired kernel calls these two, so AVX-512 is present.

func pairRows(cells, low, high []float32) {
	n := len(cells) &^ 15
	if n > 0 {
		pairRowsAVX512(cells[:n], low[:n], high[:n])
	}
	pairRowsPortable(cells[n:], low[n:], high[n:])
}

func pairNeighbours(cells, values []float32) {
	n := len(cells) &^ 7
	if n > 0 {
		pairNeighboursAVX512(cells[:n], values[:2*n])
	}
	pairNeighboursPortable(cells[n:], values[2*n:])
}

//go:noescape
func tileAVX2(t *tile)

//go:noescape
func tileAVX512(t *tile)

//go:noescape
func tileBF16(t *tile)

//go:noescape
func tanhAVX2(values []float32, constants *[8]float32)

//go:noescape
func addScaledAVX2(sum, x []float32, scale float32)

//go:noescape
func dotAVX2(a, b []float32) float32

//go:noescape
func pairRowsAVX512(cells, low, high []float32)

//go:noescape
func pairNeighboursAVX512(cells, values []float32)
