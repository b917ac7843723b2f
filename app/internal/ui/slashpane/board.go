package slashpane

import (
	"sort"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/kit"
	"eisaku/engine/slash"
	"eisaku/resources/wording"
)

// board shows the passage with gaps that can be clicked. A gap goes by the
// index of the word before it.
type board struct {
	widget.BaseWidget
	layout
	pane   *pane
	scroll *container.Scroll
	words  []slash.Word
	chunks []slash.Chunk

	cursor, hovered int
	showCursor      bool // not after a click
	focused         bool

	cell    *field // lies over the Japanese that is being typed
	editing int    // its chunk, or -1
}

func newBoard(p *pane) *board {
	b := &board{pane: p, hovered: -1, editing: -1}
	b.ExtendBaseWidget(b)
	b.scroll = container.NewVScroll(b)
	b.scroll.OnScrolled = func(fyne.Position) { b.Refresh() }
	b.buildCell()
	return b
}

func (b *board) load() {
	b.words, b.chunks = b.pane.lesson.Words(), b.pane.lesson.Chunks()
	b.cursor, b.hovered = max(min(b.cursor, len(b.words)-1), 0), -1
	b.fit()
	b.scroll.Refresh()
}

func (b *board) fit() {
	b.setSize(theme.Size(kit.Large)*1.1, theme.Size(kit.Body)*1.1)
	b.arrange(b.words, b.chunks, b.pane.view, max(b.Size().Width, narrowest))
	b.Refresh()
}

func (b *board) rewind() {
	b.cursor = 0
	b.scroll.ScrollToTop()
}

func (b *board) chunkOf(word int) int {
	return sort.Search(len(b.chunks), func(i int) bool { return b.chunks[i].End > word })
}

func (b *board) toggle(word int) {
	b.dismissCell()
	b.cursor = word
	if lesson, ok := b.pane.lesson.Toggle(word); ok {
		b.pane.change(lesson, "")
	} else {
		b.pane.host.SetStatus(wording.Text{JA: "ここは文の終わりです。", EN: "The sentence ends here."})
	}
	b.pane.explain(word)
}

func (b *board) inCells(at fyne.Position) bool { return b.pane.view == columnsView && at.X > b.divide }

func (b *board) gapAt(at fyne.Position) int {
	if b.inCells(at) {
		return -1
	}
	return b.gapNear(at, b.ruler.Size)
}

func (b *board) Tapped(event *fyne.PointEvent) {
	if chunk := b.rowAt(event.Position.Y); b.inCells(event.Position) && chunk < len(b.chunks) {
		b.editCell(chunk)
		return
	}
	b.pane.host.Focus(b)
	b.showCursor = false
	if word := b.gapAt(event.Position); word >= 0 {
		b.toggle(word)
	}
	b.Refresh()
}

func (b *board) TappedSecondary(event *fyne.PointEvent) {
	host := b.pane.host
	items := []*fyne.MenuItem{fyne.NewMenuItem(host.Say("スラッシュ付きでコピー", "Copy with Slashes"), b.pane.copySlashed)}
	if word := b.wordAt(event.Position); word >= 0 && !b.words[word].Hard {
		spelling := b.words[word].Bare()
		items = append(items, fyne.NewMenuItem(host.Say("この単語を単語リストに加える", "Add This Word to the List"), func() { b.pane.words.add(spelling) }))
	}
	widget.ShowPopUpMenuAtPosition(fyne.NewMenu("", items...), host.Window().Canvas(), event.AbsolutePosition)
}

func (b *board) MouseIn(event *desktop.MouseEvent) { b.MouseMoved(event) }

func (b *board) MouseMoved(event *desktop.MouseEvent) { b.hover(b.gapAt(event.Position)) }

func (b *board) MouseOut() { b.hover(-1) }

func (b *board) hover(word int) {
	if word != b.hovered {
		b.hovered = word
		b.pane.explain(word)
		b.Refresh()
	}
}

func (b *board) Cursor() desktop.Cursor {
	if b.hovered >= 0 {
		return desktop.PointerCursor
	}
	return desktop.DefaultCursor
}
