package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
)

// Gap is the usual space between things, and half the margin of a pane.
const Gap = 8

// Place moves and resizes an object.
func Place(object fyne.CanvasObject, x, y, width, height float32) {
	object.Move(fyne.NewPos(x, y))
	object.Resize(fyne.NewSize(width, height))
}

// Inset surrounds content with a margin.
func Inset(vertical, horizontal float32, content fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewCustomPaddedLayout(vertical, vertical, horizontal, horizontal), content)
}

// Row sets objects side by side at their own widths. A layout.Spacer takes what is left.
func Row(objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewCustomPaddedHBoxLayout(Gap), objects...)
}

// Column stacks objects at full width, each as tall as it needs to be at that width.
func Column(objects ...fyne.CanvasObject) *fyne.Container { return SpacedColumn(Gap, objects...) }

// SpacedColumn is Column with a gap of the caller's choice.
func SpacedColumn(gap float32, objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(column{gap}, objects...)
}

// HeightAt gives an object a width and returns the height that it then needs.
func HeightAt(object fyne.CanvasObject, width float32) float32 {
	object.Resize(fyne.NewSize(width, object.Size().Height))
	return object.MinSize().Height
}

type column struct{ gap float32 }

func (c column) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	y := float32(0)
	for _, object := range objects {
		if object.Visible() {
			height := HeightAt(object, size.Width)
			Place(object, 0, y, size.Width, height)
			y += height + c.gap
		}
	}
}

func (c column) MinSize(objects []fyne.CanvasObject) fyne.Size {
	size := fyne.NewSize(0, -c.gap)
	for _, object := range objects {
		if object.Visible() {
			least := object.MinSize()
			size = fyne.NewSize(max(size.Width, least.Width), size.Height+least.Height+c.gap)
		}
	}
	return size.Max(fyne.Size{})
}

// Narrow reports whether a pane of this width should go compact, as on a small
// screen or with very large text.
func Narrow(width float32) bool { return width < 54*theme.Size(Body) }

// Page is the usual frame of a pane: a margin, a toolbar (which may be nil) and the rest.
func Page(toolbar, content fyne.CanvasObject) *fyne.Container {
	if toolbar == nil {
		return container.New(&page{}, content)
	}
	return container.New(&page{}, toolbar, content)
}

type page struct{ compact bool }

func (p *page) margins() (top, side, between float32) {
	if p.compact {
		return Gap / 2, Gap, Gap / 2
	}
	return 1.5 * Gap, 2 * Gap, 1.5 * Gap
}

func (p *page) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	p.compact = Narrow(size.Width)
	y, side, between := p.margins()
	width := size.Width - 2*side
	if toolbar := objects[0]; len(objects) > 1 && toolbar.Visible() {
		height := HeightAt(toolbar, width)
		Place(toolbar, side, y, width, height)
		y += height + between
	}
	Place(objects[len(objects)-1], side, y, width, size.Height-y-Gap/2)
}

func (p *page) MinSize(objects []fyne.CanvasObject) fyne.Size {
	top, side, between := p.margins()
	return column{between}.MinSize(objects).AddWidthHeight(2*side, top+Gap/2)
}

// FirstThatFits shows the first of its forms that is no wider than the room
// there is, or else the last. The forms must not share objects.
func FirstThatFits(forms ...fyne.CanvasObject) *fyne.Container {
	for _, form := range forms[1:] {
		form.Hide()
	}
	return container.New(firstThatFits{}, forms...)
}

type firstThatFits struct{}

func (firstThatFits) Layout(forms []fyne.CanvasObject, size fyne.Size) {
	found := false
	for i, form := range forms {
		fits := !found && (form.MinSize().Width <= size.Width || i == len(forms)-1)
		if setVisible(form, fits); fits {
			Place(form, 0, 0, size.Width, size.Height)
			found = true
		}
	}
}

func (firstThatFits) MinSize(forms []fyne.CanvasObject) fyne.Size {
	return fyne.NewSize(forms[len(forms)-1].MinSize().Width, column{}.MinSize(forms).Height)
}

// setVisible spares an object the refresh that a needless Show or Hide costs.
func setVisible(object fyne.CanvasObject, visible bool) {
	switch {
	case visible == object.Visible():
	case visible:
		object.Show()
	default:
		object.Hide()
	}
}
