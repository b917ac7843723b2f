package main

import (
	"strings"

	"eisaku/engine/internal/doi"
	"eisaku/engine/internal/english"
	"eisaku/engine/internal/gap"
	"eisaku/resources/provenance"
)

// source is a file of which every nth line is read.
type source struct {
	name  string
	every int
}

func sources() []source {
	return []source{
		{"parallel/tatoeba.tsv.xz", 4}, {"english/storybooks.txt.xz", 2}, {"english/openstax.txt.xz", 16},
		{"english/speeches.txt.xz", 12}, {"english/wikinews.txt.xz", 2}, {"english/blogs.txt.xz", 4},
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
	for _, from := range sources() {
		lines := 0
		err := record.Lines(from.name, func(line string) {
			if lines++; lines%from.every == 0 {
				text := line[strings.IndexByte(line, '\t')+1:]
				for _, s := range gap.Sentences(text, gap.Words(text)) {
					add(s)
				}
			}
		})
		if err != nil {
			return nil, err
		}
	}
	return corpus, nil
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
