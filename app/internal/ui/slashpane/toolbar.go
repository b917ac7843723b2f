package slashpane

import (
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/kit"
	"eisaku/app/internal/ui/shell"
	"eisaku/engine/slash"
	"eisaku/resources/wording"
)

func viewLabels() []wording.Text {
	return []wording.Text{
		textView:    {JA: "本文", EN: "Text"},
		runningView: {JA: "スラッシュ", EN: "Slashes"},
		linesView:   {JA: "1行ずつ", EN: "Lines"},
		columnsView: {JA: "対訳", EN: "Columns"},
		readerView:  {JA: "速読", EN: "Reader"},
	}
}

func (p *pane) buildToolbar() {
	var views, levels []string
	for _, label := range viewLabels() {
		views = append(views, label.In(p.host.Lang()))
	}
	for _, level := range slash.Levels() {
		levels = append(levels, level.Label().In(p.host.Lang()))
	}
	level := slices.Index(levels, p.lesson.Level.Label().In(p.host.Lang()))
	endMarks := &widget.Check{Text: p.host.Say("文末に //", "// at ends"), Checked: p.lesson.EndMarks, OnChanged: p.setEndMarks}
	thenFocus := func(action func()) func() {
		return func() {
			action()
			p.Shown()
		}
	}
	p.undo = kit.QuietButton(p.host.Say("元に戻す", "Undo"), theme.ContentUndoIcon(), thenFocus(p.undoStep))
	p.redo = kit.QuietButton(p.host.Say("やり直す", "Redo"), theme.ContentRedoIcon(), thenFocus(p.redoStep))
	p.toolbar.Objects = []fyne.CanvasObject{
		kit.Choice(views, int(p.view), func(i int) { p.choose(view(i)) }),
		kit.Choice(levels, level, func(i int) { p.setLevel(slash.Levels()[i]) }),
		endMarks, p.undo, p.redo,
		kit.QuietButton(p.host.Say("保存", "Save"), theme.DocumentSaveIcon(), func() { p.Save(false, func() {}) }),
		kit.PrimaryButton(p.host.Say("プリントを作る…", "Handout…"), theme.DocumentPrintIcon(), p.askHandout),
	}
	p.toolbar.Refresh()
}

func (p *pane) setLevel(level slash.Level) {
	p.lesson.Level = level
	p.host.SetSetting(levelSetting, string(level))
	p.lookChanged()
}

func (p *pane) setEndMarks(on bool) {
	p.lesson.EndMarks = on
	p.host.SetSetting(endMarksSetting, strconv.FormatBool(on))
	p.lookChanged()
}

func (p *pane) lookChanged() {
	p.board.dismissCell()
	p.refresh()
	p.host.Edited(p)
	p.Shown()
}

func (p *pane) Commands() []shell.Command {
	nextLevel := func() {
		levels := slash.Levels()
		at := slices.IndexFunc(levels, func(l slash.Level) bool { return l.Label() == p.lesson.Level.Label() })
		p.setLevel(levels[(at+1)%len(levels)])
		p.buildToolbar()
		p.refresh()
	}
	return []shell.Command{
		{Label: wording.Text{JA: "新しいレッスン", EN: "New Lesson"}, Key: fyne.KeyN, Run: func() { p.replace(func() { p.start(p.blankLesson(), "") }) }},
		{Label: wording.Text{JA: "プリントを作る…", EN: "Make a Handout…"}, Key: fyne.KeyP, Run: p.askHandout},
		{Label: wording.Text{JA: "スラッシュ付きでコピー", EN: "Copy with Slashes"}, Run: p.copySlashed},
		{},
		{Label: wording.Text{JA: "次の表示", EN: "Next View"}, Key: fyne.KeyE, Run: func() { p.choose((p.view + 1) % (readerView + 1)) }},
		{Label: wording.Text{JA: "次のレベル", EN: "Next Level"}, Key: fyne.KeyL, Run: nextLevel},
		{},
		{Label: wording.Text{JA: "自動のスラッシュを入れ直す", EN: "Divide Again"}, Key: fyne.KeyR, Run: p.redivide},
		{Label: wording.Text{JA: "自分で直したスラッシュを取り消す", EN: "Drop My Changes to the Slashes"}, Run: func() {
			p.withLesson(func() { p.change(p.lesson.WithoutChanges(), "") })
		}},
		{Label: wording.Text{JA: "論文の手法で区切る", EN: "Use the Paper's Method"}, Checked: func() bool { return p.divider.Paper }, Run: func() {
			p.divider.Paper = !p.divider.Paper
			p.host.CommandsChanged()
			p.redivide()
		}},
		{},
		{Label: wording.Text{JA: "自分の区切り方を学習して使う", EN: "Learn and Use My Style"}, Checked: p.styleIsOn, Run: p.switchStyle},
		{Label: wording.Text{JA: "区切り方をファイルから学習…", EN: "Learn a Style from a File…"}, Run: p.importStyle},
		{Label: wording.Text{JA: "学習した区切り方を消去…", EN: "Forget My Style…"}, Run: p.resetStyle},
	}
}

func (p *pane) copySlashed() {
	p.withLesson(func() {
		if !p.lesson.Empty() {
			fyne.CurrentApp().Clipboard().SetContent(p.lesson.Slashed())
			p.host.SetStatus(wording.Text{JA: "スラッシュ付きの本文をコピーしました。", EN: "Copied the text with its slashes."})
		}
	})
}
