package slashpane

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/kit"
)

type view int

const (
	textView view = iota
	runningView
	linesView
	columnsView
	readerView
)

// showsBoard reports whether the view has the passage with its slashes, and the word list.
func (v view) showsBoard() bool { return v != textView && v != readerView }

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
		return p.buildTextView()
	case p.lesson.Empty():
		return kit.Hint(nil, say("本文がまだありません", "There is no text yet"),
			say("「本文」に英文を貼り付けるか、ファイルを開いてください。", "Paste a passage under Text, or open a file."),
			kit.PrimaryButton(say("本文を入力する", "Enter the text"), nil, func() { p.choose(textView) }))
	case p.view == readerView:
		return p.reader.content()
	}
	return p.buildBoardView()
}

func (p *pane) buildTextView() fyne.CanvasObject {
	say := p.host.Say
	divide := kit.PrimaryButton(say("スラッシュを入れる", "Divide"), nil, func() { p.choose(runningView) })
	open := widget.NewButton(say("ファイルを開く…", "Open a file…"), p.chooseFile)
	sample := widget.NewButton(say("例文で試す", "Try a sample"), func() { p.Receive(samplePassage) })
	return container.NewBorder(p.title, kit.Inset(kit.Gap/2, 0, kit.Flow(divide, open, sample)), nil, nil, p.editor)
}

func (p *pane) buildBoardView() fyne.CanvasObject {
	p.board.dismissCell()
	sheet := container.NewStack(kit.NewSheet(), kit.Inset(2, 2, p.board.scroll))
	p.split = kit.NewSplit(
		kit.Part{Label: p.host.Say("英文", "Passage"), Content: container.NewBorder(nil, kit.Inset(kit.Gap/2, 2, p.note), nil, nil, sheet)},
		kit.Part{Label: p.host.Say("単語リスト", "Word list"), Content: container.NewBorder(p.title, nil, nil, nil, p.words.content)}, 0.34)
	return p.split.Content
}

// refresh makes the widgets show the lesson.
func (p *pane) refresh() {
	p.title.show(p.lesson.Title)
	enable(p.undo, len(p.undos) > 0 || p.view == textView)
	enable(p.redo, len(p.redos) > 0 || p.view == textView)
	switch {
	case p.view == readerView:
		p.reader.load(p.lesson)
	case p.view.showsBoard():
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
	hint := p.host.Say("単語の間をクリックすると、スラッシュを付け外しできます（矢印キーとスペースでも）。",
		"Click between words, or use the arrow keys and Space.")
	if p.view == columnsView {
		hint = p.host.Say("右の欄に訳を入力します（クリックか Enter）。複数行の貼り付けもできます。",
			"Click a cell, or press Enter, to type the Japanese. Pasted lines fill one cell each.")
	}
	p.note.SetSpans(kit.Span{Text: hint, Color: kit.Muted})
}

const samplePassage = `The Lighthouse Cat
When the old lighthouse on the northern cape was finally automated, the keeper moved to a small apartment in town. His cat, which had lived beside the lamp for eleven years, refused to follow him. Every evening she climbed the narrow stairs to watch the fishing boats return to the harbor.
The villagers soon noticed that she cried loudly before each storm. Scientists say that animals can detect subtle changes in air pressure, but the fishermen needed no explanation. They simply took turns looking after her, and they never ignored her warning.`
