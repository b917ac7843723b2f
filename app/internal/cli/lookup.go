package cli

import (
	"encoding/json"
	"fmt"
	"math"
	"strings"

	"eisaku/engine/corpus"
	"eisaku/engine/lookup"
	"eisaku/resources/wording"
)

func lookupCommand() command {
	return command{
		name:     "lookup",
		operands: "[TEXT]",
		summary:  wording.Text{JA: "英文に混ぜた日本語（ローマ字も可）の英訳を探す", EN: "find English for the Japanese or romaji in a text"},
		define: func(options *optionSet) func(*invocation) error {
			paper, jsonl := options.paper(), options.jsonl()
			return func(call *invocation) error {
				library, err := call.library()
				if err != nil {
					return err
				}
				finder, err := lookup.New(library)
				if err != nil {
					return err
				}
				how := lookup.Options{Paper: *paper, Romaji: true}
				if *jsonl {
					return lookUpLines(call, finder, how)
				}
				return lookUpText(call, finder, how)
			}
		},
	}
}

func lookUpText(call *invocation, finder *lookup.Finder, how lookup.Options) error {
	text := strings.Join(call.operands, " ")
	if text == "" || text == "-" {
		var err error
		if text, err = call.read("-"); err != nil {
			return err
		}
	}
	answer, err := finder.Ask(call.ctx, text, how)
	if err != nil {
		return err
	}
	if len(answer.Spans)+len(answer.Counts)+len(answer.Japanese) == 0 {
		fmt.Fprintln(call.progress, call.lang.Say("日本語の部分も、当てはまる英語の語句も見つかりません。", "There is no Japanese to look up, and no such English phrase is known."))
	}
	if len(answer.Japanese) > 0 {
		fmt.Fprintf(call.out, "%s → %s\n", strings.TrimSpace(text), strings.Join(answer.Japanese, "、"))
	}
	printPhraseCounts(call, answer.Counts)
	for _, span := range answer.Spans {
		fmt.Fprintln(call.out, span.Japanese)
		if len(span.Candidates) == 0 {
			fmt.Fprintf(call.out, "  %s\n", span.Problem().In(call.lang))
		}
		for _, c := range span.Candidates {
			fmt.Fprintf(call.out, "  %3.0f%%  %s  [%s]\n", 100*c.Score, c.English, c.Provenance().In(call.lang))
		}
	}
	return nil
}

type lookupAnswer struct {
	ID    json.RawMessage `json:"id"`
	Spans []lookupSpan    `json:"spans"`
}

type lookupSpan struct {
	Start      int               `json:"start"`
	End        int               `json:"end"`
	Japanese   string            `json:"japanese"`
	Candidates []lookupCandidate `json:"candidates"`
	Unknown    []string          `json:"unknown"`
	Piece      bool              `json:"piece"`
}

type lookupCandidate struct {
	English string        `json:"english"` // with the spaces that the text lacks
	Score   float64       `json:"score"`
	Source  lookup.Source `json:"source"`
	Pairs   int           `json:"pairs"`
	Edit    lookupEdit    `json:"edit"`
}

type lookupEdit struct {
	Start       int    `json:"start"`
	End         int    `json:"end"`
	Replacement string `json:"replacement"`
}

func lookUpLines(call *invocation, finder *lookup.Finder, how lookup.Options) error {
	return answerLines(call, func(id json.RawMessage, text string) (lookupAnswer, error) {
		spans, err := finder.Spans(call.ctx, text, how)
		answer, points := lookupAnswer{ID: id, Spans: []lookupSpan{}}, codePoints{text: text}
		for _, span := range spans {
			written := lookupSpan{
				Start: points.at(span.Start), End: points.at(span.End), Japanese: span.Japanese,
				Candidates: []lookupCandidate{}, Unknown: append([]string{}, span.Unknown...), Piece: span.Piece,
			}
			for _, c := range span.Candidates {
				written.Candidates = append(written.Candidates, lookupCandidate{
					English: lookup.Spaced(text, span.Start, span.End, c.English), Score: math.Round(c.Score*1e4) / 1e4, Source: c.Source, Pairs: c.Pairs,
					Edit: lookupEdit{points.at(c.Edit.Start), points.at(c.Edit.End), c.Edit.Text},
				})
			}
			answer.Spans = append(answer.Spans, written)
		}
		return answer, err
	})
}

func printPhraseCounts(call *invocation, counts []corpus.PhraseCount) {
	for _, c := range counts {
		fmt.Fprintf(call.out, "%8d  %5.1f%%  %s\n", c.Count, 100*c.Share, c.Phrase)
	}
}
