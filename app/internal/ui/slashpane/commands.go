package slashpane

import (
	"fyne.io/fyne/v2"

	"eisaku/app/internal/ui/shell"
	"eisaku/engine/slash"
	"eisaku/resources/wording"
)

func (p *pane) Commands() []shell.Command {
	return []shell.Command{
		{Label: wording.Text{JA: "新しいレッスン", EN: "New Lesson"}, Key: fyne.KeyN, Run: func() { p.replace(func() { p.start(p.blankLesson(), "") }) }},
		{Label: wording.Text{JA: "プリントを作る…", EN: "Make a Handout…"}, Key: fyne.KeyP, Run: p.askHandout},
		{Label: wording.Text{JA: "スラッシュ付きでコピー", EN: "Copy with Slashes"}, Run: p.copySlashed},
		{},
		{Label: wording.Text{JA: "次の表示", EN: "Next View"}, Key: fyne.KeyE, Run: func() { p.choose((p.view + 1) % (readerView + 1)) }},
		{Label: wording.Text{JA: "次のレベル", EN: "Next Level"}, Key: fyne.KeyL, Run: p.nextLevel},
		{Label: wording.Text{JA: "英文と単語リストの間を移動", EN: "Go to the Word List or Back"}, Key: fyne.KeyK, Run: func() { p.onBoard(p.switchPart) }},
		{Label: wording.Text{JA: "カーソルの前の単語をリストに加える", EN: "List the Word Before the Cursor"}, Key: fyne.KeyD, Run: func() {
			p.onBoard(func() { p.words.add(p.board.words[p.board.cursor].Bare()) })
		}},
		{},
		{Label: wording.Text{JA: "自動のスラッシュを入れ直す", EN: "Divide Again"}, Key: fyne.KeyR, Run: p.redivide},
		{Label: wording.Text{JA: "自分で直したスラッシュを取り消す", EN: "Drop My Changes to the Slashes"}, Run: func() {
			p.withPassage(func() { p.change(p.lesson.WithoutChanges(), "") })
		}},
		{Label: wording.Text{JA: "論文の手法で区切る", EN: "Use the Paper's Method"}, Checked: func() bool { return p.divider.Paper }, Run: p.switchMethod},
		{},
		{Label: wording.Text{JA: "自分の区切り方を学習して使う", EN: "Learn and Use My Style"}, Checked: p.styleIsOn, Run: p.switchStyle},
		{Label: wording.Text{JA: "区切り方をファイルから学習…", EN: "Learn a Style from a File…"}, Run: p.importStyle},
		{Label: wording.Text{JA: "学習した区切り方を消去…", EN: "Forget My Style…"}, Run: p.resetStyle},
	}
}

func (p *pane) nextLevel() {
	levels := slash.Levels()
	p.setLevel(levels[(p.levelIndex()+1)%len(levels)])
	p.buildToolbar()
	p.refresh()
}

// onBoard runs a command that needs the board, going there first if need be.
func (p *pane) onBoard(run func()) {
	p.withPassage(func() {
		if !p.view.showsBoard() {
			p.show(runningView)
			p.Shown()
		}
		run()
	})
}

func (p *pane) switchPart() {
	if !p.board.focused && p.board.editing < 0 {
		p.Shown()
		return
	}
	p.split.ShowSide()
	p.words.edit(0)
}

func (p *pane) switchMethod() {
	p.divider.Paper = !p.divider.Paper
	p.host.CommandsChanged()
	p.redivide()
}

func (p *pane) copySlashed() {
	p.withPassage(func() {
		fyne.CurrentApp().Clipboard().SetContent(p.lesson.Slashed())
		p.host.SetStatus(wording.Text{JA: "スラッシュ付きの本文をコピーしました。", EN: "Copied the text with its slashes."})
	})
}
