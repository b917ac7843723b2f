package main

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"strings"
	"text/tabwriter"

	"eisaku/engine/corpus"
	"eisaku/engine/internal/articles"
	"eisaku/engine/internal/english"
	"eisaku/engine/internal/ngram"
	"eisaku/engine/train/internal/learner"
	"eisaku/resources/provenance"
)

const testedLines = 1500

// eval repeats the paper's experiment on three kinds of text that the counts never saw.
func eval(library *corpus.Library, data string) error {
	analyzer, err := english.Shipped()
	if err != nil {
		return err
	}
	judge := articles.New(ngram.New(library.Packs()))
	record := provenance.NewRecord(data)
	everyday, everydayErr := heldOutEnglish(record)
	news, newsErr := correctedTexts(data, "native")
	technical, technicalErr := correctedTexts(data, "tetra-dev")
	if err := errors.Join(everydayErr, newsErr, technicalErr); err != nil {
		return err
	}
	table := tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "text\tmethod\tnouns\tno hits\trecall\tprecision\tF\tright in top 3\tcountability\tflagged when clean")
	for _, set := range []struct {
		name  string
		texts []string
		added string // as a user's corpus
	}{
		{"everyday", everyday, ""}, {"news", news, ""}, {"technical", technical, ""},
		{"technical, ACL added", technical, "english/acl-abstracts.txt.xz"},
	} {
		if err := addCorpus(library, record, set.added); err != nil {
			return err
		}
		x := experiment{analyzer: analyzer, judge: judge, random: rand.New(rand.NewPCG(1, 1))}
		sentences := english.Split(strings.Join(set.texts, "\n"))
		for _, s := range sentences[:min(len(sentences), testedLines)] {
			x.test(s)
		}
		fmt.Fprintf(table, "%s\tLapata\t%s\t\n", set.name, x.baseline)
		fmt.Fprintf(table, "%s\tcascade\t%s\t%d\n", set.name, x.cascade, x.falseAlarms)
		fmt.Fprintf(table, "%s\tcascade, sentence-initial\t%s\t\n", set.name, x.initial)
	}
	return table.Flush()
}

func addCorpus(library *corpus.Library, record *provenance.Record, name string) error {
	if name == "" {
		return nil
	}
	var text strings.Builder
	if err := record.Lines(name, func(line string) { fmt.Fprintln(&text, line) }); err != nil {
		return err
	}
	_, _, err := library.Add(context.Background(), corpus.Import{Paths: []string{"-"}, Input: strings.NewReader(text.String())})
	return err
}

// correctedTexts returns the texts of a learner set with the editors' corrections made.
func correctedTexts(data, name string) ([]string, error) {
	essays, err := learner.Read(data, name)
	var texts []string
	for _, e := range essays {
		texts = append(texts, e.Edited(0, len(e.Text), e.Edits...))
	}
	return texts, err
}
