package main

import (
	"slices"
	"strings"

	"eisaku/engine/internal/finding"
	"eisaku/engine/train/internal/learner"
)

// verdict compares a proposal with what the teacher did.
type verdict string

const (
	exact     verdict = "exact"
	touched   verdict = "elsewise" // the teacher changed this place in another way
	untouched verdict = "untouched"
)

// judge calls a proposal exact if some run of the teacher's edits at that place gives the same text, spacing aside.
func judge(essay learner.Essay, p finding.Proposal) verdict {
	near := slices.DeleteFunc(slices.Clone(essay.Edits), func(e learner.Edit) bool { return e.End < p.Start-1 || e.Start > p.End+1 })
	if len(near) == 0 {
		return untouched
	}
	from, to := min(p.Start, near[0].Start), max(p.End, near[len(near)-1].End)
	plain := strings.NewReplacer(" ", "", "’", "'").Replace
	proposed := plain(essay.Edited(from, to, learner.Edit{Start: p.Start, End: p.End, Replacement: p.Replacement}))
	for first := range near {
		for last := first; last < len(near); last++ {
			if plain(essay.Edited(from, to, near[first:last+1]...)) == proposed {
				return exact
			}
		}
	}
	return touched
}
