package cli

import (
	"encoding/json"
	"fmt"
	"math"
	"strings"
	"sync"

	"eisaku/engine/nophrase"
	"eisaku/japanese/attach"
	"eisaku/resources/wording"
)

type noAnswer struct {
	ID       json.RawMessage `json:"id"`
	Bunsetsu []string        `json:"bunsetsu"`
	Phrases  []noPhrase      `json:"phrases"`
}

type noPhrase struct {
	Start      int         `json:"start"`
	End        int         `json:"end"`
	Adjective  string      `json:"adjective"`
	A          string      `json:"a"`
	B          string      `json:"b"`
	Head       attach.Head `json:"head"`
	Confidence float64     `json:"confidence"`
	Ambiguous  bool        `json:"ambiguous"`
	Corrected  bool        `json:"corrected"`
	Bracketing string      `json:"bracketing"`
	Rewording  string      `json:"rewording"`
}

func noCommand() command {
	return command{
		name: "no", operands: "[FILE…]",
		summary: wording.Text{JA: "日本語を文節に分け、形容詞がかかる名詞を示す", EN: "show the bunsetsu, and the noun that each adjective modifies"},
		define: func(options *optionSet) func(*invocation) error {
			paper, jsonl := options.paper(), options.jsonl()
			explain := options.toggle("explain", "判定の理由と頻度も表示する", "also show the reasons and the counts")
			return func(call *invocation) error {
				library, err := call.library()
				if err != nil {
					return err
				}
				run := &noRun{call: call, analyzer: nophrase.New(library), options: nophrase.Options{Paper: *paper}, explain: *explain}
				if *jsonl {
					return answerLines(call, run.answer)
				}
				return call.eachText(run.print)
			}
		},
	}
}

type noRun struct {
	call     *invocation
	analyzer *nophrase.Analyzer
	options  nophrase.Options
	explain  bool
	warning  sync.Once
}

func (r *noRun) analyze(text string) (nophrase.Analysis, error) {
	analysis, err := r.analyzer.Analyze(text, r.options)
	if analysis.Unread != nil {
		r.warning.Do(func() {
			lang := r.call.lang
			fmt.Fprintln(r.call.progress, lang.Say("保存した訂正を使わずに判定します。", "Going on without your corrections. ")+lang.Explain(analysis.Unread))
		})
	}
	return analysis, err
}

func (r *noRun) answer(id json.RawMessage, text string) (noAnswer, error) {
	analysis, err := r.analyze(text)
	answer := noAnswer{ID: id, Bunsetsu: make([]string, len(analysis.Bunsetsu)), Phrases: make([]noPhrase, len(analysis.Phrases))}
	for i, chunk := range analysis.Bunsetsu {
		answer.Bunsetsu[i] = text[chunk.Start:chunk.End]
	}
	points := codePoints{text: text}
	for i, p := range analysis.Phrases {
		answer.Phrases[i] = noPhrase{
			Start: points.at(p.Start), End: points.at(p.End), Adjective: p.Adjective.Text, A: p.A.Text, B: p.B.Text,
			Head: p.Head, Confidence: math.Round(p.Confidence*1000) / 1000, Ambiguous: p.Ambiguous, Corrected: p.Corrected,
			Bracketing: p.Readings[p.Chosen].Bracketing, Rewording: p.Readings[p.Chosen].Rewording,
		}
	}
	return answer, err
}

// print takes a line at a time, so that a long text is never held as tokens.
func (r *noRun) print(name, text string) error {
	if len(r.call.files()) > 1 {
		fmt.Fprintf(r.call.out, "==> %s <==\n", name)
	}
	found := false
	for line := range strings.Lines(text) {
		if err := r.call.ctx.Err(); err != nil {
			return err
		}
		analysis, err := r.analyze(line)
		if err != nil {
			return err
		}
		r.printLine(line, analysis)
		found = found || len(analysis.Phrases) > 0
	}
	if found {
		return nil
	}
	// The note goes to another stream, and must come after the results.
	if err := r.call.out.Flush(); err != nil {
		return err
	}
	fmt.Fprintln(r.call.progress, nophrase.NothingFound(text).In(r.call.lang))
	return nil
}

func (r *noRun) printLine(line string, analysis nophrase.Analysis) {
	out, lang := r.call.out, r.call.lang
	chunks := make([]string, len(analysis.Bunsetsu))
	for i, chunk := range analysis.Bunsetsu {
		chunks[i] = line[chunk.Start:chunk.End]
	}
	fmt.Fprintln(out, strings.Join(chunks, " | "))
	for _, p := range analysis.Phrases {
		fmt.Fprintf(out, "  %s: %s\n", p.Text, nophrase.Verdict(p).In(lang))
		for _, i := range nophrase.Offered(p) {
			reading, mark := p.Readings[i], " "
			if i == p.Chosen {
				mark = "*"
			}
			fmt.Fprintf(out, "   %s %3d%%  %s → %s\n", mark, nophrase.Percent(reading), reading.Bracketing, reading.Rewording)
		}
		var notes []wording.Text
		if r.explain || p.Corrected {
			notes = nophrase.Reasons(p)
		}
		if r.explain {
			notes = append(notes, nophrase.Counts(p)...)
		}
		for _, note := range notes {
			fmt.Fprintln(out, "     - "+note.In(lang))
		}
	}
}
