// Package rules finds errors by patterns of words and tags. The rules and
// their wording are data; docs/rules.md tells how to write one.
package rules

import (
	"cmp"
	"slices"
	"sync"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/finding"
	"eisaku/engine/internal/reason/card"
	data "eisaku/resources/rules"
)

// Set is a loaded set of rules. It is safe for concurrent use.
type Set struct {
	rules      []*rule
	vocabulary vocabulary
	byWord     [][]*matchLine // by the id of the word that triggers them
	byTag      [len(pennTags)][]*matchLine
	kinds      []kindLine
}

// rule is one card: its wording, shared by one or more ways to find the error.
type rule struct {
	card.Place
	wording        card.Wording
	errorType      finding.Type
	advice, yields bool
	excepts        []pattern // silence a match that they overlap
	unlesses       []pattern // silence the rule in the whole sentence
	wrong, right   []sample
}

// sample is a sentence that the rule must mend, or with no fixed form must leave alone.
type sample struct {
	card.Place
	text, fixed string
}

// kindLine is a way of finding that is written in Go.
type kindLine struct {
	rule       *rule
	confidence float64
	kind       kind
}

var shipped = sync.OnceValues(func() (*Set, error) { return Load(data.Files()) })

// Shipped returns the built-in rules.
func Shipped() (*Set, error) { return shipped() }

// Check returns the proposals for text, in order and without overlap. The
// sentences must be those of text, tagged; they need not be parsed.
func (s *Set) Check(text string, sentences []english.Sentence) []finding.Proposal {
	return s.CheckAfter(nil, text, sentences)
}

// CheckAfter is Check for a text that follows a line ending in the tagged sentence before.
func (s *Set) CheckAfter(before []english.Token, text string, sentences []english.Sentence) []finding.Proposal {
	var all []finding.Proposal
	p := passage{Written: finding.Written{Text: text}, sentences: sentences, lineBefore: before}
	for p.index = range sentences {
		p.Tokens = sentences[p.index].Tokens
		if !p.isEnglish() {
			continue
		}
		p.cells = s.vocabulary.appendCells(p.cells[:0], p.Tokens)
		all = s.appendMatches(all, &p)
		for _, line := range s.kinds {
			for _, e := range line.kind.find(&p) {
				all = append(all, line.rule.explain(finding.Offer(text, e.fix), line.confidence, e.value, line.rule.wrong[0].fixed))
			}
		}
	}
	return withoutOverlaps(all)
}

func (s *Set) appendMatches(all []finding.Proposal, p *passage) []finding.Proposal {
	for at := range p.cells {
		c := &p.cells[at]
		for _, lines := range [...][]*matchLine{s.byWord[c.word], s.byTag[c.tag]} {
			for _, line := range lines {
				if !line.pattern.matchAround(p.cells, line.trigger, at, &p.match) {
					continue
				}
				if m := p.match; !line.rule.silenced(p.cells, m.from, m.to) {
					if proposal, ok := line.propose(p, &m); ok {
						all = append(all, proposal)
					}
				}
			}
		}
	}
	return all
}

func (r *rule) silenced(cells []cell, from, to int) bool {
	return slices.ContainsFunc(r.excepts, func(p pattern) bool { return p.overlaps(cells, from, to) }) ||
		slices.ContainsFunc(r.unlesses, func(p pattern) bool { return p.overlaps(cells, 0, len(cells)) })
}

func (r *rule) explain(p finding.Proposal, confidence float64, value func(string) string, example string) finding.Proposal {
	p.Type, p.Confidence, p.Advice, p.Yields, p.Explanation = r.errorType, confidence, r.advice, r.yields, r.wording.Fill(value)
	p.Explanation.Example = cmp.Or(r.wording.Example, example)
	return p
}
