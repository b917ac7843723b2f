package gap

import (
	"math"
	"math/rand/v2"
)

// Example is a sentence with the strength of the cut before each of its words.
type Example struct {
	Gaps      Gaps
	Strengths []int
}

// Recipe steers training.
type Recipe struct {
	Epochs  int
	Rate    float32
	Dropout float64 // the share of a gap's features hidden at each step
	Decoding
}

// parameter is a feature's weights while AdaGrad fits them.
type parameter struct {
	weights [Levels]float32
	squares float32
}

type trainer struct {
	recipe     Recipe
	random     *rand.Rand
	parameters map[uint32]*parameter
	lengths    [Levels]lengthWeights
}

// Train fits a model: the mean of the weights after each of the later epochs.
// The same examples and recipe give the same model.
func Train(examples []Example, recipe Recipe) *Model {
	t := &trainer{recipe: recipe, random: rand.New(rand.NewPCG(1, 1)), parameters: repeatedFeatures(examples)}
	m := &Model{Weights: map[uint32][Levels]float32{}, Decoding: recipe.Decoding}
	averaged := (recipe.Epochs + 1) / 2
	for epoch := range recipe.Epochs {
		for _, i := range t.random.Perm(len(examples)) {
			t.step(examples[i])
		}
		if epoch >= recipe.Epochs-averaged {
			t.addTo(m, 1/float32(averaged))
		}
	}
	return m
}

func repeatedFeatures(examples []Example) map[uint32]*parameter {
	const fewest = 2
	counts, parameters := map[uint32]int{}, map[uint32]*parameter{}
	for _, example := range examples {
		for _, gap := range example.Gaps.Open {
			for _, feature := range gap.features {
				if counts[feature]++; counts[feature] == fewest {
					parameters[feature] = &parameter{}
				}
			}
		}
	}
	return parameters
}

func (t *trainer) addTo(m *Model, share float32) {
	for feature, p := range t.parameters {
		weights := m.Weights[feature]
		for level := range weights {
			weights[level] += share * p.weights[level]
		}
		m.Weights[feature] = weights
	}
	for level := range Levels {
		to, from := &m.Lengths[level], &t.lengths[level]
		for class := range lengthClasses {
			to.Alone[class] += share * from.Alone[class]
			for kind := range reasons {
				to.After[kind][class] += share * from.After[kind][class]
				to.Before[kind][class] += share * from.Before[kind][class]
			}
		}
	}
}

func (t *trainer) step(example Example) {
	open := example.Gaps.Open
	shown := make([][]*parameter, len(open))
	for i, gap := range open {
		for _, feature := range gap.features {
			if p := t.parameters[feature]; p != nil && t.random.Float64() >= t.recipe.Dropout {
				shown[i] = append(shown[i], p)
			}
		}
	}
	misses := make([][Levels]float32, len(open))
	for level := range Levels {
		scores := make([]float64, len(open))
		for i := range open {
			for _, p := range shown[i] {
				scores[i] += float64(p.weights[level]) / (1 - t.recipe.Dropout)
			}
		}
		l := newLattice(example.Gaps, &t.lengths[level], scores)
		cut := make([]bool, len(open)+2)
		cut[0], cut[len(open)+1] = true, true
		for i, gap := range open {
			cut[i+1] = example.Strengths[gap.Before] > level
			misses[i][level] = float32(flag(cut[i+1])) - float32(l.cutChance(i))
		}
		t.lengths[level] = fitLengths(l, cut)
	}
	for i := range open {
		t.fitGap(shown[i], misses[i])
	}
}

func fitLengths(l *lattice, cut []bool) lengthWeights {
	const rate = 0.02
	weights := *l.lengths
	for from := range len(cut) - 1 {
		unbroken := cut[from]
		for to := from + 1; to < min(len(cut), from+reach+1); to++ {
			change := rate * (float32(flag(unbroken && cut[to])) - float32(l.chunkChance(from, to)))
			unbroken = unbroken && !cut[to]
			start, opening := l.node(from)
			end, closing := l.node(to)
			class := lengthClass(end - start)
			weights.Alone[class] += change
			weights.After[opening][class] += change / 2
			weights.Before[closing][class] += change / 2
		}
	}
	return weights
}

func (t *trainer) fitGap(parameters []*parameter, misses [Levels]float32) {
	var total, size float32
	for _, miss := range misses {
		total, size = total+miss, size+miss*miss
	}
	for _, p := range parameters {
		p.squares += size
		rate := t.recipe.Rate / float32(math.Sqrt(float64(1+p.squares)))
		for level, miss := range misses {
			p.weights[level] += rate * (miss + total/2) // each level also learns from the others
		}
	}
}
