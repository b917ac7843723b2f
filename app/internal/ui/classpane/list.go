package classpane

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/kit"
)

// results is the list of pupils beside the page of the selected row.
func (p *pane) results() fyne.CanvasObject {
	rows := 1 + len(p.marked.Pupils)
	if len(p.marked.Problems) > 0 {
		rows++
	}
	p.selected = min(p.selected, rows-1)
	p.detail = container.NewStack()
	p.list = widget.NewList(func() int { return rows }, newRow, func(i widget.ListItemID, row fyne.CanvasObject) {
		name, figure := p.describeRow(i)
		parts := row.(*fyne.Container).Objects[0].(*fyne.Container).Objects
		parts[0].(*kit.Text).SetSpans(name)
		parts[1].(*fyne.Container).Objects = []fyne.CanvasObject{kit.NewLabel(kit.Span{Text: figure, Color: kit.Muted}, kit.Small)}
		row.Refresh()
	})
	p.list.HideSeparators = true
	p.list.OnSelected = func(i widget.ListItemID) {
		p.selected = i
		p.showDetail()
	}
	p.list.Select(p.selected)
	sheet := kit.NewSheet()
	sheet.SetMinSize(fyne.NewSize(0, 14*theme.Size(kit.Body))) // in a small window the toolbar must not squeeze it away
	return kit.Beside(container.NewStack(sheet, kit.Inset(kit.Gap/2, kit.Gap/2, p.list)), p.detail, 0.78)
}

func scrolling(cards ...fyne.CanvasObject) fyne.CanvasObject {
	return container.NewVScroll(kit.Column(cards...))
}

func newRow() fyne.CanvasObject {
	name := kit.NewText("")
	name.OneLine = true
	return kit.Inset(theme.Padding(), kit.Gap, container.NewBorder(nil, nil, nil, container.NewCenter(), name))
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

func (p *pane) showDetail() {
	var page fyne.CanvasObject
	switch {
	case p.selected > len(p.marked.Pupils) || len(p.marked.Pupils) == 0:
		page = scrolling(p.problemCard())
	case p.selected == 0:
		page = scrolling(p.summaryCards()...)
	default:
		page = p.pupilPage(p.marked.Pupils[p.selected-1])
	}
	p.detail.Objects = []fyne.CanvasObject{page}
	p.detail.Refresh()
}

// Shown lets the arrow keys and Space walk through the class.
func (p *pane) Shown() {
	if p.marked != nil {
		p.host.Focus(p.list)
	}
}
