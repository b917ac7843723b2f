package checkpane

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/kit"
)

const (
	rowGap    = 6
	scrollBar = 8 // room kept clear for it
)

// list shows the current finding as a card among one-line rows. Only the rows
// in view exist, so thousands of findings cost no more than a dozen.
type list struct {
	pane   *pane
	scroll *container.Scroll
	sheet  *fyne.Container
	rows   []*row

	card       fyne.CanvasObject
	cardLook   cardLook
	cardIndex  int
	cardHeight float32
}

func newList(p *pane) *list {
	l := &list{pane: p}
	l.sheet = container.New(l)
	l.scroll = container.NewVScroll(l.sheet)
	l.scroll.OnScrolled = func(fyne.Position) { l.Layout(nil, l.sheet.Size()) }
	return l
}

func (l *list) pitch() float32 { return float32(int(theme.Size(kit.Body)*2.9)) + rowGap }

func (l *list) top(index int) float32 {
	if index > l.cardIndex {
		return float32(index-1)*l.pitch() + l.cardHeight + rowGap
	}
	return float32(index) * l.pitch()
}

// refresh follows the review, and scrolls to the card if that has changed.
func (l *list) refresh() {
	it, _ := l.pane.review.current()
	look, index := l.pane.lookOf(it.found), l.pane.review.index()
	changed := look != l.cardLook || index != l.cardIndex
	if look != l.cardLook {
		l.card, l.cardLook = l.pane.card(it.found), look
	}
	l.cardIndex = index
	view := l.scroll.Size()
	if view.IsZero() {
		return
	}
	l.cardHeight = kit.HeightAt(l.card, view.Width-scrollBar)
	height := max(l.MinSize(nil).Height, view.Height)
	if changed {
		l.scroll.Offset.Y = min(max(l.scroll.Offset.Y, l.top(index)+l.cardHeight-view.Height), l.top(index))
	}
	l.scroll.Offset.Y = min(l.scroll.Offset.Y, height-view.Height)
	l.sheet.Resize(fyne.NewSize(view.Width, height))
	l.Layout(nil, l.sheet.Size())
	l.scroll.Base.Refresh() // the bars only: a refresh of the card would lay out all its text again
}

func (l *list) MinSize([]fyne.CanvasObject) fyne.Size {
	return fyne.NewSize(20*theme.Size(kit.Body), l.top(max(len(l.pane.review.items), l.cardIndex+1))-rowGap)
}

func (l *list) Layout(_ []fyne.CanvasObject, size fyne.Size) {
	items, width := l.pane.review.items, size.Width-scrollBar
	if l.card == nil || width <= 0 {
		return
	}
	l.cardHeight = kit.HeightAt(l.card, width)
	kit.Place(l.card, 0, l.top(l.cardIndex), width, l.cardHeight)
	objects := []fyne.CanvasObject{l.card}
	from, to := l.scroll.Offset.Y, l.scroll.Offset.Y+l.scroll.Size().Height
	for i := max(int((from-l.cardHeight)/l.pitch()), 0); i < len(items) && l.top(i) < to; i++ {
		if i == l.cardIndex || l.top(i)+l.pitch() < from {
			continue
		}
		if len(objects) > len(l.rows) {
			l.rows = append(l.rows, newRow(l.pane))
		}
		r := l.rows[len(objects)-1]
		r.show(i, items[i].found)
		kit.Place(r, 0, l.top(i), width, l.pitch()-rowGap)
		objects = append(objects, r)
	}
	l.sheet.Objects = objects
	canvas.Refresh(l.sheet)
}

// row is a finding in one line; a click opens its card.
type row struct {
	widget.BaseWidget
	pane   *pane
	index  int
	found  *found
	hidden bool

	sheet *canvas.Rectangle
	fix   *kit.Text
	kind  *canvas.Text
	line  *fyne.Container
}

func newRow(p *pane) *row {
	r := &row{pane: p, sheet: kit.NewSheet(), fix: kit.NewText(""), kind: kit.NewLabel(kit.Span{Bold: true}, kit.Small)}
	r.fix.OneLine = true
	r.line = container.NewBorder(nil, nil, nil, r.kind, r.fix)
	r.ExtendBaseWidget(r)
	return r
}

func (r *row) show(index int, f *found) {
	r.index = index
	if hidden := r.pane.hidden(f); f != r.found || hidden != r.hidden {
		r.found, r.hidden = f, hidden
		r.kind.Text, r.kind.Color = f.kind(r.pane.host.Lang()), kit.Color(f.color())
		r.fix.Spans = r.pane.fixSpans(f)
		r.line.Refresh()
	}
}

func (r *row) CreateRenderer() fyne.WidgetRenderer {
	margin := (theme.Size(kit.Body)*2.9 - r.fix.MinSize().Height) / 2
	return widget.NewSimpleRenderer(container.NewStack(r.sheet, kit.Inset(margin, 2*kit.Gap, r.line)))
}

func (r *row) Tapped(*fyne.PointEvent) {
	if r.index < len(r.pane.review.items) {
		r.pane.visit(r.index)
	}
}

func (r *row) Cursor() desktop.Cursor { return desktop.PointerCursor }
