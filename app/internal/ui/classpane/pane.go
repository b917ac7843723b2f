// Package classpane is the pane for marking a class.
package classpane

import (
	"context"
	"errors"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/kit"
	"eisaku/app/internal/ui/shell"
	"eisaku/engine/document"
	"eisaku/engine/report"
	"eisaku/resources/wording"
)

type pane struct {
	host    *shell.Host
	checker func() (report.Checker, error)

	root, detail *fyne.Container
	list         *roster
	scrolls      []*container.Scroll // of the page that is showing

	marked    *markedClass
	selected  int // row of the list: the summary, then the pupils, then the problems
	rejected  rejections
	recovered rejections // from a draft, until a class has been marked
	saved     savedReport

	marking, saving shell.Job
}

// New returns the pane.
func New(host *shell.Host) shell.Pane {
	return &pane{
		host: host, root: container.NewStack(), rejected: rejections{},
		checker: func() (report.Checker, error) { return host.Checker() },
	}
}

func say(ja, en string) wording.Text { return wording.Text{JA: ja, EN: en} }

func (p *pane) Title() wording.Text { return say("クラス添削", "Class") }

func (p *pane) Content() fyne.CanvasObject {
	p.show()
	return p.root
}

// show builds the whole pane from its state.
func (p *pane) show() {
	var content fyne.CanvasObject
	switch {
	case p.marked != nil:
		content = kit.Page(p.toolbar(), p.results())
	case p.marking.Running():
		content = kit.Hint(theme.DocumentIcon(),
			p.host.Say("作文を添削しています…", "Marking the essays…"),
			p.host.Say("進み具合はウィンドウの下に表示されます。", "The progress is shown at the foot of the window."))
	default:
		content = kit.Hint(theme.FolderOpenIcon(),
			p.host.Say("クラス全員の作文を、まとめて添削します", "Mark a whole class at once"),
			p.host.Say("作文（Word・PDF・テキスト）の入ったフォルダーか、Google フォームや Microsoft Forms の回答（CSV・Excel）を開いてください。ここにドロップしても開けます。",
				"Open a folder of essays (Word, PDF or text), or the answers from Google or Microsoft Forms (CSV or Excel). You can also drop them here."),
			kit.PrimaryButton(p.host.Say("フォルダーを開く", "Open a folder"), theme.FolderOpenIcon(), p.chooseFolder),
			widget.NewButtonWithIcon(p.host.Say("表を開く", "Open a table"), theme.GridIcon(), p.chooseTable))
	}
	p.root.Objects = []fyne.CanvasObject{content}
	p.root.Refresh()
}

// rebuild is show for a pane that is in use: the keyboard returns to the list.
func (p *pane) rebuild() {
	p.show()
	// A pane has no position while another is in front, and must then leave the keyboard alone.
	if !fyne.CurrentApp().Driver().AbsolutePositionForObject(p.root).IsZero() {
		p.Shown()
	}
	p.host.CommandsChanged()
}

// finish shows how a piece of background work ended.
func (p *pane) finish(err error) {
	if errors.Is(err, context.Canceled) {
		p.host.SetStatus(say("中止しました。", "Stopped."))
	}
	p.rebuild()
	p.host.ShowError(err)
}

// Shown lets the arrow keys walk through the class.
func (p *pane) Shown() {
	if p.marked != nil {
		p.host.Focus(p.list)
	}
}

func (p *pane) Commands() []shell.Command {
	commands := []shell.Command{
		{Label: say("作文のフォルダーを開く…", "Open a Folder of Essays…"), Key: fyne.KeyD, Run: p.chooseFolder},
		{Label: say("フォームの回答（表）を開く…", "Open a Table of Answers…"), Key: fyne.KeyT, Run: p.chooseTable},
	}
	if p.marked == nil {
		return commands
	}
	commands = append(commands,
		shell.Command{Label: say("作文を読み込み直す", "Read the Essays Again"), Key: fyne.KeyR, Run: p.markAgain},
		shell.Command{},
		shell.Command{Label: say("次の生徒", "Next Pupil"), Key: fyne.KeyG, Run: func() { p.step(1) }},
		shell.Command{Label: say("前の生徒", "Previous Pupil"), Key: fyne.KeyG, Shift: true, Run: func() { p.step(-1) }})
	for _, s := range p.settings() {
		commands = append(commands, p.menuItems(s)...)
	}
	return commands
}

func (p *pane) Endings() []string {
	return slices.Concat([]string{shell.Folder}, document.TableEndings(), document.Endings())
}

func (p *pane) chooseFolder() {
	p.host.ChooseFolder(say("作文の入ったフォルダー", "The folder of essays"), func(path string) { p.Open([]string{path}) })
}

func (p *pane) chooseTable() {
	p.host.ChooseFile(say("フォームの回答（CSV・Excel）", "A table of answers (CSV or Excel)"), document.TableEndings(),
		func(path string) { p.Open([]string{path}) })
}

// TextToSend is the essay that is showing.
func (p *pane) TextToSend() string {
	if p.marked == nil || p.selected < 1 || p.selected > len(p.marked.Pupils) {
		return ""
	}
	return p.marked.Pupils[p.selected-1].Text
}
