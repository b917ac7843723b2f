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

func rowHeight() float32 { return float32(int(theme.Size(kit.Body) * 2.9)) }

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
	margin := (rowHeight() - r.fix.MinSize().Height) / 2
	return widget.NewSimpleRenderer(container.NewStack(r.sheet, kit.Inset(margin, 2*kit.Gap, r.line)))
}

func (r *row) Tapped(*fyne.PointEvent) {
	if r.index < len(r.pane.review.items) {
		r.pane.visit(r.index)
	}
}

func (r *row) Cursor() desktop.Cursor { return desktop.PointerCursor }
