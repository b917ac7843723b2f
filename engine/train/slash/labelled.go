package main

import (
	"embed"
	"io/fs"
	"strings"

	"eisaku/engine/internal/doi"
	"eisaku/engine/internal/english"
	"eisaku/engine/internal/gap"
	"eisaku/resources/provenance"
)

// Sentences written and divided by a language model: /3 marks a cut at every
// level, /2 for intermediate and beginner readers, /1 for beginners only.
//
//go:embed labelled/*.txt
var ownFiles embed.FS

// labelled is one line of such a file, parsed.
type labelled struct {
	text      string
	sentences []gap.Sentence // nearly always one
	strengths []int          // of the cut before each word
}

func readLabelled(record *provenance.Record, analyzer *english.Analyzer) (own, shared []labelled, err error) {
	names, err := fs.Glob(ownFiles, "labelled/*.txt")
	if err != nil {
		return nil, nil, err
	}
	for _, name := range names {
		file, err := ownFiles.ReadFile(name)
		if err != nil {
			return nil, nil, err
		}
		for line := range strings.Lines(string(file)) {
			own = append(own, parseLabelled(line, analyzer))
		}
	}
	err = record.Lines("slash/levels-model-labelled.txt", func(line string) {
		shared = append(shared, parseLabelled(line, analyzer))
	})
	return own, shared, err
}

func parseLabelled(line string, analyzer *english.Analyzer) labelled {
	var l labelled
	strengthAt := map[int]int{}
	for field := range strings.FieldsSeq(line) {
		if len(field) == 2 && field[0] == '/' {
			strengthAt[len(l.text)] = int(field[1] - '0')
		} else {
			l.text += field + " "
		}
	}
	words := gap.Words(l.text)
	for _, word := range words {
		l.strengths = append(l.strengths, strengthAt[word.Start])
	}
	l.sentences = gap.Sentences(l.text, words)
	for _, s := range l.sentences {
		s.Parse(analyzer)
	}
	return l
}

// describe makes training examples. Paper may be nil.
func describe(lines []labelled, paper *doi.Model) (examples []gap.Example) {
	for _, line := range lines {
		for _, s := range line.sentences {
			var measures []gap.Measure
			if paper != nil {
				measures = paper.Measures(s)
			}
			examples = append(examples, gap.Example{Gaps: gap.Describe(s, measures), Strengths: line.strengths[s.First:][:s.Len()]})
		}
	}
	return examples
}
