// Package nophrase says which noun the adjective of each adjective + A + の + B
// modifies, using the library's counts and the user's corrections.
package nophrase

import (
	"eisaku/engine/corpus"
	"eisaku/engine/internal/adjnoun"
	"eisaku/japanese"
	"eisaku/japanese/attach"
)

// Analyzer is safe for concurrent use.
type Analyzer struct {
	counts      *adjnoun.Counts
	corrections *corrections
}

// New returns an analyzer. It loads nothing until it is given Japanese.
func New(library *corpus.Library) *Analyzer {
	return &Analyzer{adjnoun.New(library.Packs()), newCorrections(library.Dir())}
}

// Options choose how a text is analysed. The zero value is the default.
type Options struct {
	// Paper asks for the method of Moriuchi et al. as published, which knows no corrections.
	Paper bool
}

// Analysis is what is found in a text. Offsets count its bytes.
type Analysis struct {
	Bunsetsu []japanese.Bunsetsu
	Phrases  []attach.Phrase
	// Unread says why the user's corrections could not be used, or is nil.
	Unread error
}

// Analyze finds and judges the phrases of a text.
func (a *Analyzer) Analyze(text string, options Options) (Analysis, error) {
	if !japanese.Contains(text) {
		return Analysis{Bunsetsu: japanese.Fields(text)}, nil
	}
	dictionary, err := japanese.Shipped()
	if err != nil {
		return Analysis{}, err
	}
	analysis := Analysis{Bunsetsu: dictionary.Bunsetsu(text)}
	how := attach.Options{Paper: options.Paper}
	if !options.Paper {
		var known verdicts
		known, analysis.Unread = a.corrections.read()
		how.Known = func(adjective, a, b string) (int, bool) {
			reading, ok := known[words{adjective, a, b}]
			return reading, ok
		}
	}
	if analysis.Phrases, err = attach.Find(text, analysis.Bunsetsu, a.counts, how); err != nil {
		return Analysis{}, err
	}
	return analysis, nil
}

// Correct keeps the user's choice among p.Readings, for wherever the same
// adjective, A and B turn up again.
func (a *Analyzer) Correct(p attach.Phrase, reading int) error {
	return a.corrections.update(func(known verdicts) { known[wordsOf(p)] = reading })
}

// Uncorrect takes a correction back.
func (a *Analyzer) Uncorrect(p attach.Phrase) error {
	return a.corrections.update(func(known verdicts) { delete(known, wordsOf(p)) })
}

func wordsOf(p attach.Phrase) words {
	return words{japanese.Normalize(p.Adjective.Text), japanese.Normalize(p.A.Text), japanese.Normalize(p.B.Text)}
}
