package main

import (
	"fmt"
	"slices"
	"time"

	"eisaku/engine/corpus"
	"eisaku/engine/internal/english"
	"eisaku/engine/internal/finding"
	"eisaku/engine/internal/ngram"
	"eisaku/engine/internal/spelling"
	"eisaku/engine/train/internal/learner"
)

type tally struct{ words, proposed, exact, unmarked, slips, fixed int }

func evaluate(library *corpus.Library, data, show string) error {
	speller := spelling.New(ngram.New(library.Packs()))
	var bands [5]struct{ proposed, exact int }
	fmt.Printf("%-12s %9s %9s %9s %9s %14s %9s\n", "Spelling", "proposed", "precision", "recall", "F0.5", "unmarked/1000", "words/s")
	for _, name := range []string{"fce-ja-dev", "fce-dev", "wi-dev", "native"} {
		essays, err := learner.Read(data, name)
		if err != nil {
			return err
		}
		var t tally
		var spent time.Duration
		for _, e := range essays {
			sentences, began := english.Split(e.Text), time.Now()
			proposals := speller.Check(sentences, nil)
			spent += time.Since(began)
			for _, p := range proposals {
				if band := &bands[int(p.Confidence*float64(len(bands)))]; name != "native" {
					if band.proposed++; slices.ContainsFunc(e.Edits, func(g learner.Edit) bool { return agrees(e, g, p) }) {
						band.exact++
					}
				}
			}
			t.add(e, slices.DeleteFunc(proposals, func(p finding.Proposal) bool { return p.Confidence < finding.Balanced }), name == show)
		}
		precision, recall := ratio(t.exact, t.proposed), ratio(t.fixed, t.slips)
		fmt.Printf("%-12s %9d %9.3f %9.3f %9.3f %14.2f %9.0f\n", name, t.proposed, precision, recall,
			1.25*precision*recall/max(0.25*precision+recall, 1e-9), 1000*ratio(t.unmarked, t.words), float64(t.words)/spent.Seconds())
	}
	for i, band := range bands[1:] {
		fmt.Printf("confidence %.1f to %.1f: %4d proposed, %.2f exact\n", float64(i+1)/5, float64(i+2)/5, band.proposed, ratio(band.exact, band.proposed))
	}
	return nil
}

func ratio(part, whole int) float64 { return float64(part) / float64(max(whole, 1)) }

// agrees reports whether the teacher's edit and the proposal give the same text.
func agrees(e learner.Essay, g learner.Edit, p finding.Proposal) bool {
	from, to := min(g.Start, p.Start), max(g.End, p.End)
	return g.Start <= p.End && p.Start <= g.End &&
		e.Edited(from, to, g) == e.Edited(from, to, learner.Edit{Start: p.Start, End: p.End, Replacement: p.Replacement})
}

// add counts a proposal as exact if it is any edit of the teacher's, and as unmarked if none touches it.
func (t *tally) add(e learner.Essay, proposals []finding.Proposal, list bool) {
	t.words += e.Words()
	for _, p := range proposals {
		t.proposed++
		touching := slices.IndexFunc(e.Edits, func(g learner.Edit) bool { return g.Start < p.End && p.Start < g.End })
		verdict := "unmarked"
		switch {
		case slices.ContainsFunc(e.Edits, func(g learner.Edit) bool { return agrees(e, g, p) }):
			t.exact++
			continue
		case touching < 0:
			t.unmarked++
		default:
			verdict = "not " + e.Edits[touching].Replacement
		}
		if list {
			fmt.Printf("  %s > %s %.2f: %s\n", e.Text[p.Start:p.End], p.Replacement, p.Confidence, verdict)
		}
	}
	for _, g := range e.Edits {
		if g.Type != string(finding.Spelling) {
			continue
		}
		if t.slips++; slices.ContainsFunc(proposals, func(p finding.Proposal) bool { return agrees(e, g, p) }) {
			t.fixed++
		} else if list && !slices.ContainsFunc(proposals, func(p finding.Proposal) bool { return g.Start < p.End && p.Start < g.End }) {
			fmt.Printf("  %s > %s: missed\n", e.Text[g.Start:g.End], g.Replacement)
		}
	}
}
