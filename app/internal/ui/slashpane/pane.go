// Package slashpane is the pane for slash reading.
package slashpane

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/editor"
	"eisaku/app/internal/ui/kit"
	"eisaku/app/internal/ui/shell"
	"eisaku/engine/slash"
	"eisaku/resources/wording"
)

const (
	levelSetting    = "slash.level"
	endMarksSetting = "slash.endMarks"
)

type pane struct {
	host   *shell.Host
	editor *editor.Editor // its text runs ahead of the lesson's while the user types
	view   view

	blank       bool // the editor was empty after its last change
	settingText bool // the pane, not the user, is changing it

	lesson, saved slash.Lesson
	path          string
	undos, redos  []slash.Lesson
	typingIn      string // the field of the last change; more typing there joins its undo step

	divider  slash.Divider
	dividing shell.Job
	reader   *reader

	// Built by Content.
	toolbar, stage *fyne.Container
	split          *kit.Split // the board and the word list, while they show
	undo, redo     *widget.Button
	title          *field
	board          *board
	words          *wordList
	note           *kit.Text
}

// New returns the pane.
func New(host *shell.Host) shell.Pane {
	p := &pane{host: host, editor: editor.New(host), blank: true}
	p.reader = newReader(host)
	p.editor.Placeholder = wording.Text{
		JA: "ここに英文を貼り付けると、スラッシュが入ります。Word や PDF のファイルも開けます。",
		EN: "Paste an English passage here and it will be divided. You can also open a Word or PDF file.",
	}
	p.editor.OnChanged = p.textChanged
	p.lesson = slash.Lesson{Level: slash.Level(host.Setting(levelSetting)), EndMarks: host.Setting(endMarksSetting) == "true"}
	p.saved = p.lesson
	return p
}

func (p *pane) Title() wording.Text { return wording.Text{JA: "スラッシュ", EN: "Slash reading"} }

func (p *pane) Content() fyne.CanvasObject {
	p.openStyle()
	p.toolbar, p.stage = kit.Column(), container.NewStack()
	p.title = newField(p.host, p.host.Say("プリントのタイトル", "Title of the handout"))
	p.title.OnChanged = func(title string) {
		p.lesson.Title = title
		p.host.Edited(p)
	}
	p.note = kit.NewText("")
	p.note.OneLine = true // a second line would move the passage under the pointer
	p.board, p.words = newBoard(p), newWordList(p)
	p.show(p.view)
	return kit.Page(p.toolbar, p.stage)
}

func (p *pane) Shown() {
	switch {
	case p.view == textView:
		p.host.Focus(p.editor)
	case p.lesson.Empty():
	case p.view == readerView:
		p.host.Focus(p.reader.play)
	default:
		p.split.ShowMain()
		p.host.Focus(p.board)
	}
}
