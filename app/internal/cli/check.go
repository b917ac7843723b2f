package cli

import (
	"encoding/json"
	"fmt"
	"math"
	"strings"

	"eisaku/app/internal/home"
	"eisaku/app/internal/store"
	"eisaku/engine/check"
	"eisaku/resources/wording"
)

func checkCommand() command {
	return command{
		name:     "check",
		operands: "[FILE…]",
		summary:  wording.Text{JA: "英文の誤りを見つけ、直し方と理由を示す", EN: "find errors in English, with a fix and a reason for each"},
		define: func(options *optionSet) func(*invocation) error {
			sensitivity := options.sensitivity(
				"careful は確かなものだけ、thorough は自信のないものも示す", "careful shows only sure fixes; thorough shows doubtful ones too")
			paper, jsonl := options.paper(), options.jsonl()
			fix := options.toggle("fix", "修正後の文章を標準出力に書く", "write the corrected text to standard output")
			return func(call *invocation) error {
				if *fix && *jsonl {
					return wording.Errorf(nil, "--fix と --jsonl は同時に使えません。", "--fix and --jsonl cannot be used together.")
				}
				c, err := newChecking(call, check.Options{Sensitivity: check.Sensitivity(*sensitivity), Paper: *paper})
				switch {
				case err != nil:
					return err
				case *jsonl:
					return answerLines(call, c.answer)
				case *fix:
					return call.eachText(c.printFixed)
				}
				return c.printFindings()
			}
		},
	}
}

type checking struct {
	*invocation
	checker *check.Checker
	options check.Options
}

func newChecking(call *invocation, options check.Options) (checking, error) {
	library, err := call.library()
	if err != nil {
		return checking{}, err
	}
	dir, err := home.Dir()
	if err != nil {
		return checking{}, err
	}
	options.Words, err = store.Words(dir)
	return checking{call, check.New(library), options}, err
}

func (c checking) printFixed(_, text string) error {
	findings, err := c.checker.Check(c.ctx, text, c.options)
	if err == nil {
		fmt.Fprint(c.out, check.Apply(text, findings))
	}
	return err
}

func (c checking) printFindings() error {
	found := false
	err := c.eachText(func(name, text string) error {
		findings, err := c.checker.Check(c.ctx, text, c.options)
		line, lineStart, done := 1, 0, 0
		points := codePoints{text: text}
		for _, f := range findings {
			passed := text[done:f.Start]
			if breaks := strings.Count(passed, "\n"); breaks > 0 {
				line, lineStart = line+breaks, points.at(done+strings.LastIndexByte(passed, '\n')+1)
			}
			done, found = f.Start, true
			kind := f.Type.Name(c.lang)
			if f.Advice {
				kind = c.lang.Say("アドバイス", "Advice")
			}
			fmt.Fprintf(c.out, "%s:%d:%d: %s: %s\n    %s\n", name, line, points.at(f.Start)-lineStart+1, kind, c.describeFix(text, f), f.Reason.In(c.lang))
		}
		return err
	})
	if err == nil && found {
		return errFound
	}
	return err
}

func (c checking) describeFix(text string, f check.Finding) string {
	written, fixed := f.Preview(text, f.Replacement)
	described := fmt.Sprintf("“%s” → “%s”", written, fixed)
	for _, alternative := range f.Alternatives {
		_, fixed = f.Preview(text, alternative)
		described += c.lang.Sayf(" または “%s”", " or “%s”", fixed)
	}
	return described
}

type checkAnswer struct {
	ID     json.RawMessage `json:"id"`
	Edits  []checkEdit     `json:"edits"`
	Advice []checkEdit     `json:"advice"`
}

type checkEdit struct {
	Start        int        `json:"start"`
	End          int        `json:"end"`
	Replacement  string     `json:"replacement"`
	Type         check.Type `json:"type"`
	Confidence   float64    `json:"confidence"`
	Message      string     `json:"message"`
	Alternatives []string   `json:"alternatives"`
	Reason       string     `json:"reason"`
}

func (c checking) answer(id json.RawMessage, text string) (checkAnswer, error) {
	findings, err := c.checker.Check(c.ctx, text, c.options)
	answer := checkAnswer{id, []checkEdit{}, []checkEdit{}}
	points := codePoints{text: text}
	for _, f := range findings {
		edit := checkEdit{
			points.at(f.Start), points.at(f.End), f.Replacement, f.Type, math.Round(f.Confidence*1000) / 1000,
			f.Reason.In(c.lang), append([]string{}, f.Alternatives...), f.ReasonID,
		}
		if f.Advice {
			answer.Advice = append(answer.Advice, edit)
		} else {
			answer.Edits = append(answer.Edits, edit)
		}
	}
	return answer, err
}
