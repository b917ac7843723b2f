package main

import (
	"fmt"
	"slices"

	"eisaku/engine/internal/articles"
)

// score tallies one method.
type score struct {
	nouns, corrupted, mended, wrong, unanswered, inTopThree int
	marked, markedRight                                     int // nouns whose form shows their countability
}

func (s *score) add(n noun, fromCorrupted, fromClean articles.Evidence) {
	candidates := fromCorrupted.Candidates()
	rank := slices.Index(candidates, n.right)
	s.nouns++
	s.corrupted += one(n.shown != n.right)
	s.mended += one(n.shown != n.right && rank == 0)
	s.wrong += one(rank != 0)
	s.unanswered += one(len(candidates) == 0)
	s.inTopThree += one(rank >= 0 && rank < 3)
	// "The" with a singular goes with both kinds of noun.
	if n.right != (articles.Class{Article: "the"}) {
		want := articles.Countable
		if n.right == (articles.Class{}) {
			want = articles.Uncountable
		}
		s.marked++
		s.markedRight += one(fromClean.Countability == want)
	}
}

func one(condition bool) int {
	if condition {
		return 1
	}
	return 0
}

// String reckons as the paper's tables do: every noun not given its right class counts against precision.
func (s score) String() string {
	share := func(part, whole int) float64 { return float64(part) / float64(max(whole, 1)) }
	recall, precision := share(s.mended, s.corrupted), share(s.mended, s.mended+s.wrong)
	return fmt.Sprintf("%d\t%.0f%%\t%.2f\t%.2f\t%.2f\t%.0f%%\t%.1f%%", s.nouns, 100*share(s.unanswered, s.nouns),
		recall, precision, share(2*s.mended, s.corrupted+s.mended+s.wrong), 100*share(s.inTopThree, s.nouns), 100*share(s.markedRight, s.marked))
}
