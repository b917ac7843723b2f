package pdf

import (
	"math"
	"regexp"
	"slices"
)

// Shares of a page's height, from its top or bottom.
const (
	narrowMargin = 0.09
	wideMargin   = 0.16
)

var (
	pageNumber = regexp.MustCompile(`(?i)^[-–—(\s]*(?:p\.|page)?\s*\d{1,4}(?:\s*(?:/|of)\s*\d{1,4})?[-–—)\s]*$`)
	digits     = regexp.MustCompile(`\d+`)
)

// runningLines returns a test for the page numbers, heads and feet of these pages.
func runningLines(pages []page) func(page, line) bool {
	key := func(l line) string { return digits.ReplaceAllString(l.text, "0") }
	repeats := map[string]int{}
	for _, p := range pages {
		for _, l := range p.lines {
			if p.fromEdge(l) < wideMargin {
				repeats[key(l)]++
			}
		}
	}
	return func(p page, l line) bool {
		switch edge := p.fromEdge(l); {
		case edge >= wideMargin:
			return false
		case edge < narrowMargin || p.standsApart(l):
			return pageNumber.MatchString(l.text) || repeats[key(l)] >= max(2, len(pages)/3)
		}
		return repeats[key(l)] > max(2, len(pages)/2) // it touches the body, so more proof is needed
	}
}

func (p page) fromEdge(l line) float64 { return min(l.bottom, p.height-l.bottom) / p.height }

// standsApart reports whether l is the outermost line, with a gap between it and the body.
func (p page) standsApart(l line) bool {
	outwards := math.Copysign(1, l.bottom-p.height/2)
	return !slices.ContainsFunc(p.lines, func(other line) bool {
		beyond := (other.bottom - l.bottom) * outwards / l.height // in lines
		return beyond > 0.5 || -1.5 < beyond && beyond < -0.5
	})
}
