//go:build !amd64

package matrix

// Beside the products these take little time, so only amd64, where the network
// is trained, has them in assembly.

func tanhNative([]float32) int { return 0 }

func addScaledNative([]float32, float32, []float32) int { return 0 }

func dotNative(_, _ []float32) (float32, int) { return 0, 0 }

func pairRows(cells, low, high []float32) { pairRowsPortable(cells, low, high) }

func pairNeighbours(cells, values []float32) { pairNeighboursPortable(cells, values) }
