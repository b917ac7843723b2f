package matrix

// Every arm64 processor has NEON.
func nativeKernels() []Kernel { return []Kernel{{Name: "neon", width: 16, run: tileNEON}} }

//go:noescape
func tileNEON(t *tile)
