package classpane

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/kit"
)

// roster is a list whose keys are the pane's: Fyne's own moves a second
// highlight, and selects only at Space.
type roster struct {
	widget.List
	sheet    *canvas.Rectangle // its border shows the focus
	typed    func(fyne.KeyName)
	selected *int
}

func newRoster(rows int, selected *int, describe func(row int) (name kit.Span, figure string), typed func(fyne.KeyName)) *roster {
	r := &roster{sheet: kit.NewSheet(), typed: typed, selected: selected}
	r.HideSeparators = true
	r.Length = func() int { return rows }
	r.CreateItem = func() fyne.CanvasObject {
		name := kit.NewText("")
		name.OneLine = true
		figure := kit.NewLabel(kit.Span{Color: kit.Muted}, kit.Small)
		return kit.Inset(theme.Padding(), kit.Gap, container.NewBorder(nil, nil, nil, figure, name))
	}
	r.UpdateItem = func(i widget.ListItemID, row fyne.CanvasObject) {
		name, figure := describe(i)
		parts := row.(*fyne.Container).Objects[0].(*fyne.Container).Objects
		parts[0].(*kit.Text).SetSpans(name)
		parts[1].(*canvas.Text).Text = figure
		row.Refresh()
	}
	r.ExtendBaseWidget(r)
	return r
}

func (r *roster) onSheet() fyne.CanvasObject {
	r.sheet.SetMinSize(fyne.NewSize(13*theme.Size(kit.Body), 0))
	return container.NewStack(r.sheet, kit.Inset(kit.Gap/2, kit.Gap/2, r))
}

// Resize keeps the selected row in view, which a list cannot do before it has a size.
func (r *roster) Resize(size fyne.Size) {
	newHeight := size.Height != r.Size().Height
	r.List.Resize(size)
	if newHeight && size.Height > 0 {
		r.ScrollTo(*r.selected)
	}
}

func (r *roster) FocusGained() { r.outline(theme.ColorNamePrimary, 2) }

func (r *roster) FocusLost() { r.outline(kit.Line, 1) }

func (r *roster) outline(color fyne.ThemeColorName, width float32) {
	r.sheet.StrokeColor, r.sheet.StrokeWidth = kit.Color(color), width
	r.sheet.Refresh()
}

func (r *roster) TypedKey(event *fyne.KeyEvent) { r.typed(event.Name) }
