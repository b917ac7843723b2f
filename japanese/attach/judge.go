package attach

import (
	"errors"
	"strings"
	"sync"

	"eisaku/japanese"
	"eisaku/japanese/internal/judge"
	"eisaku/japanese/internal/logistic"
	"eisaku/japanese/internal/nounclass"
	"eisaku/japanese/internal/phrase"
	"eisaku/japanese/internal/vectors"
	models "eisaku/resources/japanese"
)

var (
	shippedClasses = sync.OnceValues(func() (*nounclass.Tree, error) { return nounclass.Decode([]byte(models.Classes)) })
	shippedJudge   = sync.OnceValues(func() (judge.Judge, error) {
		classes, classesErr := shippedClasses()
		space, vectorsErr := vectors.Decode([]byte(models.Vectors))
		weights, weightsErr := logistic.Decode([]byte(models.Attachment))
		return judge.Judge{Classes: classes, Vectors: space, Weights: weights}, errors.Join(classesErr, vectorsErr, weightsErr)
	})
)

// Options choose how phrases are judged.
type Options struct {
	// Paper asks for the method of Moriuchi et al. as published.
	Paper bool
	// Known, if set, may overrule the verdict with the index of a reading. It
	// gets normalised words.
	Known func(adjective, a, b string) (reading int, known bool)
}

// Find returns the phrases of a text, given its bunsetsu. It is safe for
// concurrent use if counts is. The models are loaded for the first phrase.
func Find(text string, chunks []japanese.Bunsetsu, counts Counts, options Options) ([]Phrase, error) {
	var phrases []Phrase
	for len(chunks) > 0 {
		var line []japanese.Token
		line, chunks = nextLine(text, chunks)
		for _, found := range phrase.Find(line) {
			j, err := shippedJudge()
			if err != nil {
				return nil, err
			}
			j.Counts = counts
			phrases = append(phrases, hearing{&j, options, text, found}.verdict())
		}
	}
	return phrases, nil
}

// nextLine returns the tokens up to a line break or a full stop, or none if
// they have no の.
func nextLine(text string, chunks []japanese.Bunsetsu) (line []japanese.Token, rest []japanese.Bunsetsu) {
	end, length := 1, len(chunks[0].Tokens)
	for ; end < len(chunks); end++ {
		before := chunks[end-1]
		if strings.HasSuffix(text[:before.End], "。") || strings.ContainsAny(text[before.End:chunks[end].Start], "\n\r\t") {
			break
		}
		length += len(chunks[end].Tokens)
	}
	if strings.Contains(text[chunks[0].Start:chunks[end-1].End], "の") {
		line = make([]japanese.Token, 0, length)
		for _, chunk := range chunks[:end] {
			line = append(line, chunk.Tokens...)
		}
	}
	return line, chunks[end:]
}

// hearing is the judging of one phrase.
type hearing struct {
	judge   *judge.Judge
	options Options
	text    string
	found   phrase.Phrase
}

func (h hearing) span(start, end int) Span { return Span{h.text[start:end], start, end} }

func (h hearing) decide(c *judge.Case) judge.Verdict {
	if h.options.Paper {
		return c.Paper(judge.Nearness, true)
	}
	return h.judge.Decide(c)
}

func (h hearing) verdict() Phrase {
	cases := make([]*judge.Case, len(h.found.Nouns)-1) // of each noun and the next
	for i := range cases {
		cases[i] = h.judge.Case(h.found, i)
	}
	v := h.decide(cases[0])
	p := h.words()
	p.Head, p.Confidence, p.Evidence = A, v.Confidence, evidence(cases[0], v)
	p.Evidence.Paper = h.options.Paper
	for modified, probability := range h.probabilities(cases, v) {
		p.Readings = append(p.Readings, h.reading(p, cases, modified, probability))
		if v.ForB && (modified == 1 || modified > 1 && probability > p.Readings[p.Chosen].Probability) {
			p.Head, p.Chosen = B, modified
		}
	}
	p.Ambiguous = !v.Sure || !h.options.Paper && p.Readings[p.Chosen].Probability < judge.SureAbove
	if h.options.Known != nil {
		if reading, ok := h.options.Known(japanese.Normalize(p.Adjective.Text), japanese.Normalize(p.A.Text), japanese.Normalize(p.B.Text)); ok {
			p.Chosen = min(max(reading, 0), len(p.Readings)-1)
			p.Head, p.Confidence, p.Ambiguous, p.Corrected = p.Readings[p.Chosen].Head, 1, false, true
		}
	}
	return p
}

// words returns the phrase with no verdict on it.
func (h hearing) words() Phrase {
	adjective := h.found.Adjective
	p := Phrase{Adjective: h.span(adjective.Start(), adjective.End()), OwnSubject: adjective.Subject != ""}
	if len(adjective.Lead) > 0 {
		p.Lead = h.text[adjective.Lead[0].Start:adjective.Start()]
	}
	for _, noun := range h.found.Nouns {
		p.Chain = append(p.Chain, h.span(noun.Start(), noun.End()))
	}
	p.A, p.B = p.Chain[0], p.Chain[1]
	p.Span = h.span(p.Adjective.Start, p.B.End)
	return p
}

// probabilities lets the adjective go down the chain: at each noun it stops or
// passes on, by the same verdict as between A and B.
func (h hearing) probabilities(cases []*judge.Case, v judge.Verdict) []float64 {
	last := len(cases)
	shares, left := make([]float64, last+1), 1.0
	for i, c := range cases {
		if i > 0 {
			v = h.decide(c)
		}
		stops := v.Confidence
		if v.ForB {
			stops = 1 - v.Confidence
		}
		shares[i], left = left*stops, left*(1-stops)
	}
	shares[last] = left
	return shares
}

func evidence(c *judge.Case, v judge.Verdict) Evidence {
	describe := func(n judge.Candidate, g judge.Generalised) NounEvidence {
		e := NounEvidence{Word: n.Key, Count: c.Together(n), Category: n.Category, CategoryCount: c.WithCategory(n), ClassCount: g.Frequency}
		if g.Class != nil {
			e.Class = g.Class.Name
		}
		return e
	}
	a, b := c.Generalise()
	e := Evidence{A: describe(c.A, a), B: describe(c.B, b), Joined: c.Joined(), Apart: c.Apart()}
	for _, rule := range v.Rules {
		e.Rules = append(e.Rules, Rule(rule))
	}
	return e
}
