package gap

import (
	"math"
	"slices"
)

// Division is a sentence as a teacher divided it for one level.
type Division struct {
	Gaps  Gaps
	Level int
	Cuts  []int // the words that follow a slash
}

// Habits shift the model's scores towards one teacher's way of dividing.
type Habits map[uint32][Levels]float64

func (h Habits) shift(scores []float64, gaps Gaps, level int) {
	if len(h) == 0 {
		return
	}
	for i, gap := range gaps.Open {
		for _, feature := range gap.features[:habitFeatures] {
			scores[i] += h[feature][level]
		}
	}
}

// Learn fits habits to a teacher's divisions. A prior holds them near zero, so
// that one odd slash changes little and a repeated choice wins.
func (m *Model) Learn(divisions []Division) Habits {
	const (
		rounds = 25
		rate   = 0.25
		prior  = 1.0
		spread = 0.4 // how much of what is learnt at one level reaches the others
	)
	type slope struct{ now, squares [Levels]float64 }
	base := make([][]float64, len(divisions))
	slopes := map[uint32]*slope{}
	for i, d := range divisions {
		base[i] = m.scores(d.Gaps)[d.Level]
	}
	habits := Habits{}
	for range rounds {
		for i, d := range divisions {
			scores := slices.Clone(base[i])
			habits.shift(scores, d.Gaps, d.Level)
			l := newLattice(d.Gaps, &m.Lengths[d.Level], scores)
			for j, gap := range d.Gaps.Open {
				miss := float64(flag(slices.Contains(d.Cuts, gap.Before))) - l.cutChance(j)
				for _, feature := range gap.features[:habitFeatures] {
					if slopes[feature] == nil {
						slopes[feature] = &slope{}
					}
					slopes[feature].now[d.Level] += miss
				}
			}
		}
		for feature, s := range slopes {
			weights := habits[feature]
			total := s.now[0] + s.now[1] + s.now[2]
			for level, own := range s.now {
				gradient := own + spread*(total-own)/(1+math.Abs(own)) - prior*weights[level]
				s.squares[level] += gradient * gradient
				weights[level] += rate * gradient / math.Sqrt(1+s.squares[level])
			}
			habits[feature], s.now = weights, [Levels]float64{}
		}
	}
	return habits
}
