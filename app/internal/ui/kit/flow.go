package kit

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Flow sets objects side by side and goes on below when the width runs out.
func Flow(objects ...fyne.CanvasObject) *fyne.Container { return container.New(&flow{}, objects...) }

type flow struct {
	centered bool
	width    float32 // 0 until laid out
}

type flowRow struct {
	objects []fyne.CanvasObject
	width   float32
}

// rows shares out the visible objects. Cell is the size of the largest.
func (f *flow) rows(objects []fyne.CanvasObject) (rows []flowRow, cell fyne.Size) {
	for _, object := range objects {
		if !object.Visible() {
			continue
		}
		size := object.MinSize()
		cell = cell.Max(size)
		if len(rows) == 0 || f.width > 0 && rows[len(rows)-1].width+Gap+size.Width > f.width {
			rows = append(rows, flowRow{width: -Gap})
		}
		row := &rows[len(rows)-1]
		row.objects, row.width = append(row.objects, object), row.width+Gap+size.Width
	}
	return rows, cell
}

func (f *flow) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	f.width = size.Width
	rows, cell := f.rows(objects)
	for i, row := range rows {
		var x float32
		if f.centered {
			x = max(0, size.Width-row.width) / 2
		}
		for _, object := range row.objects {
			width := object.MinSize().Width
			Place(object, x, float32(i)*(cell.Height+Gap/2), width, cell.Height)
			x += width + Gap
		}
	}
}

func (f *flow) MinSize(objects []fyne.CanvasObject) fyne.Size {
	rows, cell := f.rows(objects)
	return fyne.NewSize(cell.Width, max(0, float32(len(rows))*(cell.Height+Gap/2)-Gap/2))
}

// Toolbar is a Flow that keeps to one row in a narrow pane, with a button at
// its end that unfolds the rest. So put what matters most first.
func Toolbar(objects ...fyne.CanvasObject) *fyne.Container {
	t := &toolbar{tools: objects}
	bar := container.New(t)
	for _, object := range objects {
		bar.Objects = append(bar.Objects, container.NewStack(object)) // ours to hide; the tool is the pane's
	}
	t.more = QuietButton("", theme.MoreHorizontalIcon(), func() {
		t.unfolded = !t.unfolded
		t.more.SetIcon(map[bool]fyne.Resource{false: theme.MoreHorizontalIcon(), true: theme.MenuDropUpIcon()}[t.unfolded])
		bar.Refresh()
	})
	t.more.Hide()
	bar.Objects = append(bar.Objects, t.more)
	return bar
}

type toolbar struct {
	flow
	tools    []fyne.CanvasObject
	more     *widget.Button
	unfolded bool
}

func (t *toolbar) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	t.width = size.Width
	rows, _ := t.rows(t.tools)
	folds := len(rows) > 1 && Narrow(size.Width)
	if setVisible(t.more, folds); folds {
		button := t.more.MinSize()
		t.width -= button.Width + Gap/2
		rows, _ = t.rows(t.tools)
		Place(t.more, size.Width-button.Width, 0, button.Width, button.Height)
	}
	for i, tool := range t.tools {
		setVisible(objects[i], tool.Visible() && (!folds || t.unfolded || slices.Contains(rows[0].objects, tool)))
	}
	t.flow.Layout(objects[:len(t.tools)], fyne.NewSize(t.width, size.Height))
}

func (t *toolbar) MinSize(objects []fyne.CanvasObject) fyne.Size {
	_, widest := t.rows(t.tools)
	return fyne.NewSize(widest.Width+Gap/2+t.more.MinSize().Width, t.flow.MinSize(objects[:len(t.tools)]).Height)
}
