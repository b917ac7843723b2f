package doi

import (
	"cmp"
	"math"
	"slices"

	"eisaku/engine/internal/gap"
)

const (
	// Lambda is the weight of Sim in the paper's Score. With 0, Prob alone decides.
	Lambda = 2.0 / 3
	// mostCandidates is the paper's limit for one sentence.
	mostCandidates = 30
)

// Search is the work on one sentence, which several divisions of it can share.
type Search struct {
	model *Model
	passage
	likelihoods
	splits  map[[2]int][]split
	sims    map[[2]int]similarity
	bounds  []uint16
	byCount [][]candidate // the likeliest candidates with each number of cuts
}

// split is a cut that leaves a stretch no less likely than it was whole.
type split struct {
	before int     // a word
	gain   float64 // in log likelihood
}

type candidate struct {
	cuts          []int
	logLikelihood float64
	identity      uint64 // the same for the same cuts, in whatever order they were made
}

// Search starts work on a tagged sentence.
func (m *Model) Search(s gap.Sentence) *Search {
	p := m.read(s)
	return &Search{model: m, passage: p, likelihoods: m.likelihoods(p.words), splits: map[[2]int][]split{}, sims: map[[2]int]similarity{}}
}

// Divide returns the words before which the best candidate cuts. It has at
// most length/x chunks, rounded up, and lambda weighs Sim against Prob.
func (s *Search) Divide(x int, lambda float64) []int {
	if len(s.words) == 0 {
		return nil
	}
	var chosen []int
	best := math.Inf(-1)
	for _, c := range s.candidates((len(s.starts) - 1 + x - 1) / x) {
		// Formula 5, in logarithms.
		score := (1 - lambda) * s.logProb(c)
		if lambda > 0 {
			score += lambda * math.Log(s.sim(c.cuts, math.Exp((best-score)/lambda)))
		}
		if score > best || chosen == nil && math.IsInf(best, -1) {
			chosen, best = c.cuts, score
		}
	}
	return chosen
}

func (s *Search) logProb(c candidate) float64 {
	return logProbOf(c.logLikelihood, len(s.words), len(c.cuts)+1)
}

// candidates returns the likeliest divisions that the recursion of the paper's
// section 3.3 reaches, best first. It adds one cut at a time, and keeps the
// best of each size.
func (s *Search) candidates(mostChunks int) []candidate {
	if s.byCount == nil {
		s.byCount = [][]candidate{{{logLikelihood: s.of(0, len(s.words))}}}
	}
	for len(s.byCount) < mostChunks {
		s.byCount = append(s.byCount, s.splitOnce(s.byCount[len(s.byCount)-1]))
	}
	all := slices.Concat(s.byCount[:mostChunks]...)
	undivided := s.logProb(all[0])
	all = slices.DeleteFunc(all, func(c candidate) bool { return s.logProb(c) < undivided })
	slices.SortStableFunc(all, func(a, b candidate) int { return cmp.Compare(s.logProb(b), s.logProb(a)) })
	return all[:min(len(all), mostCandidates)]
}

func (s *Search) splitOnce(parents []candidate) []candidate {
	best := make([]candidate, 0, mostCandidates+1)
	for _, parent := range parents {
		from := 0
		for i := range len(parent.cuts) + 1 {
			to := len(s.starts) - 1
			if i < len(parent.cuts) {
				to = parent.cuts[i]
			}
			for _, cut := range s.splitsOf(from, to) {
				child := candidate{logLikelihood: parent.logLikelihood + cut.gain, identity: parent.identity ^ scramble(cut.before)}
				if len(best) == mostCandidates && child.logLikelihood <= best[len(best)-1].logLikelihood {
					break
				}
				if slices.ContainsFunc(best, func(c candidate) bool { return c.identity == child.identity }) {
					continue
				}
				child.cuts = slices.Concat(parent.cuts[:i], []int{cut.before}, parent.cuts[i:])
				rank, _ := slices.BinarySearchFunc(best, child, func(a, b candidate) int { return cmp.Compare(b.logLikelihood, a.logLikelihood) })
				best = slices.Insert(best, rank, child)
				best = best[:min(len(best), mostCandidates)]
			}
			from = to
		}
	}
	return best
}

func scramble(n int) uint64 {
	z := uint64(n) * 0x9E3779B97F4A7C15
	z = (z ^ z>>30) * 0xBF58476D1CE4E5B9
	return (z ^ z>>27) * 0x94D049BB133111EB
}

// splitsOf lists the ways to part the words first..end-1 in two, best first.
func (s *Search) splitsOf(first, end int) []split {
	splits, known := s.splits[[2]int{first, end}]
	if known {
		return splits
	}
	from, to := s.starts[first], s.starts[end]
	whole := s.of(from, to)
	for before := first + 1; before < end; before++ {
		if at := s.starts[before]; at > from && at < to {
			if parts := s.of(from, at) + s.of(at, to); logProbOf(parts, to-from, 2) >= logProbOf(whole, to-from, 1) {
				splits = append(splits, split{before, parts - whole})
			}
		}
	}
	slices.SortStableFunc(splits, func(a, b split) int { return cmp.Compare(b.gain, a.gain) })
	s.splits[[2]int{first, end}] = splits
	return splits
}

// similarity is a chunk's Sim₀, or while it is not exact a limit on it from above.
type similarity struct {
	value float64
	exact bool
}

// sim is the paper's formula 4. It gives up, and returns zero, as soon as the
// result is sure to be less than needed.
func (s *Search) sim(cuts []int, needed float64) float64 {
	sim, terms := 1.0, float64(len(s.words))
	var open [][2]int
	for from, to := range s.pieces(cuts) {
		piece := [2]int{from, to}
		if _, met := s.sims[piece]; !met {
			s.sims[piece] = similarity{value: 1}
		}
		if sim -= (1 - s.sims[piece].value) * float64(to-from) / terms; !s.sims[piece].exact {
			open = append(open, piece)
		}
	}
	for _, piece := range open {
		if sim <= needed {
			return 0
		}
		// Below this floor the chunk would sink its candidate, and need not be found.
		limit, share := s.sims[piece].value, float64(piece[1]-piece[0])/terms
		floor := max(limit-(sim-needed)/share, 0)
		found := s.nearest(s.symbols[piece[0]:piece[1]], floor)
		if s.sims[piece] = (similarity{found, found > floor || floor == 0}); !s.sims[piece].exact {
			return 0
		}
		sim -= (limit - found) * share
	}
	return max(sim, 0)
}

// nearest returns a chunk's greatest Sim₀ to the corpus, or floor if that is more.
func (s *Search) nearest(chunk []symbol, floor float64) float64 {
	best := floor
	for _, corpus := range [...]*index{s.model.ownCorpus, s.model.corpus()} {
		if corpus == nil {
			continue
		}
		if len(s.bounds) < corpus.largest {
			s.bounds = make([]uint16, corpus.largest)
		}
		best = corpus.best(chunk, best, s.bounds)
	}
	return best
}
