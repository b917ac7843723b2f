package check

import "eisaku/engine/internal/finding"

// Sensitivity trades missed errors against false alarms.
type Sensitivity string

// The sensitivities; the zero value means Balanced.
const (
	Careful  Sensitivity = "careful"
	Balanced Sensitivity = "balanced"
	Thorough Sensitivity = "thorough"
)

// Options steer one check. The zero value is the default checker.
type Options struct {
	Sensitivity Sensitivity
	Paper       bool     // use only the phrase-count method of Hirano, Hirate and Yamana
	Words       []string // the personal word list, never flagged as misspelt
	Before      string   // text that precedes the checked text: read for earlier mentions, not checked
}

func (s Sensitivity) leastConfidence() float64 {
	switch s {
	case Careful:
		return finding.Careful
	case Thorough:
		return finding.Thorough
	default:
		return finding.Balanced
	}
}
