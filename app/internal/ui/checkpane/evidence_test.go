package checkpane

import (
	"strings"
	"testing"

	"eisaku/engine/check"
	"eisaku/resources/wording"
)

func TestCountsAgainstTheFixAreExplained(t *testing.T) {
	for written, want := range map[int]bool{5: true, 2: false} {
		evidence := &check.Evidence{Counts: []check.PhraseCount{{Count: written, Written: true}, {Count: 3, Fixed: true}, {Count: 9}}}
		if notes := strings.Join(evidenceNotes(evidence, wording.English), " "); strings.Contains(notes, "whole sentence") != want {
			t.Errorf("%d against 3: %q", written, notes)
		}
	}
}

func TestTheChartWordsAnEmptyPlaceAndKeepsEveryCount(t *testing.T) {
	f := showing(t, "I saw fox.")
	f.expectShown("(none)")
	f.expectShown("a foxes")
}
