package judge

import "eisaku/japanese/internal/nounclass"

// The settings of Moriuchi, Nakai, Ikehara and Ōnishi.
const (
	// Nearness is the weight t: B wins only with t times A's frequency.
	Nearness = 3.5
	// shallowestClass is the least depth that a class is generalised to.
	shallowestClass = 3
	// fewestReliable is the sum of frequencies below which the paper gives no verdict.
	fewestReliable = 10
)

// Generalised is the class that stands for a noun in the paper's method, and
// how often the adjective modifies it. The class is nil for an unknown noun.
type Generalised struct {
	Class     *nounclass.Class
	Frequency int
}

// Generalise climbs from each noun's class to just below the class that the two share.
func (c *Case) Generalise() (a, b Generalised) {
	depth := shallowestClass
	if c.A.Class != nil && c.B.Class != nil {
		depth = max(depth, nounclass.Common(c.A.Class, c.B.Class).Depth+1)
	}
	climb := func(class *nounclass.Class) Generalised {
		if class == nil {
			return Generalised{}
		}
		return Generalised{class.Above(depth), c.withClass(class.Above(depth))}
	}
	a, b = climb(c.A.Class), climb(c.B.Class)
	if a.Class != nil && b.Class != nil && a.Class != b.Class {
		// Where one class holds the other, the wider keeps only the rest.
		switch nounclass.Common(a.Class, b.Class) {
		case a.Class:
			a.Frequency -= b.Frequency
		case b.Class:
			b.Frequency -= a.Frequency
		}
	}
	return a, b
}

// Paper applies the paper's method with the nearness weight t, and with or
// without its exception for places and times.
func (c *Case) Paper(t float64, exception bool) Verdict {
	a, b := c.Generalise()
	forA, forB := t*float64(a.Frequency), float64(b.Frequency)
	v := Verdict{
		ForB:  forB > 0 && forB >= forA && a.Class != b.Class,
		Sure:  a.Frequency+b.Frequency >= fewestReliable,
		Rules: []Rule{ClassFrequency},
	}
	// The paper has no probabilities: this is the winner's share of the weighted frequencies.
	v.Confidence = (max(forA, forB) + 1) / (forA + forB + 2)
	switch {
	case exception && (c.A.Relative || c.B.Relative):
		return Verdict{Confidence: 1, Sure: true, Rules: []Rule{PlaceOrTime}}
	case !v.ForB && b.Frequency >= a.Frequency:
		v.Rules = []Rule{Nearer}
	}
	return v
}
