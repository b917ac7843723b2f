package editor

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"

	"eisaku/app/internal/ui/kit"
	"eisaku/app/internal/ui/native"
)

// The margins of the text on its sheet.
const (
	marginX = 22
	marginY = 12
)

// CreateRenderer implements fyne.Widget.
func (e *Editor) CreateRenderer() fyne.WidgetRenderer {
	f := &frame{editor: e, sheet: kit.NewSheet(), placeholder: kit.NewText("")}
	f.placeholder.SizeName = kit.Large
	e.page.placeholder = f.placeholder
	f.Refresh()
	return f
}

// frame draws the sheet around the scrolling page.
type frame struct {
	editor      *Editor
	sheet       *canvas.Rectangle
	placeholder *kit.Text
}

func (f *frame) Destroy() {}

func (f *frame) Objects() []fyne.CanvasObject { return []fyne.CanvasObject{f.sheet, f.editor.scroll} }

func (f *frame) MinSize() fyne.Size {
	rows := f.editor.MinRows
	if rows == 0 {
		rows = 3
	}
	return fyne.NewSize(200, float32(rows)*pitchOf(theme.Size(kit.Large))+2*marginY+4)
}

func (f *frame) Layout(size fyne.Size) {
	e := f.editor
	if size.Width <= 2*marginX+4 {
		return
	}
	// The text at the top stays there when the rows change under it.
	pitch, count := e.rows.pitch, e.rows.count()
	top := e.rows.at(e.rowIndexAt(e.scroll.Offset.Y + marginY)).start
	e.rows.fit(size.Width-2*marginX-4, theme.Size(kit.Large))
	if e.scroll.Offset.Y > 0 && (pitch != e.rows.pitch || count != e.rows.count()) {
		e.scroll.Offset.Y = float32(e.rows.indexOf(top, false)) * e.rows.pitch
	}
	f.sheet.Resize(size)
	kit.Place(f.placeholder, marginX, marginY+2, e.rows.width, size.Height)
	kit.Place(e.scroll, 2, 2, size.Width-4, size.Height-4)
	e.scrollTo(e.scroll.Offset.Y)
}

func (f *frame) Refresh() {
	e := f.editor
	f.sheet.FillColor, f.sheet.StrokeColor = kit.Color(kit.Surface), kit.Color(kit.Line)
	if e.focused {
		f.sheet.StrokeColor = kit.Color(theme.ColorNameInputBorder)
	}
	f.placeholder.SetSpans(kit.Span{Text: e.Placeholder.In(e.host.Lang()), Color: theme.ColorNamePlaceHolder})
	f.Layout(e.Size())
	f.sheet.Refresh()
}

func (e *Editor) height() float32 { return float32(e.rows.count())*e.rows.pitch + 2*marginY }

func (e *Editor) rowTop(index int) float32 { return marginY + float32(index)*e.rows.pitch }

func (e *Editor) rowIndexAt(y float32) int {
	return min(max(int((y-marginY)/e.rows.pitch), 0), e.rows.count()-1)
}

func (e *Editor) caretRow() int { return e.rows.indexOf(e.buffer.Caret(), e.atRowEnd) }

// caretPosition returns the top of the caret's row, and the caret's x, on the page.
func (e *Editor) caretPosition() fyne.Position {
	index := e.caretRow()
	return fyne.NewPos(marginX+e.rows.x(e.rows.at(index), e.buffer.Caret()), e.rowTop(index))
}

func (e *Editor) scrollTo(y float32) {
	view := e.scroll.Size()
	e.page.Resize(fyne.NewSize(view.Width, max(view.Height, e.height())))
	e.scroll.Offset.Y = max(min(y, e.height()-view.Height), 0)
	e.scroll.Refresh()
	e.page.Move(fyne.NewPos(0, -e.scroll.Offset.Y))
}

func (e *Editor) revealCaret() {
	if e.rows.width <= 0 {
		return
	}
	top := e.rowTop(e.caretRow())
	e.scrollTo(min(max(e.scroll.Offset.Y, top+e.rows.pitch+marginY-e.scroll.Size().Height), top-marginY))
	e.placeIME()
}

func (e *Editor) placeIME() {
	if native.PlacesIME && e.focused && e.rows.width > 0 {
		origin := fyne.CurrentApp().Driver().AbsolutePositionForObject(e.page)
		native.PlaceIME(e.host.Window(), origin.Add(e.caretPosition()), e.rows.pitch)
	}
}
