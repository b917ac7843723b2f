package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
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

// Flow sets objects side by side and goes on below when the width runs out.
// It suits toolbars, which must also fit a small window with large text.
func Flow(objects ...fyne.CanvasObject) *fyne.Container { return container.New(&flow{}, objects...) }

type flow struct{ width float32 }

func (f *flow) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	f.width = size.Width
	f.arrange(objects, Place)
}

func (f *flow) MinSize(objects []fyne.CanvasObject) fyne.Size {
	return f.arrange(objects, func(fyne.CanvasObject, float32, float32, float32, float32) {})
}

func (f *flow) arrange(objects []fyne.CanvasObject, place func(object fyne.CanvasObject, x, y, width, height float32)) fyne.Size {
	var cell fyne.Size
	for _, object := range objects {
		if object.Visible() {
			cell = cell.Max(object.MinSize())
		}
	}
	var x, y float32
	for _, object := range objects {
		if !object.Visible() {
			continue
		}
		width := object.MinSize().Width
		if x > 0 && f.width > 0 && x+width > f.width {
			x, y = 0, y+cell.Height+Gap/2
		}
		place(object, x, y, width, cell.Height)
		x += width + Gap
	}
	return fyne.NewSize(cell.Width, y+cell.Height)
}

// Beside puts a side panel to the right of the main content, with the given
// share of the width.
func Beside(main, side fyne.CanvasObject, share float32) *fyne.Container {
	return container.New(beside{share}, main, side)
}

type beside struct{ share float32 }

func (b beside) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	room := size.Width - 2*Gap
	side := min(max(room*b.share, objects[1].MinSize().Width), room-objects[0].MinSize().Width)
	side = float32(int(side))
	Place(objects[0], 0, 0, room-side, size.Height)
	Place(objects[1], size.Width-side, 0, side, size.Height)
}

func (beside) MinSize(objects []fyne.CanvasObject) fyne.Size {
	main, side := objects[0].MinSize(), objects[1].MinSize()
	return fyne.NewSize(main.Width+2*Gap+side.Width, max(main.Height, side.Height))
}

// Page is the usual frame of a pane: a margin, a toolbar (which may be nil) and the rest.
func Page(toolbar, content fyne.CanvasObject) *fyne.Container {
	if toolbar != nil {
		toolbar = container.New(layout.NewCustomPaddedLayout(0, Gap, 0, 0), Column(toolbar))
	}
	return container.New(layout.NewCustomPaddedLayout(1.5*Gap, Gap/2, 2*Gap, 2*Gap),
		container.NewBorder(toolbar, nil, nil, nil, content))
}
