// Package lookup offers English for the Japanese parts of an English text.
// Offsets count bytes.
package lookup

import (
	"context"
	"strings"
	"sync"

	"eisaku/engine/corpus"
	"eisaku/engine/internal/compose"
	"eisaku/engine/internal/ngram"
	"eisaku/japanese"
)

const (
	mostCandidates = 8
	// A candidate is shown only if it has such a share of the best one's chance.
	leastShare      = 0.04
	leastGuessShare = 0.1 // if it was put together, and the best was found whole or the counts never show it
)

// Source says where a candidate came from.
type Source string

// The sources, surest first.
const (
	Corpus     Source = "corpus"     // seen whole in translated sentences
	Dictionary Source = "dictionary" // listed whole
	Pattern    Source = "pattern"    // a mined pattern with its slots filled
	Composed   Source = "composed"   // put together from its parts
)

// Candidate is English for a span, inflected for its place.
type Candidate struct {
	English  string
	Score    float64 // from 0 to 1; those of one span add up to 1 at most
	Source   Source
	Pairs    int    // sentence pairs that show it or its pattern; 0 if none does
	Uses     int    // occurrences in the English phrase counts; 0 for a rare or long phrase
	Pattern  string // such as "Xを守る → protect X", if Source is Pattern
	Spelling string // the usual spelling of the Japanese that it translates, if that was typed in kana or romaji
	Edit     Edit
}

// Edit puts a candidate into the text. It covers the span, adds the spaces
// that are missing, and reaches back over an "a" or "an" that must change.
type Edit struct {
	Start, End int
	Text       string
}

// Span is a run of Japanese and its English, best first.
type Span struct {
	Start, End int
	Japanese   string
	Candidates []Candidate
	Unknown    []string // if there is no candidate: the words that are not known
	// Piece marks a part of a run that was too long, or had an unknown word.
	// Its candidates are not fitted to the sentence.
	Piece bool
}

// Options choose how to look up. The zero value is the default.
type Options struct {
	Paper  bool // the method of Sakagami, Ma and Murata's section 2 alone
	Romaji bool // in a text with no kana or kanji, take words that can only be romaji for Japanese
}

// Finder looks phrases up in a library. It is safe for concurrent use.
type Finder struct {
	library  *corpus.Library
	counts   *ngram.Counts
	composer func() (*compose.Composer, error)
}

// New returns a finder. It loads nothing until it is given Japanese, so the
// error is nil for now.
func New(library *corpus.Library) (*Finder, error) {
	return &Finder{
		library: library, counts: ngram.New(library.Packs()),
		composer: sync.OnceValues(func() (*compose.Composer, error) { return newComposer(library) }),
	}, nil
}

// Spans finds and answers each run of Japanese in a text, in order.
func (f *Finder) Spans(ctx context.Context, text string, options Options) ([]Span, error) {
	runs := japaneseRuns(text)
	if len(runs) == 0 && options.Romaji && !options.Paper {
		runs = romajiRuns(text, f.counts)
	}
	return f.answer(ctx, text, runs, options)
}

func (f *Finder) answer(ctx context.Context, text string, runs []run, options Options) ([]Span, error) {
	if len(runs) == 0 {
		return nil, nil
	}
	composer, err := f.composer()
	if err != nil {
		return nil, err
	}
	var spans []Span
	// A later run sees the best English of the earlier ones.
	var before strings.Builder
	done := 0
	for _, run := range runs {
		before.WriteString(text[done:run.start])
		request := compose.Request{Before: before.String(), Japanese: text[run.start:run.end], After: text[run.end:], Kana: run.kana, Most: mostCandidates}
		var pieces []compose.Piece
		if options.Paper {
			pieces = append(pieces, composer.Paper(request))
		} else {
			pieces = composer.Compose(ctx, request)
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for _, piece := range pieces {
			spans = append(spans, newSpan(text, run, piece, options.Paper))
		}
		if done = run.start; len(pieces) == 1 && len(pieces[0].Candidates) > 0 {
			before.WriteString(" " + pieces[0].Candidates[0].English + " ")
			done = run.end
		}
	}
	return spans, nil
}

func newSpan(text string, in run, piece compose.Piece, keepAll bool) Span {
	span := Span{Start: in.start + piece.Start, End: in.start + piece.End, Unknown: piece.Unknown, Piece: piece.Partial}
	span.Japanese = text[span.Start:span.End]
	for _, c := range piece.Candidates {
		if !keepAll && !isWorthShowing(c, piece.Candidates[0]) {
			continue
		}
		span.Candidates = append(span.Candidates, Candidate{
			English: c.English, Score: c.Chance, Source: []Source{Corpus, Dictionary, Pattern, Composed}[c.Origin],
			Pairs: c.Count, Uses: c.Uses, Pattern: c.Pattern, Spelling: c.Spelling, Edit: newEdit(text, span.Start, span.End, c),
		})
	}
	return span
}

func isWorthShowing(c, best compose.Candidate) bool {
	if c.Origin >= compose.Patterned && (best.Origin < compose.Patterned || c.Uses == 0) {
		return c.Chance >= leastGuessShare*best.Chance
	}
	return c.Chance >= leastShare*best.Chance
}

// Reading gives the English of "adjective A の B" with the adjective on B or on
// A. It returns nothing if that reading cannot be composed.
func (f *Finder) Reading(ctx context.Context, adjective, a, b string, modifiesB bool) ([]Candidate, error) {
	text := adjective + a + "の" + b
	if !japanese.Contains(adjective + a + b) {
		return nil, nil
	}
	composer, err := f.composer()
	if err != nil {
		return nil, err
	}
	verdict := compose.Attachment{A: len(adjective), No: len(adjective + a), End: len(text)}
	if modifiesB {
		verdict.ToB = 1
	}
	pieces := composer.Compose(ctx, compose.Request{Japanese: text, Forced: []compose.Attachment{verdict}, Most: mostCandidates})
	if len(pieces) != 1 || pieces[0].Partial {
		return nil, ctx.Err()
	}
	return newSpan(text, run{end: len(text)}, pieces[0], false).Candidates, ctx.Err()
}
