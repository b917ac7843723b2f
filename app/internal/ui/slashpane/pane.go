// Package slashpane is the pane for slash reading.
package slashpane

import (
	"context"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/editor"
	"eisaku/app/internal/ui/kit"
	"eisaku/app/internal/ui/shell"
	"eisaku/engine/slash"
	"eisaku/resources/wording"
)

type view int

const (
	textView view = iota
	runningView
	linesView
	columnsView
	readerView
)

const (
	levelSetting    = "slash.level"
	endMarksSetting = "slash.endMarks"
	mostUndoSteps   = 200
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
	p.toolbar, p.stage = kit.Flow(), container.NewStack()
	p.title = newField(p.host, p.host.Say("プリントの題", "Title of the handout"))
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
		p.host.Focus(p.board)
	}
}

// choose goes to a view once the lesson has caught up with the text.
func (p *pane) choose(v view) {
	p.withLesson(func() {
		p.show(v)
		p.Shown()
	})
}

func (p *pane) show(v view) {
	p.view = v
	p.reader.pause()
	p.buildToolbar()
	p.stage.Objects = []fyne.CanvasObject{p.buildView()}
	p.refresh()
	p.stage.Refresh()
}

func (p *pane) buildView() fyne.CanvasObject {
	say := p.host.Say
	switch {
	case p.view == textView:
		divide := kit.PrimaryButton(say("スラッシュを入れる", "Divide"), nil, func() { p.choose(runningView) })
		open := widget.NewButton(say("ファイルを開く…", "Open a file…"), p.chooseFile)
		sample := widget.NewButton(say("例文で試す", "Try a sample"), func() { p.Receive(samplePassage) })
		return container.NewBorder(p.title, kit.Inset(kit.Gap/2, 0, kit.Flow(divide, open, sample)), nil, nil, p.editor)
	case p.lesson.Empty():
		return kit.Hint(nil, say("本文がまだありません", "There is no text yet"),
			say("「本文」に英文を貼り付けるか、ファイルを開いてください。", "Paste a passage under Text, or open a file."),
			kit.PrimaryButton(say("本文を入力する", "Enter the text"), nil, func() { p.choose(textView) }))
	case p.view == readerView:
		return p.reader.content()
	}
	p.board.dismissCell()
	sheet := container.NewStack(kit.NewSheet(), kit.Inset(2, 2, p.board.scroll))
	return kit.Beside(container.NewBorder(nil, kit.Inset(kit.Gap/2, 2, p.note), nil, nil, sheet),
		container.NewBorder(p.title, nil, nil, nil, p.words.content), 0.29)
}

// refresh makes the widgets show the lesson.
func (p *pane) refresh() {
	p.title.show(p.lesson.Title)
	enable(p.undo, len(p.undos) > 0 || p.view == textView)
	enable(p.redo, len(p.redos) > 0 || p.view == textView)
	switch {
	case p.view == readerView:
		p.reader.load(p.lesson)
	case p.view != textView:
		p.board.load()
		p.words.load()
		p.explain(-1)
	}
}

func enable(control fyne.Disableable, on bool) {
	if on {
		control.Enable()
	} else {
		control.Disable()
	}
}

// explain gives the reason for the slash after a word, or else says how to work the view.
func (p *pane) explain(word int) {
	if word >= 0 {
		if reason := p.lesson.Reason(word).In(p.host.Lang()); reason != "" {
			p.note.SetSpans(kit.Span{Text: "/ ", Color: kit.Accent, Bold: true}, kit.Span{Text: reason})
			return
		}
	}
	hint := p.host.Say("単語の間をクリックして付け外しします（キーボードでは矢印キーとスペース）。",
		"Click between words, or use the arrow keys and Space.")
	if p.view == columnsView {
		hint = p.host.Say("右の欄に訳を入力します（クリックか Enter）。複数行の貼り付けもできます。",
			"Click a cell, or press Enter, to type the Japanese. Pasted lines fill one cell each.")
	}
	p.note.SetSpans(kit.Span{Text: hint, Color: kit.Muted})
}

// textChanged divides a passage at once when it is pasted into an empty pane.
func (p *pane) textChanged(editor.Change) {
	const passage = 40 // bytes that no keystroke gives
	p.host.Edited(p)
	wasBlank := p.blank
	if p.blank = p.editor.Len() == 0; wasBlank && p.editor.Len() >= passage && p.lesson.Empty() && !p.settingText {
		p.host.After(nil, 0, func() { p.takePassage(p.editor.Text()) })
	}
}

// takePassage divides a whole new text, whose heading becomes the title.
func (p *pane) takePassage(text string) {
	if p.lesson.Title == "" {
		p.lesson.Title, text = slash.SplitTitle(text)
	}
	p.setText(text)
	p.choose(runningView)
}

func (p *pane) setText(text string) {
	if p.editor.Text() != text {
		p.settingText = true
		p.editor.Replace(0, p.editor.Len(), text)
		p.editor.Select(0, 0)
		p.settingText = false
	}
}

// withLesson calls next when the lesson has the editor's text.
func (p *pane) withLesson(next func()) {
	text := p.editor.Text()
	if text == p.lesson.Text() {
		next()
		return
	}
	p.divide(func(ctx context.Context, d slash.Divider, l slash.Lesson) (slash.Lesson, error) {
		return d.Revise(ctx, l, text)
	},
		func() { p.withLesson(next) }, next)
}

func (p *pane) redivide() {
	p.withLesson(func() {
		p.divide(func(ctx context.Context, d slash.Divider, l slash.Lesson) (slash.Lesson, error) {
			return d.Redivide(ctx, l)
		}, p.redivide, func() {})
	})
}

// divide works on the lesson in the background. If the user has changed it
// meanwhile, the result is dropped and again is called instead of next.
func (p *pane) divide(work func(context.Context, slash.Divider, slash.Lesson) (slash.Lesson, error), again, next func()) {
	divider, lesson, state := p.divider, p.lesson, p.editor.State()
	shell.RunWithProgress(p.host, &p.dividing, wording.Text{JA: "スラッシュを入れています…", EN: "Dividing…"},
		func(ctx context.Context, _ func(float64)) (slash.Lesson, error) { return work(ctx, divider, lesson) },
		func(divided slash.Lesson, err error) {
			switch {
			case err != nil:
				p.host.ShowError(err)
				p.show(textView)
			case state != p.editor.State() || !lesson.Equal(p.lesson):
				again()
			default:
				p.change(divided, "")
				next()
			}
		})
}

// change makes a new lesson the present one, as one step of undo.
func (p *pane) change(lesson slash.Lesson, typingIn string) {
	if !p.lesson.Empty() && (typingIn == "" || typingIn != p.typingIn) && !lesson.Equal(p.lesson) {
		p.undos = append(p.undos[max(0, len(p.undos)-mostUndoSteps):], p.lesson)
	}
	p.redos, p.typingIn = nil, typingIn
	p.put(lesson)
}

func (p *pane) put(lesson slash.Lesson) {
	p.lesson = lesson
	p.setText(lesson.Text())
	p.refresh()
	p.host.Edited(p)
}

// step undoes or redoes. The title, level and end marks are not part of the history.
func (p *pane) step(from, to *[]slash.Lesson) {
	last := len(*from) - 1
	if last < 0 {
		return
	}
	lesson := (*from)[last]
	lesson.Title, lesson.Level, lesson.EndMarks = p.lesson.Title, p.lesson.Level, p.lesson.EndMarks
	*from, *to, p.typingIn = (*from)[:last], append(*to, p.lesson), ""
	wasEmpty := p.lesson.Empty()
	p.board.dismissCell()
	if p.put(lesson); wasEmpty || lesson.Empty() {
		p.show(p.view)
	}
}

func (p *pane) undoStep() {
	if p.view == textView {
		p.editor.Undo()
	} else {
		p.step(&p.undos, &p.redos)
	}
}

func (p *pane) redoStep() {
	if p.view == textView {
		p.editor.Redo()
	} else {
		p.step(&p.redos, &p.undos)
	}
}

const samplePassage = `The Lighthouse Cat
When the old lighthouse on the northern cape was finally automated, the keeper moved to a small apartment in town. His cat, which had lived beside the lamp for eleven years, refused to follow him. Every evening she climbed the narrow stairs to watch the fishing boats return to the harbor.
The villagers soon noticed that she cried loudly before each storm. Scientists say that animals can detect subtle changes in air pressure, but the fishermen needed no explanation. They simply took turns looking after her, and they never ignored her warning.`
