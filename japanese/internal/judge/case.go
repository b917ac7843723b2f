// Package judge decides which noun an adjective modifies.
package judge

import (
	"eisaku/japanese"
	"eisaku/japanese/internal/logistic"
	"eisaku/japanese/internal/nounclass"
	"eisaku/japanese/internal/phrase"
	"eisaku/japanese/internal/tally"
	"eisaku/japanese/internal/vectors"
)

// Judge is the models and the counts. It is safe for concurrent use.
type Judge struct {
	Classes *nounclass.Tree
	Vectors vectors.Space
	Weights *logistic.Model
	Counts  tally.Counts
}

// Case is one choice between two nouns, with all that is known of them.
type Case struct {
	Adjective     phrase.Adjective
	A, B          Candidate
	Before, After japanese.Token
	row, totals   tally.Row
	vector        vectors.Vector
}

// Candidate is a noun that the adjective may modify.
type Candidate struct {
	phrase.Noun
	nounclass.Sense
	row    tally.Row
	vector vectors.Vector
	// owned is the place before の and this noun.
	owned vectors.Vector
}

// Case looks up the choice between p.Nouns[first] and the noun after it.
func (j *Judge) Case(p phrase.Phrase, first int) *Case {
	c := &Case{
		Adjective: p.Adjective, A: j.candidate(p.Nouns[first]), B: j.candidate(p.Nouns[first+1]), Before: p.Before, After: p.After,
		row: j.Counts.Row(tally.AdjectiveRow + p.Adjective.Key), totals: j.Counts.Row(tally.TotalRow),
		vector: j.Vectors[vectors.AfterAdjective+p.Adjective.Key],
	}
	if first+2 < len(p.Nouns) {
		c.After = japanese.Token{Surface: "の", POS: japanese.Particle}
	}
	return c
}

func (j *Judge) candidate(noun phrase.Noun) Candidate {
	return Candidate{
		Noun: noun, Sense: j.Classes.Of(noun), row: j.Counts.Row(tally.NounRow + noun.Key),
		vector: j.nounVector(noun), owned: j.Vectors[vectors.BeforeNo+noun.Key],
	}
}

// nounVector lets a rare name or number borrow the vector of a common one.
func (j *Judge) nounVector(noun phrase.Noun) vectors.Vector {
	if v, ok := j.Vectors[vectors.Noun+noun.Key]; ok {
		return v
	}
	switch {
	case noun.IsNumber():
		return j.Vectors[vectors.Noun+phrase.NumberKey]
	case noun.Last().Subdetail == "人名":
		return j.Vectors[vectors.Noun+phrase.PersonKey]
	}
	return ""
}

// Together is how often the adjective plainly modifies the noun in the corpus.
func (c *Case) Together(n Candidate) int { return c.row.Count(tally.WithNoun + n.Key) }

// WithCategory is how often the adjective modifies any noun of this noun's category.
func (c *Case) WithCategory(n Candidate) int { return c.row.Count(tally.WithCategory + n.Category) }

// Joined is how often the corpus has "A の B".
func (c *Case) Joined() int { return c.A.row.Count(tally.Owning + c.B.Key) }

// Apart is how often the corpus has "A の adjective + B", with any adjective.
func (c *Case) Apart() int { return c.A.row.Count(tally.OwningApart + c.B.Key) }

func (c *Case) withClass(class *nounclass.Class) int {
	if class == nil {
		return 0
	}
	return c.row.Count(tally.WithClass + class.ID)
}
