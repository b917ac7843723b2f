package judge

import (
	"math"
	"unicode/utf8"

	"eisaku/japanese"
	"eisaku/japanese/internal/logistic"
	"eisaku/japanese/internal/nounclass"
	"eisaku/japanese/internal/tally"
	"eisaku/japanese/internal/vectors"
)

// features gathers one group of features. A feature's size also sets how
// freely its weight may grow, since all weights are penalised alike.
type features struct {
	group logistic.ID
	list  []logistic.Feature
}

func newFeatures(group string) *features {
	return &features{logistic.Name(group), make([]logistic.Feature, 0, 96)}
}

func (f *features) add(value float64, name ...string) {
	id := f.group
	for _, part := range name {
		id = id.And(logistic.Name(part))
	}
	f.list = append(f.list, logistic.Feature{ID: id, Value: float32(value)})
}

func (f *features) addIf(holds bool, name string) {
	if holds {
		f.add(2.5, name)
	}
}

// addVector adds the product of two vectors component by component, or a alone if b is empty.
func (f *features) addVector(scale float32, name string, a, b vectors.Vector) {
	id := f.group.And(logistic.Name(name))
	for i := range len(a) {
		value := scale * a.At(i)
		if b != "" {
			value *= b.At(i)
		}
		f.list = append(f.list, logistic.Feature{ID: id.And(logistic.ID(i)), Value: value})
	}
}

func (c *Case) describe() (groups [ruleCount][]logistic.Feature) {
	nearer := newFeatures("nearer")
	nearer.add(2)
	groups[Nearer] = nearer.list
	groups[Association] = append(c.association("with A", c.A, tally.WithA), c.association("with B", c.B, tally.WithB)...)
	groups[NatureOfA] = c.A.nature("A")
	groups[NatureOfB] = c.B.nature("B")
	groups[Cohesion] = c.cohesion()
	groups[Setting] = c.setting()
	return groups
}

func logCount(count int) float64 { return math.Log1p(float64(count)) }

// surprise is the log ratio of a count to the count that chance would give,
// drawn towards zero when both are small.
func surprise(count int, expected float64) float64 {
	return math.Log((float64(count) + 0.3) / (expected + 0.3))
}

// association describes how well the adjective goes with one noun.
func (c *Case) association(group string, n Candidate, position string) []logistic.Feature {
	f := newFeatures(group)
	share := float64(c.row.Count(tally.Total)) / float64(c.totals.Count(tally.Total)+1)
	together := c.Together(n)
	f.add(logCount(together)/2, "count")
	f.add(surprise(together, share*float64(n.row.Count(tally.Modified))), "word")
	if n.Class != nil {
		lift := func(column string) float64 {
			return surprise(c.row.Count(column), share*float64(c.totals.Count(column)))
		}
		f.add(lift(tally.WithCategory+n.Category), "category")
		f.add(lift(tally.WithClass+n.Class.ID), "class")
		f.add(lift(tally.WithClass+n.Class.Above(4).ID), "wide class")
		f.add(lift(tally.WithClass+n.Class.Above(6).ID), "middle class")
	}
	if product, known := vectors.Dot(c.vector, n.vector); known {
		const typical = -1.5
		f.add(float64(product-typical)/2, "vectors")
		f.addVector(0.3, "components", c.vector, n.vector)
	}
	// A noun that keeps turning up on one side of the adjective's ambiguous phrases is its head there.
	inPhrases := c.row.Count(position + n.Key)
	f.add(logCount(inPhrases)/2, "count in phrases")
	f.add(surprise(inPhrases, share*float64(n.row.Count(position))), "word in phrases")
	f.add(logCount(c.row.Count(tally.AfterOwner+n.Key))/2, "before the adjective")
	f.add(1.2, "adjective and category", c.Adjective.Key, n.Category)
	f.add(1, "kind and category", c.Adjective.Kind, n.Category)
	return f.list
}

// nature describes a noun by itself: does it take adjectives, or pass them on?
func (n Candidate) nature(group string) []logistic.Feature {
	f := newFeatures(group)
	core := n.Core()
	last := core[len(core)-1]
	lastLetter, _ := utf8.DecodeLastRuneInString(last.Surface)
	f.add(2.5, "key", n.Key)
	f.add(1.5, "letter", string(lastLetter))
	f.add(2, "tag", string(last.POS), last.Detail, last.Subdetail)
	f.add(1.2, "first tag", string(core[0].POS), core[0].Detail, core[0].Subdetail)
	f.add(1.8, "category", n.Category)
	f.addIf(n.Relative, "relative")
	f.addIf(n.IsNumber(), "number")
	f.addIf(len(core) > 1, "compound")
	f.addIf(len(core) < len(n.Tokens), "people")
	f.add(math.Log(float64(utf8.RuneCountInString(n.Text()))/2), "length")
	addAncestors(f, n.Class)
	f.addVector(0.5, "vector", n.vector, "")
	f.addVector(0.3, "owned vector", n.owned, "")
	// Each rate is measured from about its usual value, so that a noun with no counts adds nothing.
	rate := func(part, whole string, usual float64) {
		f.add(math.Log((float64(n.row.Count(part))+usual*10)/(float64(n.row.Count(whole))+10)/usual), "rate", part, whole)
	}
	rate(tally.Modified, tally.Total, 0.1)
	rate(tally.Owning, tally.Total, 0.17)
	rate(tally.Owned, tally.Total, 0.17)
	rate(tally.WithA, tally.Owning, 0.08)
	rate(tally.OwningApart, tally.Owning, 0.05)
	rate(tally.WithB, tally.Owned, 0.08)
	rate(tally.OwnedApart, tally.Owned, 0.05)
	f.add(logCount(n.row.Count(tally.Total))/4-1.5, "frequency")
	return f.list
}

func addAncestors(f *features, class *nounclass.Class) {
	for ; class != nil && class.Depth > 2; class = class.Parent {
		f.add(0.9, "class", class.ID)
	}
}

func (c *Case) cohesion() []logistic.Feature {
	f := newFeatures("cohesion")
	const mentionsPerOwner = 1.5 // roughly, the corpus's "A の B" for each modified noun
	chance := float64(c.A.row.Count(tally.Owning)) * float64(c.B.row.Count(tally.Owned)) / (mentionsPerOwner * float64(c.totals.Count(tally.Total)+1))
	f.add(logCount(c.Joined())/2, "joined")
	f.add(surprise(c.Joined(), chance)/2, "joined beyond chance")
	f.add(logCount(c.Apart()), "apart")
	if product, known := vectors.Dot(c.A.vector, c.B.owned); known {
		f.add(float64(product+1)/2, "vectors")
		f.addVector(0.3, "components", c.A.vector, c.B.owned)
	}
	if c.A.vector != "" && c.B.vector != "" {
		f.addVector(0.3, "likeness", c.A.vector, c.B.vector)
	}
	f.add(1.2, "categories", c.A.Category, c.B.Category)
	f.add(1, "tags", c.A.Last().Detail, c.B.Last().Detail)
	return f.list
}

func (c *Case) setting() []logistic.Feature {
	f := newFeatures("setting")
	f.add(1.8, "adjective", c.Adjective.Key)
	f.add(1.8, "kind", c.Adjective.Kind)
	f.addVector(0.3, "vector", c.vector, "")
	f.add(surprise(c.row.Count(tally.Phrases), 0.14*float64(c.row.Count(tally.Total))), "in phrases")
	f.addIf(c.Adjective.Subject != "", "own subject")
	f.addIf(len(c.Adjective.Lead) > 0, "lead")
	f.add(1, "before", neighbour(c.Before))
	f.add(1, "after", neighbour(c.After))
	return f.list
}

func neighbour(t japanese.Token) string {
	if t.POS == japanese.Particle || t.POS == japanese.Auxiliary {
		return t.Surface
	}
	return string(t.POS)
}
