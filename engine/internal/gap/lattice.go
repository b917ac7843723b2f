package gap

import "math"

const (
	lengthClasses = 12
	// reach is the most open gaps that one chunk may span, which keeps the work linear.
	reach = 18
)

// lengthWeights score a chunk by its length: alone, with the kind of cut that
// opens it, and with the kind that closes it.
type lengthWeights struct {
	Alone         [lengthClasses]float32
	After, Before [reasons][lengthClasses]float32
}

func lengthClass(words int) int {
	if words <= 8 {
		return words - 1
	}
	return min(8+(words-9)/2, lengthClasses-1)
}

// lattice sums over every way to divide one sentence at one level. Its nodes
// are the sentence's start, its open gaps and its end.
type lattice struct {
	gaps              Gaps
	lengths           *lengthWeights
	scores            []float64 // of a cut at each open gap
	forward, backward []float64 // log sums; both leave out the node's own score
}

func newLattice(gaps Gaps, lengths *lengthWeights, scores []float64) *lattice {
	end := len(gaps.Open) + 1
	l := &lattice{gaps, lengths, scores, make([]float64, end+1), make([]float64, end+1)}
	terms := make([]float64, 0, reach)
	for to := 1; to <= end; to++ {
		terms = terms[:0]
		for from := max(0, to-reach); from < to; from++ {
			terms = append(terms, l.forward[from]+l.cut(from)+l.chunk(from, to))
		}
		l.forward[to] = logSum(terms)
	}
	for from := end - 1; from >= 0; from-- {
		terms = terms[:0]
		for to := from + 1; to <= min(end, from+reach); to++ {
			terms = append(terms, l.chunk(from, to)+l.cut(to)+l.backward[to])
		}
		l.backward[from] = logSum(terms)
	}
	return l
}

func (l *lattice) node(i int) (word int, kind Reason) {
	switch {
	case i == 0:
		return 0, edge
	case i > len(l.gaps.Open):
		return l.gaps.Words, edge
	}
	return l.gaps.Open[i-1].Before, l.gaps.Open[i-1].Reason
}

func (l *lattice) cut(node int) float64 {
	if node == 0 || node > len(l.scores) {
		return 0
	}
	return l.scores[node-1]
}

func (l *lattice) chunk(from, to int) float64 {
	start, opening := l.node(from)
	end, closing := l.node(to)
	class := lengthClass(end - start)
	return float64(l.lengths.Alone[class] + l.lengths.After[opening][class] + l.lengths.Before[closing][class])
}

// cutChance is the probability of a cut at an open gap.
func (l *lattice) cutChance(gap int) float64 {
	return math.Exp(l.forward[gap+1] + l.scores[gap] + l.backward[gap+1] - l.backward[0])
}

// chunkChance is the probability that one chunk runs between two nodes.
func (l *lattice) chunkChance(from, to int) float64 {
	return math.Exp(l.forward[from] + l.cut(from) + l.chunk(from, to) + l.cut(to) + l.backward[to] - l.backward[0])
}

func logSum(terms []float64) float64 {
	const negligible = -12
	top := terms[0]
	for _, term := range terms {
		if term > top {
			top = term
		}
	}
	sum := 0.0
	for _, term := range terms {
		if term-top > negligible {
			sum += math.Exp(term - top)
		}
	}
	return top + math.Log(sum)
}
