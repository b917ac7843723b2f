// Package nopane is the pane for の-phrases.
package nopane

import (
	"context"
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"eisaku/app/internal/ui/editor"
	"eisaku/app/internal/ui/kit"
	"eisaku/app/internal/ui/shell"
	"eisaku/engine/corpus"
	"eisaku/engine/document"
	"eisaku/engine/nophrase"
	"eisaku/japanese/attach"
	"eisaku/resources/wording"
)

const (
	typingPause   = 300 * time.Millisecond
	methodSetting = "no.method"
	example       = "赤い屋根の家に、新しい英語の先生が住んでいる。\n長い北国の夜が明けた。\n寒い冬の朝に、かわいい猫の写真を撮った。"
)

type pane struct {
	host   *shell.Host
	editor *editor.Editor

	text     string // that analysis is of
	analysis nophrase.Analysis
	selected int       // index of the phrase shown
	english  [2]string // of its readings A and B
	warned   bool      // that the corrections cannot be read

	analysing, translating, opening shell.Job

	side, sentence *container.Scroll
	toolbar, main  *fyne.Container
	stepper        *stepper
}

// New returns the pane.
func New(host *shell.Host) shell.Pane {
	p := &pane{host: host, editor: editor.New(host)}
	p.editor.Placeholder = wording.Text{JA: "日本語の句や文章を入力するか、貼り付けてください", EN: "Type or paste a Japanese phrase or text"}
	p.editor.OnChanged = func(editor.Change) { host.After(&p.analysing, typingPause, p.analyse) }
	p.editor.OnCaret = p.followCaret
	return p
}

func (p *pane) Title() wording.Text {
	return wording.Text{JA: "「の」の係り受け", EN: "の-phrases"}
}

func (p *pane) Content() fyne.CanvasObject {
	say := p.host.Say
	method := 0
	if p.options().Paper {
		method = 1
	}
	p.side, p.sentence = container.NewVScroll(kit.Column()), container.NewVScroll(kit.Column())
	p.stepper = p.newStepper()
	p.toolbar = kit.Toolbar(
		kit.QuietButton(say("開く…", "Open…"), theme.FolderOpenIcon(), p.chooseFile),
		kit.Choice([]string{say("標準", "Standard"), say("論文の手法", "The paper's method")}, method, func(chosen int) {
			p.host.SetSetting(methodSetting, []string{"", "paper"}[chosen])
			p.analyse()
		}),
		p.stepper.content,
	)
	p.main = container.New(aboveSentence{}, p.editor, p.sentence)
	p.show()
	return kit.Page(p.toolbar, kit.Beside(p.main, p.side, 0.56))
}

func (p *pane) Shown() { p.host.Focus(p.editor) }

// Receive replaces the text in one step, so that Undo brings back what was there.
func (p *pane) Receive(text string) {
	if p.editor.Fits(text) {
		p.editor.Replace(0, p.editor.Len(), text)
		p.editor.Select(0, 0)
		p.host.Focus(p.editor)
		p.analyse()
	}
}

func (p *pane) TextToSend() string { return p.editor.SelectedOrAll() }

func (p *pane) LibraryChanged() {
	if p.side != nil {
		p.analyse()
	}
}

func (p *pane) Commands() []shell.Command {
	return []shell.Command{
		{Label: wording.Text{JA: "次の句", EN: "Next phrase"}, Key: fyne.KeyG, Run: func() { p.step(1) }},
		{Label: wording.Text{JA: "前の句", EN: "Previous phrase"}, Key: fyne.KeyG, Shift: true, Run: func() { p.step(-1) }},
		{Label: wording.Text{JA: "次のあいまいな句", EN: "Next ambiguous phrase"}, Key: fyne.KeyE, Run: p.nextAmbiguous},
		{},
		{Label: wording.Text{JA: "説明を下へスクロール", EN: "Scroll the explanation down"}, Key: fyne.KeyJ, Run: func() { kit.ScrollByKey(p.side, fyne.KeyPageDown) }},
		{Label: wording.Text{JA: "説明を上へスクロール", EN: "Scroll the explanation up"}, Key: fyne.KeyK, Run: func() { kit.ScrollByKey(p.side, fyne.KeyPageUp) }},
	}
}

func (p *pane) Endings() []string { return document.Endings() }

func (p *pane) chooseFile() {
	p.host.ChooseFile(wording.Text{JA: "日本語の文章を開く", EN: "Open a Japanese text"}, p.Endings(), func(path string) { p.Open([]string{path}) })
}

func (p *pane) Open(paths []string) {
	shell.Run(p.host, &p.opening, func(context.Context) (string, error) { return document.ReadFile(paths[0]) }, func(text string, err error) {
		if err != nil {
			p.host.ShowError(err)
			return
		}
		p.Receive(text)
	})
}

func (p *pane) options() nophrase.Options {
	return nophrase.Options{Paper: p.host.Setting(methodSetting) == "paper"}
}

func sharedAnalyzer(host *shell.Host) (*nophrase.Analyzer, error) {
	return shell.Shared(host, func(library *corpus.Library) (*nophrase.Analyzer, error) { return nophrase.New(library), nil })
}

func (p *pane) analyse() {
	host, text, options := p.host, p.editor.Text(), p.options()
	shell.Run(host, &p.analysing, func(context.Context) (nophrase.Analysis, error) {
		analyzer, err := sharedAnalyzer(host)
		if err != nil {
			return nophrase.Analysis{}, err
		}
		return analyzer.Analyze(text, options)
	}, func(analysis nophrase.Analysis, err error) {
		if err != nil {
			host.ShowError(err)
			return
		}
		if analysis.Unread != nil && !p.warned {
			p.warned = true
			host.ShowError(analysis.Unread)
		}
		p.text, p.analysis = text, analysis
		caret, _ := p.editor.Selection()
		p.choose(p.phraseNear(caret))
	})
}

// phraseNear returns the phrase at an offset, or else the last before it, or else the first.
func (p *pane) phraseNear(offset int) int {
	after, _ := slices.BinarySearchFunc(p.analysis.Phrases, offset+1, func(phrase attach.Phrase, offset int) int { return phrase.Start - offset })
	return max(after-1, 0)
}

func (p *pane) followCaret(offset int) {
	if p.analysing.Running() || p.side == nil {
		return
	}
	if near := p.phraseNear(offset); near != p.selected {
		p.choose(near)
	} else {
		p.showSentence()
	}
}

func (p *pane) step(by int) {
	if count := len(p.analysis.Phrases); count > 0 {
		p.goTo((p.selected + by + count) % count)
	}
}

func (p *pane) nextAmbiguous() {
	for i := range p.analysis.Phrases {
		if next := (p.selected + 1 + i) % len(p.analysis.Phrases); p.analysis.Phrases[next].Ambiguous {
			p.goTo(next)
			return
		}
	}
	p.host.SetStatus(wording.Text{JA: "あいまいな句はありません。", EN: "No phrase is ambiguous."})
}

// goTo does nothing while the offsets are those of an older text.
func (p *pane) goTo(index int) {
	if !p.analysing.Running() {
		start := p.analysis.Phrases[index].Start
		p.editor.Select(start, start)
		p.choose(index)
	}
}

func (p *pane) choose(index int) {
	if index != p.selected {
		p.side.ScrollToTop()
	}
	p.selected = index
	marks := make([]editor.Mark, len(p.analysis.Phrases))
	for i, phrase := range p.analysis.Phrases {
		marks[i] = editor.Mark{Start: phrase.Start, End: phrase.End, Color: verdictColor(phrase), Active: i == index}
		if phrase.Ambiguous {
			marks[i].Style = editor.Dotted
		}
	}
	p.editor.SetMarks(marks)
	p.translate()
	p.show()
}
