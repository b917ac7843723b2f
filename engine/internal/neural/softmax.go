package neural

import "math"

// Softmax turns scores into probabilities, in place.
func Softmax(scores []float32) {
	top := scores[0]
	for _, s := range scores {
		if s > top {
			top = s
		}
	}
	var sum float32
	for i, s := range scores {
		scores[i] = 0
		// Most classes are hopeless at most tokens, and exp is the cost here.
		if s-top > -13 {
			scores[i] = float32(math.Exp(float64(s - top)))
			sum += scores[i]
		}
	}
	for i := range scores {
		scores[i] /= sum
	}
}

// CrossEntropy returns the loss for the right class, and replaces the scores by
// the gradient of weight × that loss.
func CrossEntropy(scores []float32, right int, weight float32) float64 {
	Softmax(scores)
	loss := -math.Log(float64(scores[right]) + 1e-6)
	scores[right]--
	for i := range scores {
		scores[i] *= weight
	}
	return loss
}
