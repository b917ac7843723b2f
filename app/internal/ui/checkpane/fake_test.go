package checkpane

import (
	"context"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	"eisaku/app/internal/ui/shell/shelltest"
	"eisaku/engine/check"
)

// fakeEngine knows a few mistakes, and records what it is asked.
type fakeEngine struct {
	mu       sync.Mutex
	checked  []string
	options  check.Options
	evidence int
}

var mistakes = regexp.MustCompile(`saw fox|recieve|mansion|守る|like dog|BOOM`)

func (e *fakeEngine) Check(_ context.Context, text string, options check.Options) ([]check.Finding, error) {
	e.mu.Lock()
	defer e.mu.Unlock()
	e.checked, e.options = append(e.checked, text), options
	var findings []check.Finding
	for _, at := range mistakes.FindAllStringIndex(text, -1) {
		span := check.Span{Start: at[0], End: at[1]}
		f := check.Finding{Span: span, Mark: span, Reason: say("理由です。", "The reason."), Hint: say("ヒントです。", "The hint.")}
		switch word := text[span.Start:span.End]; word {
		case "saw fox":
			f.Mark.Start += len("saw ")
			f.Span = check.Span{Start: f.Mark.Start, End: f.Mark.Start}
			f.Type, f.Replacement, f.Alternatives = check.Article, "a ", []string{"the "}
		case "recieve":
			if slices.Contains(options.Words, word) {
				continue
			}
			f.Type, f.Replacement, f.ReasonID = check.Spelling, "receive", "spelling.swapped"
		case "mansion":
			f.Type, f.Replacement, f.Advice = check.Other, "apartment", true
		case "like dog": // doubtful, unless there is another error
			if !strings.Contains(text, "recieve") && options.Sensitivity != check.Thorough || strings.Contains(text, "meat") {
				continue
			}
			f.Type, f.Replacement = check.Number, "like dogs"
		case "守る":
			f.Type, f.Replacement, f.Advice = japanese, "protect", true
			f.Alternatives = []string{"take the greatest possible care of"}
		default:
			panic("boom")
		}
		findings = append(findings, f)
	}
	return findings, nil
}

func (e *fakeEngine) Evidence(text string, f check.Finding) (check.Evidence, error) {
	e.mu.Lock()
	defer e.mu.Unlock()
	e.evidence++
	noun := text[f.Mark.Start:f.Mark.End]
	return check.Evidence{Phrase: "saw _", Countability: check.Countable, Counts: []check.PhraseCount{
		{Label: "a " + noun, Count: 1234, Fixed: true}, {Label: noun, Count: 2, Written: true}, {Label: "a " + noun + "es"}, {Label: "–", Count: 7},
	}, Examples: []string{"We saw a deer."}, Sources: []string{"Stories"}}, nil
}

type fixture struct {
	*shelltest.Screen
	t      testing.TB
	pane   *pane
	engine *fakeEngine
}

func showing(t testing.TB, text string) fixture {
	f := fixture{Screen: shelltest.New(t), t: t, engine: &fakeEngine{}}
	f.pane = newPane(f.Host, f.engine)
	f.Show(f.pane)
	f.pane.load(text, "")
	f.Settle()
	return f
}

func (f fixture) expectText(want string) {
	f.t.Helper()
	if got := f.pane.editor.Text(); got != want {
		f.t.Errorf("the text is %q, want %q", got, want)
	}
}

func (f fixture) expectShown(wanted ...string) {
	f.t.Helper()
	for _, want := range wanted {
		if !strings.Contains(f.Text(), want) {
			f.t.Errorf("%q is not in:\n%s", want, f.Text())
		}
	}
}

func (f fixture) expectMarked(want ...string) {
	f.t.Helper()
	var got []string
	for _, mark := range f.pane.editor.Marks() {
		got = append(got, f.pane.editor.Slice(mark.Start, mark.End))
	}
	if !slices.Equal(got, want) {
		f.t.Errorf("marked %q, want %q", got, want)
	}
}

// command runs a menu item by its English label.
func (f fixture) command(label string) {
	f.t.Helper()
	for _, command := range f.pane.Commands() {
		if command.Label.EN == label {
			command.Run()
			f.Settle()
			return
		}
	}
	f.t.Fatalf("no command %q", label)
}
