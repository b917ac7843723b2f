package corrector

import (
	"math"

	"eisaku/engine/internal/finding"
)

// kind is a sort of edit that has its own calibration.
type kind uint8

const (
	noKind kind = iota
	missingArticle
	strayArticle
	wrongArticle
	number
	strayOrMissingPreposition
	wrongPreposition
	agreement
	verbForm
	missingComma
	misspelling
	otherWord
)

func (k kind) errorType() finding.Type {
	switch k {
	case missingArticle, strayArticle, wrongArticle:
		return finding.Article
	case number:
		return finding.Number
	case strayOrMissingPreposition, wrongPreposition:
		return finding.Preposition
	case agreement:
		return finding.Agreement
	case verbForm:
		return finding.VerbForm
	case misspelling:
		return finding.Spelling
	default:
		return finding.Other
	}
}

func (k kind) ofNoun() bool { return k.errorType() == finding.Article || k == number }

func (k kind) ofVerb() bool { return k == agreement || k == verbForm }

// threshold is the network's probability at which a teacher agrees with an
// edit about half the time. It is above one half because real sentences have
// fewer errors of these kinds than the training text, and more of other kinds.
func (k kind) threshold() float64 {
	switch k {
	case wrongArticle:
		return 0.76
	case strayOrMissingPreposition, otherWord:
		return 0.71
	case number:
		return 0.66
	case missingComma, agreement:
		return 0.54
	default:
		return 0.61
	}
}

// calibrated shifts and flattens the network's odds into the chance that a teacher would make the edit.
func (k kind) calibrated(p float64) float64 {
	const slope = 0.6
	return 1 - 1/(1+finding.Odds(finding.Balanced)*math.Pow(finding.Odds(min(p, 0.9999))/finding.Odds(k.threshold()), slope))
}
