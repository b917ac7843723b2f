package lookup

import (
	"context"
	"net/url"
	"slices"
	"strings"

	"eisaku/engine/corpus"
	"eisaku/engine/internal/ngram"
	"eisaku/japanese"
)

// Answer is all that can be said of a query. Any part may be empty.
type Answer struct {
	Spans    []Span
	Counts   []corpus.PhraseCount // of an English phrase, or of the wordings of `depend _` or `in/on the morning`
	Japanese []string             // for an English word or phrase, likeliest first
}

// Ask answers whatever was typed in a search box: a sentence with Japanese or
// romaji in it, a question about English wordings, or English to put into Japanese.
func (f *Finder) Ask(ctx context.Context, query string, options Options) (answer Answer, err error) {
	words := strings.Fields(query)
	if japanese.Contains(query) || len(words) == 0 {
		answer.Spans, err = f.Spans(ctx, query, options)
		return answer, err
	}
	if strings.ContainsAny(query, "_＿") || strings.ContainsAny(query, "/／") && len(words) <= ngram.MaxWords {
		answer.Counts, err = f.library.Phrase(query)
		return answer, err
	}
	if answer.Spans, err = f.Spans(ctx, query, options); err != nil || len(words) > ngram.MaxWords {
		return answer, err
	}
	composer, err := f.composer()
	if err != nil {
		return answer, err
	}
	const mostJapanese = 8
	answer.Japanese = composer.Japanese(query, mostJapanese)
	// A phrase too long to count still has its other answers.
	if counts, err := f.library.Phrase(query); err == nil && len(answer.Spans) == 0 {
		answer.Counts = slices.DeleteFunc(counts, func(c corpus.PhraseCount) bool { return c.Count == 0 })
	}
	if kana := japanese.FromRomaji(query); len(answer.Spans) == 0 && kana != nil && options.Romaji && !options.Paper {
		// "ame" and "sake" are words of both languages.
		start := strings.Index(query, words[0])
		whole := run{start, start + len(strings.TrimSpace(query)), kana}
		spans, err := f.answer(ctx, query, []run{whole}, options)
		answer.Spans = slices.DeleteFunc(spans, func(s Span) bool { return len(s.Candidates) == 0 || s.Candidates[0].Source == Composed })
		return answer, err
	}
	return answer, nil
}

// SearchURL is the address of a web search for exactly this phrase.
func SearchURL(phrase string) string {
	return "https://www.google.com/search?q=" + url.QueryEscape(`"`+strings.ReplaceAll(phrase, `"`, "")+`"`)
}
