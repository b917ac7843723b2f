package rules

import (
	"cmp"
	"slices"

	"eisaku/engine/internal/finding"
)

// prevails chooses between proposals that collide. A likely edit that rewrites
// all of the other wins, or else "an useful advice" would first become "a useful advice".
func prevails(a, b *finding.Proposal) bool {
	const likely = 0.5
	covers := func(a, b *finding.Proposal) bool {
		return !a.Advice && a.Confidence >= likely && a.Start <= b.Start && a.End >= b.End && a.End-a.Start > b.End-b.Start
	}
	if a.Yields != b.Yields {
		return b.Yields
	}
	if a.Yields && a.Advice != b.Advice {
		return b.Advice
	}
	return covers(a, b) || !covers(b, a) && a.Confidence > b.Confidence
}

func withoutOverlaps(all []finding.Proposal) []finding.Proposal {
	slices.SortStableFunc(all, func(a, b finding.Proposal) int { return cmp.Or(a.Start-b.Start, a.End-b.End) })
	kept := all[:0]
	for _, next := range all {
		if len(kept) == 0 {
			kept = append(kept, next)
			continue
		}
		switch last := &kept[len(kept)-1]; {
		case next.Start >= last.End && next.Start != last.Start:
			kept = append(kept, next)
		case prevails(&next, last):
			*last = next
		}
	}
	return kept
}
