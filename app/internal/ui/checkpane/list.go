package checkpane

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"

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

func (l *list) pitch() float32 { return rowHeight() + rowGap }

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
	return fyne.NewSize(sideWidth(), l.top(max(len(l.pane.review.items), l.cardIndex+1))-rowGap)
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
		kit.Place(r, 0, l.top(i), width, rowHeight())
		objects = append(objects, r)
	}
	l.sheet.Objects = objects
	canvas.Refresh(l.sheet)
}
