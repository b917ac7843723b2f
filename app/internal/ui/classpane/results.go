package classpane

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/kit"
)

// results is the list of pupils beside the page of the selected row.
func (p *pane) results() fyne.CanvasObject {
	rows := 1 + len(p.marked.Pupils)
	if len(p.marked.Problems) > 0 {
		rows++
	}
	p.detail = container.NewStack()
	p.list = newRoster(rows, &p.selected, p.describeRow, p.typedInList)
	p.list.OnSelected = func(i widget.ListItemID) {
		p.selected = i
		p.showDetail()
	}
	p.list.Select(min(p.selected, rows-1))
	return kit.Beside(p.list.onSheet(), p.detail, 0.8)
}

func (p *pane) describeRow(i int) (name kit.Span, figure string) {
	pupils := p.marked.Pupils
	switch {
	case i == 0:
		return kit.Span{Text: p.host.Say("クラスのまとめ", "Class summary"), Bold: true}, ""
	case i <= len(pupils):
		return kit.Span{Text: pupils[i-1].Name}, p.host.Sayf("%d か所", "%d", p.approved(pupils[i-1]).Tally().Errors)
	}
	return kit.Span{Text: p.host.Say("添削できなかったもの", "Not marked"), Bold: true, Color: kit.Red}, p.host.Sayf("%d 件", "%d", len(p.marked.Problems))
}

func (p *pane) typedInList(key fyne.KeyName) {
	switch key {
	case fyne.KeyUp:
		p.step(-1)
	case fyne.KeyDown:
		p.step(1)
	case fyne.KeyHome:
		p.list.Select(0)
	case fyne.KeyEnd:
		p.list.Select(p.list.Length() - 1)
	case fyne.KeyPageUp, fyne.KeyPageDown:
		for _, scroll := range p.scrolls {
			kit.ScrollByKey(scroll, key)
		}
	}
}

func (p *pane) step(rows int) {
	p.list.Select(p.selected + rows)
	p.Shown()
}

func (p *pane) showDetail() {
	p.scrolls = nil
	var page fyne.CanvasObject
	switch {
	case p.selected > len(p.marked.Pupils):
		page = p.scrolling(p.problemCard())
	case p.selected == 0:
		page = p.scrolling(p.summaryCards()...)
	default:
		page = p.pupilPage(p.marked.Pupils[p.selected-1])
	}
	p.detail.Objects = []fyne.CanvasObject{page}
	p.detail.Refresh()
}

func (p *pane) scrolling(cards ...fyne.CanvasObject) fyne.CanvasObject {
	scroll := container.NewVScroll(kit.Column(cards...))
	p.scrolls = append(p.scrolls, scroll)
	return scroll
}
