package main

import (
	"slices"
	"strings"

	"eisaku/engine/internal/finding"
)

// corrected is a learner's text with a teacher's edits.
type corrected struct {
	Text  string
	Edits []teacherEdit
}

type teacherEdit struct {
	Start, End  int
	Replacement string
}

// verdict compares a proposal with what the teacher did.
type verdict string

const (
	exact     verdict = "exact"
	touched   verdict = "elsewise" // the teacher changed this place in another way
	untouched verdict = "untouched"
)

// countBytes turns the edits' offsets from code points into bytes.
func (c *corrected) countBytes() {
	var offsets []int
	for at := range c.Text {
		offsets = append(offsets, at)
	}
	offsets = append(offsets, len(c.Text))
	for i, e := range c.Edits {
		c.Edits[i].Start, c.Edits[i].End = offsets[e.Start], offsets[e.End]
	}
}

// judge calls a proposal exact if some run of the teacher's edits at that place gives the same text, spacing aside.
func (c *corrected) judge(p finding.Proposal) verdict {
	near := slices.DeleteFunc(slices.Clone(c.Edits), func(e teacherEdit) bool { return e.End < p.Start-1 || e.Start > p.End+1 })
	if len(near) == 0 {
		return untouched
	}
	from, to := min(p.Start, near[0].Start), max(p.End, near[len(near)-1].End)
	proposed := c.apply(from, to, []teacherEdit{{p.Start, p.End, p.Replacement}})
	for first := range near {
		for last := first; last < len(near); last++ {
			if c.apply(from, to, near[first:last+1]) == proposed {
				return exact
			}
		}
	}
	return touched
}

func (c *corrected) apply(from, to int, edits []teacherEdit) string {
	var text strings.Builder
	for _, e := range edits {
		text.WriteString(c.Text[from:e.Start] + e.Replacement)
		from = e.End
	}
	return strings.NewReplacer(" ", "", "’", "'").Replace(text.String() + c.Text[from:to])
}
