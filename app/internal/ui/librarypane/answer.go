package librarypane

import (
	"context"
	"slices"
	"strings"

	"eisaku/app/internal/ui/shell"
	"eisaku/engine/corpus"
	"eisaku/engine/lookup"
	"eisaku/japanese"
)

const (
	shownExamples = 12
	// illustrated is how many of the likeliest wordings get examples.
	illustrated = 3
)

// answer is what the library has for a query.
type answer struct {
	query    string
	counts   []corpus.PhraseCount
	refusal  error // why the query cannot be counted
	examples []illustration
	// spelt has the examples of what the query spells in romaji or kana.
	spelt []illustration
}

type illustration struct {
	phrase string
	corpus.Example
}

func answerTo(ctx context.Context, host *shell.Host, library *corpus.Library, query string) (answer, error) {
	a, phrases := answer{query: query}, []string{query}
	if !japanese.Contains(query) {
		a.counts, a.refusal = library.Phrase(query)
	}
	if len(a.counts) > 0 {
		phrases = nil
		for _, c := range a.counts {
			phrases = append(phrases, c.Phrase)
		}
	}
	a.examples = illustrate(library, phrases)
	if japanese.Contains(query) && len(a.examples) > 0 {
		return a, nil
	}
	finder, err := shell.Shared(host, lookup.New)
	if err != nil {
		return a, err
	}
	spans, err := finder.Spans(ctx, query, lookup.Options{Romaji: true})
	a.spelt = illustrate(library, spellings(spans, query))
	return a, err
}

// spellings lists the usual ways to write a query that is wholly romaji or kana.
func spellings(spans []lookup.Span, query string) (found []string) {
	if len(spans) != 1 || spans[0].Japanese != query {
		return nil
	}
	for _, c := range spans[0].Candidates {
		if c.Spelling != "" && !slices.Contains(found, c.Spelling) {
			found = append(found, c.Spelling)
		}
	}
	return found
}

func illustrate(library *corpus.Library, phrases []string) (found []illustration) {
	phrases = phrases[:min(len(phrases), illustrated)]
	for _, phrase := range phrases {
		for _, e := range library.Examples(phrase, shownExamples/len(phrases)) {
			found = append(found, illustration{phrase, e})
		}
	}
	return found
}

// isEnglish reports whether the corpus has the query as English.
func (a answer) isEnglish() bool {
	return len(a.examples) > 0 && !japanese.Contains(a.query) || len(a.counts) > 0 && a.counts[0].Count > 0
}

// speltAs lists the phrases that a.spelt illustrates.
func (a answer) speltAs() string {
	var phrases []string
	for _, e := range a.spelt {
		phrases = append(phrases, e.phrase)
	}
	return strings.Join(slices.Compact(phrases), "・")
}
