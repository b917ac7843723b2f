package vectors

import (
	"math"
	"math/rand/v2"
	"strings"
)

const (
	negatives    = 4
	learningRate = 0.04
)

type point [Size]float32

// Pairs gathers which nouns stood in which places.
type Pairs struct {
	ids    map[string]int32
	keys   []string
	counts []int
	pairs  [][2]int32
}

// Add records that a noun stood in a place. A place whose key does not begin
// as the constants say shapes the nouns' vectors but is not kept.
func (p *Pairs) Add(noun, place string) {
	p.pairs = append(p.pairs, [2]int32{p.id(Noun + noun), p.id(place)})
}

func (p *Pairs) id(key string) int32 {
	id, ok := p.ids[key]
	if !ok {
		if p.ids == nil {
			p.ids = map[string]int32{}
		}
		id = int32(len(p.keys))
		p.ids[key], p.keys, p.counts = id, append(p.keys, key), append(p.counts, 0)
	}
	p.counts[id]++
	return id
}

// Learn trains skip-gram with negative sampling on the keys seen at least
// fewest times. Negatives are nouns of the same kind of place, so a product
// approaches the pointwise mutual information, less a constant.
func (p *Pairs) Learn(fewest, epochs int) Space {
	random := rand.New(rand.NewPCG(3, 4))
	points := make([]point, len(p.keys))
	for i := range points {
		for d := range Size {
			points[i][d] = (random.Float32() - 0.5) * 0.2
		}
	}
	var pairs [][2]int32
	var nounsByKind [256][]int32
	for _, pair := range p.pairs {
		if p.counts[pair[0]] >= fewest && p.counts[pair[1]] >= fewest {
			kind := p.keys[pair[1]][0]
			pairs, nounsByKind[kind] = append(pairs, pair), append(nounsByKind[kind], pair[0])
		}
	}
	random.Shuffle(len(pairs), func(i, j int) { pairs[i], pairs[j] = pairs[j], pairs[i] })
	for turn := range epochs * len(pairs) {
		rate := learningRate * (1.01 - float32(turn)/float32(epochs*len(pairs)))
		pair := pairs[turn%len(pairs)]
		place, rivals := &points[pair[1]], nounsByKind[p.keys[pair[1]][0]]
		nudge(&points[pair[0]], place, 1, rate)
		for range negatives {
			nudge(&points[rivals[random.IntN(len(rivals))]], place, 0, rate)
		}
	}
	space := Space{}
	for id, key := range p.keys {
		if p.counts[id] >= fewest && strings.Contains(Noun+AfterAdjective+BeforeNo, key[:1]) {
			space[key] = quantize(&points[id])
		}
	}
	return space
}

func nudge(noun, place *point, label, rate float32) {
	var even, odd float32
	for d := 0; d < Size; d += 2 {
		even += noun[d] * place[d]
		odd += noun[d+1] * place[d+1]
	}
	gradient := rate * (label - float32(1/(1+math.Exp(-float64(even+odd)))))
	for d := range Size {
		noun[d], place[d] = noun[d]+gradient*place[d], place[d]+gradient*noun[d]
	}
}

func quantize(p *point) Vector {
	var steps [Size]byte
	for d, value := range p {
		steps[d] = byte(int8(max(-127, min(127, math.Round(float64(value)/step)))))
	}
	return Vector(steps[:])
}
