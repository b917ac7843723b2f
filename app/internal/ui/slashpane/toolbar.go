package slashpane

import (
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/kit"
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
	endMarks := &widget.Check{Text: p.host.Say("文末に //", "// at ends"), Checked: p.lesson.EndMarks, OnChanged: p.setEndMarks}
	thenFocus := func(action func()) func() {
		return func() {
			action()
			p.Shown()
		}
	}
	p.undo = kit.QuietButton(p.host.Say("元に戻す", "Undo"), theme.ContentUndoIcon(), thenFocus(p.undoStep))
	p.redo = kit.QuietButton(p.host.Say("やり直す", "Redo"), theme.ContentRedoIcon(), thenFocus(p.redoStep))
	p.toolbar.Objects = []fyne.CanvasObject{kit.Toolbar(
		kit.Choice(views, int(p.view), func(i int) { p.choose(view(i)) }),
		kit.Choice(levels, p.levelIndex(), func(i int) { p.setLevel(slash.Levels()[i]) }),
		kit.QuietButton(p.host.Say("プリントを作る…", "Handout…"), theme.DocumentPrintIcon(), p.askHandout),
		kit.QuietButton(p.host.Say("保存", "Save"), theme.DocumentSaveIcon(), func() { p.Save(false, func() {}) }),
		p.undo, p.redo, endMarks,
	)}
	p.toolbar.Refresh()
}

// levelIndex goes by the label, because the zero level stands for one of the others.
func (p *pane) levelIndex() int {
	return slices.IndexFunc(slash.Levels(), func(l slash.Level) bool { return l.Label() == p.lesson.Level.Label() })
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
