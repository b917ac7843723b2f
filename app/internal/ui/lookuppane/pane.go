// Package lookuppane is the pane for mixed-phrase lookup.
package lookuppane

import (
	"context"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"eisaku/app/internal/ui/editor"
	"eisaku/app/internal/ui/kit"
	"eisaku/app/internal/ui/native"
	"eisaku/app/internal/ui/shell"
	"eisaku/engine/corpus"
	"eisaku/engine/lookup"
	"eisaku/resources/wording"
)

const (
	typingPause   = 250 * time.Millisecond
	shownExamples = 4
	methodSetting = "lookup.method"
)

type pane struct {
	host  *shell.Host
	input *editor.Editor
	book  phrasebook

	asked    string // the text that answer belongs to
	answer   lookup.Answer
	problem  error
	span     int // of answer.Spans
	choice   int // of that span's candidates, or of answer.Counts
	examples []corpus.Example
	showBook bool

	pause, asking, quoting, typing shell.Job

	// Nil until Content.
	results, side *fyne.Container
	list          *container.Scroll // of the results, kept so that it does not jump
	chosenRow     fyne.CanvasObject
	split         *kit.Split
}

// New returns the pane.
func New(host *shell.Host) shell.Pane {
	p := &pane{host: host, input: editor.New(host), book: phrasebook{path: filepath.Join(host.DataDir(), "phrasebook.json")}}
	p.input.MinRows = 1
	p.input.Placeholder = wording.Text{
		JA: "英語が思いつかないところは、日本語のまま書いてください。",
		EN: "Write in Japanese whatever you cannot say in English.",
	}
	p.input.OnChanged = func(editor.Change) {
		p.asking.Cancel()
		host.After(&p.pause, typingPause, p.ask)
	}
	p.input.OnCaret = p.follow
	p.input.OnSubmit = p.useChoice
	return p
}

func (p *pane) Title() wording.Text { return wording.Text{JA: "表現検索", EN: "Lookup"} }

func (p *pane) Shown() { p.edit() }

func (p *pane) TextToSend() string { return p.input.SelectedOrAll() }

// Receive replaces the text in one step that can be undone.
func (p *pane) Receive(text string) {
	p.input.Replace(0, p.input.Len(), text)
	p.ask()
}

func (p *pane) LibraryChanged() {
	if p.results != nil {
		p.ask()
	}
}

func (p *pane) usesPaper() bool { return p.host.Setting(methodSetting) == "paper" }

func (p *pane) Commands() []shell.Command {
	commands := []shell.Command{
		{Label: wording.Text{JA: "選んだ候補で置き換える（Enter）", EN: "Use the chosen phrase (Enter)"}, Run: p.useChoice},
		{Label: wording.Text{JA: "次の候補", EN: "Next phrase"}, Key: fyne.KeyJ, Run: func() { p.choose(p.choice + 1) }},
		{Label: wording.Text{JA: "前の候補", EN: "Previous phrase"}, Key: fyne.KeyK, Run: func() { p.choose(p.choice - 1) }},
		{Label: wording.Text{JA: "次の日本語へ", EN: "Next Japanese part"}, Key: fyne.KeyG, Run: func() { p.goTo(p.span + 1) }},
		{},
		{Label: wording.Text{JA: "選んだ候補をコピー", EN: "Copy the chosen phrase"}, Run: func() { p.withChoice(p.copy) }},
		{Label: wording.Text{JA: "選んだ候補をウェブで検索", EN: "Search the web for the chosen phrase"}, Run: func() { p.withChoice(p.searchWeb) }},
		{},
		{Label: wording.Text{JA: "フレーズ帳に入れる・外す", EN: "Star or unstar"}, Key: fyne.KeyD, Run: func() { p.star(p.choice) }},
		{Label: wording.Text{JA: "フレーズ帳を表示", EN: "Show the phrasebook"}, Key: fyne.KeyB, Checked: func() bool { return p.showBook }, Run: p.toggleBook},
		{Label: wording.Text{JA: "フレーズ帳を Anki 用に書き出す…", EN: "Export the phrasebook for Anki…"}, Run: p.exportBook},
		{},
		{Label: wording.Text{JA: "論文の手法で調べる", EN: "Use the paper's method"}, Checked: p.usesPaper, Run: p.togglePaper},
	}
	if native.NeedsTextBox {
		commands = append(commands, shell.Command{Label: wording.Text{JA: "日本語を入力…", EN: "Type Japanese…"}, Key: fyne.KeyI, Run: p.typeJapanese})
	}
	return commands
}

func (p *pane) togglePaper() {
	if p.usesPaper() {
		p.host.SetSetting(methodSetting, "")
	} else {
		p.host.SetSetting(methodSetting, "paper")
	}
	p.host.CommandsChanged()
	p.ask()
}

func (p *pane) typeJapanese() {
	prompt, ok, cancel := p.host.Say("調べたい日本語を入力してください。", "Type the Japanese to look up."), p.host.Say("挿入", "Insert"), p.host.Say("キャンセル", "Cancel")
	shell.Run(p.host, &p.typing, func(ctx context.Context) (string, error) { return native.AskText(ctx, prompt, ok, cancel) }, func(text string, err error) {
		p.host.ShowError(err)
		if text != "" {
			p.input.Paste(text)
		}
		p.host.Focus(p.input)
	})
}

func (p *pane) ask() {
	p.pause.Cancel()
	text, options := p.input.Text(), lookup.Options{Paper: p.usesPaper(), Romaji: true}
	shell.Run(p.host, &p.asking, func(ctx context.Context) (lookup.Answer, error) {
		if strings.TrimSpace(text) == "" {
			return lookup.Answer{}, nil
		}
		finder, err := shell.Shared(p.host, lookup.New)
		if err != nil {
			return lookup.Answer{}, err
		}
		return finder.Ask(ctx, text, options)
	}, func(answer lookup.Answer, err error) {
		caret, _ := p.input.Selection()
		p.asked, p.answer, p.problem = text, answer, err
		p.show(p.nearest(caret))
	})
	if strings.TrimSpace(p.asked) == "" {
		p.refresh() // the first answer waits for the dictionary
	}
}

// nearest returns the span at an offset or else the one before it; at the end of the text, the first.
func (p *pane) nearest(offset int) int {
	after := slices.IndexFunc(p.answer.Spans, func(s lookup.Span) bool { return s.Start > offset })
	if last := len(p.answer.Spans) - 1; after < 0 && last >= 0 && (offset < len(p.asked) || offset == p.answer.Spans[last].End && !p.answer.Spans[last].Piece) {
		return last
	}
	return max(after-1, 0)
}

func (p *pane) current() bool { return p.asked == p.input.Text() }

func (p *pane) follow(offset int) {
	at := slices.IndexFunc(p.answer.Spans, func(s lookup.Span) bool { return s.Start <= offset && offset <= s.End })
	if at >= 0 && at != p.span && p.current() {
		p.show(at)
	}
}

// goTo moves round the spans.
func (p *pane) goTo(span int) {
	if count := len(p.answer.Spans); count > 0 && p.current() {
		p.show((span + count) % count)
		p.input.Select(p.answer.Spans[p.span].End, p.answer.Spans[p.span].End)
	}
}

func (p *pane) show(span int) {
	p.span = span
	marks := make([]editor.Mark, len(p.answer.Spans))
	for i, s := range p.answer.Spans {
		marks[i] = editor.Mark{Start: s.Start, End: s.End, Color: kit.Blue, Active: i == span}
		if len(s.Candidates) == 0 {
			marks[i].Color, marks[i].Style = kit.Orange, editor.Dotted
		}
	}
	p.input.SetMarks(marks)
	p.choose(0)
}

func (p *pane) candidates() []lookup.Candidate {
	if p.span >= len(p.answer.Spans) {
		return nil
	}
	return p.answer.Spans[p.span].Candidates
}

// phrases lists the English on offer: the span's candidates, or the wordings that were counted.
func (p *pane) phrases() (phrases []string) {
	for _, c := range p.candidates() {
		phrases = append(phrases, c.English)
	}
	if len(p.answer.Spans) == 0 {
		for _, c := range p.answer.Counts {
			phrases = append(phrases, c.Phrase)
		}
	}
	return phrases
}

// choose moves round the phrases, and fetches the examples of the chosen one.
func (p *pane) choose(choice int) {
	phrases := p.phrases()
	p.choice, p.examples = 0, nil
	p.quoting.Cancel()
	if len(phrases) > 0 {
		p.choice = (choice + len(phrases)) % len(phrases)
		phrase := phrases[p.choice]
		shell.Run(p.host, &p.quoting, func(context.Context) ([]corpus.Example, error) {
			library, err := p.host.Library()
			if err != nil {
				return nil, err
			}
			return library.Examples(phrase, shownExamples), nil
		}, func(examples []corpus.Example, err error) {
			p.host.ShowError(err)
			p.examples = examples
			p.refreshSide()
		})
	}
	p.refresh()
}

// withChoice acts on the chosen phrase, or says that there is none.
func (p *pane) withChoice(act func(phrase string)) {
	if phrases := p.phrases(); len(phrases) > 0 {
		act(phrases[p.choice])
	} else {
		p.host.SetStatus(noPhrase())
	}
}

func (p *pane) searchWeb(phrase string) { p.host.Launch(lookup.SearchURL(phrase)) }

func (p *pane) useChoice() { p.use(p.choice) }

// use puts a candidate in place of its span. A candidate for an older text is never applied.
func (p *pane) use(choice int) {
	candidates := p.candidates()
	if !p.current() {
		p.ask()
		return
	}
	if choice >= len(candidates) {
		p.host.SetStatus(wording.Text{JA: "置き換える候補がありません。改行は Shift+Enter です。", EN: "There is no phrase to put in. Shift+Enter starts a new line."})
		return
	}
	edit, japanese := candidates[choice].Edit, p.answer.Spans[p.span].Japanese
	p.input.Replace(edit.Start, edit.End, edit.Text)
	p.host.SetStatus(wording.Textf("「%s」を「%s」に置き換えました。", "Replaced “%s” with “%s”.", japanese, candidates[choice].English))
	p.host.Focus(p.input)
	p.ask()
}
