package main

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/finding"
	"eisaku/engine/internal/rules"
	"eisaku/engine/train/internal/learner"
	"eisaku/engine/train/internal/prose"
	"eisaku/resources/provenance"
)

// tally counts one rule's or one set's proposals.
type tally struct {
	proposals, exact, touched, clean int
	confidence                       float64 // summed
}

type evaluation struct {
	analyzer *english.Analyzer
	set      *rules.Set
	dataDir  string
	list     bool
	byRule   map[string]*tally
}

// check returns what the default sensitivity would correct, advice aside.
func (e *evaluation) check(text string) []finding.Proposal {
	sentences := english.Split(text)
	for _, sentence := range sentences {
		e.analyzer.Tag(sentence)
	}
	return slices.DeleteFunc(e.set.Check(text, sentences), func(p finding.Proposal) bool { return p.Advice || p.Confidence < finding.Balanced })
}

func (e *evaluation) rule(p finding.Proposal) *tally {
	if e.byRule[p.Explanation.ID] == nil {
		e.byRule[p.Explanation.ID] = &tally{}
	}
	return e.byRule[p.Explanation.ID]
}

func (e *evaluation) learnerSet(name string) error {
	essays, err := learner.Read(e.dataDir, name)
	if err != nil {
		return err
	}
	var total tally
	words := 0
	for _, essay := range essays {
		words += essay.Words()
		for _, p := range e.check(essay.Text) {
			verdict := judge(essay, p)
			total.add(p, verdict)
			e.rule(p).add(p, verdict)
			if verdict != exact {
				e.show(string(verdict), essay.Text, p)
			}
		}
	}
	fmt.Printf("%-28s %7d words %5d proposals %5d exact %5d elsewise corrected %6.2f others per 1,000 words\n", name, words,
		total.proposals, total.exact, total.touched, 1000*float64(total.proposals-total.exact-total.touched)/float64(words))
	return nil
}

// cleanText reads a sample of about the same size from each file.
func (e *evaluation) cleanText(source prose.Source) error {
	const sample = 300_000
	words, alarms := 0, 0
	err := prose.Each(provenance.NewRecord(e.dataDir), []prose.Source{source}, func(_, text string) {
		if words > sample {
			return
		}
		words += len(strings.Fields(text))
		for _, p := range e.check(text) {
			alarms++
			e.rule(p).clean++
			e.show("clean", text, p)
		}
	})
	fmt.Printf("%-28s %7d words %5d proposals %6.2f per 1,000 words\n", source.Name, words, alarms, 1000*float64(alarms)/float64(words))
	return err
}

func (t *tally) add(p finding.Proposal, v verdict) {
	t.proposals++
	t.confidence += p.Confidence
	switch v {
	case exact:
		t.exact++
	case touched:
		t.touched++
	}
}

func (e *evaluation) show(label, text string, p finding.Proposal) {
	const context = 36
	if e.list {
		line := text[max(0, p.Start-context):p.Start] + "[" + text[p.Start:p.End] + "→" + p.Replacement + "]" + text[p.End:min(len(text), p.End+context)]
		fmt.Printf("%s\t%s\t%s\n", p.Explanation.ID, label, strings.ToValidUTF8(strings.ReplaceAll(line, "\n", "¶"), ""))
	}
}

func (e *evaluation) printRules() {
	fmt.Printf("\n%-38s %9s %6s %8s %10s %6s\n", "rule", "proposals", "exact", "elsewise", "confidence", "clean")
	for _, id := range slices.SortedFunc(maps.Keys(e.byRule), func(a, b string) int {
		return cmp.Or(e.byRule[b].proposals-e.byRule[a].proposals, strings.Compare(a, b))
	}) {
		t := e.byRule[id]
		n := float64(max(t.proposals, 1))
		fmt.Printf("%-38s %9d %6.2f %8.2f %10.2f %6d\n", id, t.proposals, float64(t.exact)/n, float64(t.touched)/n, t.confidence/n, t.clean)
	}
}
