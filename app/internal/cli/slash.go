package cli

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"eisaku/app/internal/home"
	"eisaku/engine/slash"
	"eisaku/resources/wording"
)

// divisionOptions are those that slash and handout share.
type divisionOptions struct {
	level                    *string
	paper, endMarks, noStyle *bool
}

func defineDivision(options *optionSet) divisionOptions {
	return divisionOptions{
		level: options.choice("level", "", choiceNames(slash.Levels()),
			"読み手のレベル（既定は intermediate、レッスンでは保存したレベル）", "the reader's level (default: intermediate, or a lesson's own)"),
		paper:    options.paper(),
		endMarks: options.toggle("end-marks", "文末に // を付ける", "put // at the end of each sentence"),
		noStyle:  options.toggle("no-style", "学習した区切り方を使わない", "do not apply the style that has been learnt"),
	}
}

func choiceNames[Choice ~string](choices []Choice) (names []string) {
	for _, choice := range choices {
		names = append(names, string(choice))
	}
	return names
}

func openSlashStyle() (*slash.Style, error) {
	dir, err := home.Dir()
	if err != nil {
		return nil, err
	}
	return slash.OpenStyle(dir)
}

// divider goes on without a style that cannot be read, and says so.
func (o divisionOptions) divider(call *invocation) slash.Divider {
	divider := slash.Divider{Paper: *o.paper}
	if !*o.noStyle {
		var err error
		if divider.Style, err = openSlashStyle(); err != nil {
			fmt.Fprintln(call.progress, "eisaku: "+call.lang.Explain(err), call.lang.Say("学習した区切り方は使いません。", "The learnt style is not applied."))
		}
	}
	return divider
}

// lesson opens a lesson file, or divides any other.
func (o divisionOptions) lesson(call *invocation, divider slash.Divider, name string, findTitle bool) (lesson slash.Lesson, err error) {
	if slash.IsLesson(name) {
		if lesson, err = slash.OpenLesson(name); err != nil {
			return lesson, err
		}
		if lesson = o.adjusted(lesson); !divider.Paper {
			return lesson, nil
		}
		return divider.Redivide(call.ctx, lesson)
	}
	text, err := call.read(name)
	if err != nil {
		return lesson, err
	}
	if findTitle {
		lesson.Title, text = slash.SplitTitle(text)
	}
	return divider.Revise(call.ctx, o.adjusted(lesson), text)
}

func (o divisionOptions) adjusted(lesson slash.Lesson) slash.Lesson {
	lesson.Level, lesson.EndMarks = cmp.Or(slash.Level(*o.level), lesson.Level), lesson.EndMarks || *o.endMarks
	return lesson
}

func slashCommand() command {
	return command{
		name: "slash", operands: "[FILE…]",
		summary: wording.Text{JA: "英文にスラッシュを入れる", EN: "divide English for slash reading"},
		define: func(options *optionSet) func(*invocation) error {
			division, jsonl := defineDivision(options), options.jsonl()
			reasons := options.toggle("reasons", "1 行に 1 チャンクずつ、区切った理由を添えて表示する", "print a chunk a line, with the reason for its slash")
			learn := options.toggle("learn", "スラッシュ入りの文章やレッスンから区切り方を学習する", "learn a style from slashed text or lessons")
			forget := options.toggle("forget", "学習した区切り方を消去する", "forget the style that has been learnt")
			return func(call *invocation) error {
				if *learn || *forget {
					return changeSlashStyle(call, division, *learn, *forget)
				}
				divider := division.divider(call)
				if *jsonl {
					return answerChunks(call, divider, slash.Level(*division.level))
				}
				divider.Brief = true
				for _, name := range call.files() {
					lesson, err := division.lesson(call, divider, name, false)
					if err != nil {
						return err
					}
					printSlashed(call, lesson, *reasons)
				}
				return nil
			}
		},
	}
}

func answerChunks(call *invocation, divider slash.Divider, level slash.Level) error {
	type answer struct {
		ID     json.RawMessage `json:"id"`
		Chunks []string        `json:"chunks"`
	}
	return answerLines(call, func(id json.RawMessage, text string) (answer, error) {
		chunks, err := divider.Chunks(call.ctx, text, level)
		return answer{id, chunks}, err
	})
}

func printSlashed(call *invocation, lesson slash.Lesson, reasons bool) {
	if reasons {
		for _, chunk := range lesson.Chunks() {
			fmt.Fprintf(call.out, "%s\t%s\n", chunk.Text, lesson.Reason(chunk.End-1).In(call.lang))
		}
	} else if !lesson.Empty() {
		fmt.Fprintln(call.out, strings.TrimSuffix(lesson.Slashed(), "\n"))
	}
}

func changeSlashStyle(call *invocation, division divisionOptions, learn, forget bool) error {
	style, err := openSlashStyle()
	if forget && style != nil {
		style, err = style.Reset()
	}
	if err != nil {
		return err
	}
	if !learn {
		fmt.Fprintln(call.progress, call.lang.Say("学習した区切り方を消去しました。", "The style has been forgotten."))
		return nil
	}
	var failures error
	for _, name := range call.files() {
		lesson, err := division.lesson(call, slash.Divider{}, name, false)
		var sentences int
		if err == nil {
			style, sentences, err = style.Learn(lesson)
		}
		if failures = errors.Join(failures, err); err == nil {
			fmt.Fprintln(call.progress, call.lang.Sayf("%s: %d 文から学習しました。", "%s: sentences learnt: %d.", name, sentences))
		}
	}
	return failures
}
