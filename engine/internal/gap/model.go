package gap

// Levels is the number of nested levels. Level 0 has the most cuts.
const Levels = 3

// Model scores gaps by their features, and whole divisions also by the lengths
// of their chunks: a semi-Markov conditional random field for each level.
type Model struct {
	Weights map[uint32][Levels]float32 // of each feature
	Lengths [Levels]lengthWeights
	Decoding
}

// Decoding turns the probabilities of cuts into a division.
type Decoding struct {
	Thresholds [Levels]float64 // the least probability of a cut
	Longest    [Levels]int     // a chunk of more words is parted at its likeliest gap
}

// Cut is a slash before a word, at the first Strength levels.
type Cut struct {
	Before   int
	Strength int
	Reason   Reason
}

// scores gives each open gap its score at each level.
func (m *Model) scores(gaps Gaps) (scores [Levels][]float64) {
	for level := range scores {
		scores[level] = make([]float64, len(gaps.Open))
	}
	for i, gap := range gaps.Open {
		for _, feature := range gap.features {
			for level, weight := range m.Weights[feature] {
				scores[level][i] += float64(weight)
			}
		}
	}
	return scores
}

// Divide chooses the cuts of one sentence at every level. Habits may be nil.
func (m *Model) Divide(gaps Gaps, habits Habits) []Cut {
	scores := m.scores(gaps)
	strengths := make([]int, len(gaps.Open))
	var chances [Levels][]float64
	for level := range chances {
		habits.shift(scores[level], gaps, level)
		l := newLattice(gaps, &m.Lengths[level], scores[level])
		for i := range gaps.Open {
			chances[level] = append(chances[level], l.cutChance(i))
		}
	}
	// From the coarsest level down, so that each keeps the cuts of the one above.
	for level := Levels - 1; level >= 0; level-- {
		for i := range gaps.Open {
			if strengths[i] == 0 && chances[level][i] >= m.Thresholds[level] && !outdone(gaps, chances[level], i) {
				strengths[i] = level + 1
			}
		}
		for gap := m.toShorten(gaps, chances[level], strengths, level); gap >= 0; gap = m.toShorten(gaps, chances[level], strengths, level) {
			strengths[gap] = level + 1
		}
	}
	var cuts []Cut
	for i, gap := range gaps.Open {
		if strengths[i] > 0 {
			cuts = append(cuts, Cut{gap.Before, strengths[i], gap.Reason})
		}
	}
	return cuts
}

// toShorten finds the likeliest gap of a chunk that is too long, or -1. Several
// gaps may each be unlikely although a cut at one of them is all but certain.
func (m *Model) toShorten(gaps Gaps, chances []float64, strengths []int, level int) int {
	const plausible = 0.04
	start, best := 0, -1
	for i := range len(strengths) + 1 {
		if i < len(strengths) && strengths[i] == 0 {
			if chances[i] > plausible && (best < 0 || chances[i] > chances[best]) && gaps.Open[i].Before > start+1 {
				best = i
			}
			continue
		}
		end := gaps.Words
		if i < len(strengths) {
			end = gaps.Open[i].Before
		}
		if best >= 0 && end-start > m.Longest[level] {
			return best
		}
		start, best = end, -1
	}
	return -1
}

// outdone reports whether a gap is the weaker of two that stand a word apart
// and are likely only as alternatives. Cutting at both would strand the word.
func outdone(gaps Gaps, chances []float64, i int) bool {
	const bothLikely = 1.1
	for _, step := range [...]int{-1, 1} {
		if j := i + step; j >= 0 && j < len(chances) && gaps.Open[j].Before == gaps.Open[i].Before+step &&
			chances[j] > chances[i] && chances[j]+chances[i] < bothLikely {
			return true
		}
	}
	return false
}
