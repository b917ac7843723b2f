package main

import (
	"strings"

	"eisaku/engine/internal/doi"
	"eisaku/engine/internal/english"
	"eisaku/engine/internal/gap"
	"eisaku/engine/train/internal/prose"
	"eisaku/resources/provenance"
)

func sources() []prose.Source {
	return []prose.Source{
		prose.Pairs("tatoeba", 4), prose.Text("storybooks", 2), prose.Text("openstax", 16),
		prose.Text("speeches", 12), prose.Text("wikinews", 2), prose.Text("blogs", 4),
	}
}

// readCorpus gathers short sentences whole, and longer ones cut into chunks.
func readCorpus(record *provenance.Record, analyzer *english.Analyzer, model *gap.Model, heldOut []labelled) ([]doi.Divided, error) {
	const short, long, intermediate = 6, 40, 2
	seen := map[string]bool{}
	for _, line := range heldOut {
		for _, s := range line.sentences {
			seen[spelling(s)] = true
		}
	}
	var corpus []doi.Divided
	add := func(s gap.Sentence) {
		if s.Len() > long || seen[spelling(s)] {
			return
		}
		seen[spelling(s)] = true
		d := doi.Divided{Sentence: s}
		if s.Len() <= short {
			analyzer.Tag(english.Sentence{Tokens: s.Tokens})
		} else {
			s.Parse(analyzer)
			for _, cut := range model.Divide(gap.Describe(s, nil), nil) {
				if cut.Strength >= intermediate {
					d.Cuts = append(d.Cuts, cut.Before)
				}
			}
		}
		corpus = append(corpus, d)
	}
	err := prose.Each(record, sources(), func(_, text string) {
		for _, s := range gap.Sentences(text, gap.Words(text)) {
			add(s)
		}
	})
	return corpus, err
}

func spelling(s gap.Sentence) string {
	var letters strings.Builder
	for _, token := range s.Tokens {
		if token.Kind == english.Word {
			letters.WriteString(token.Lower)
		}
	}
	return letters.String()
}
