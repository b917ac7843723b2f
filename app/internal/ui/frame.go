package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"eisaku/app/internal/ui/kit"
)

// frame lays out the header, the stage and the status bar. In a short window
// the status bar takes room only while it has something to say.
type frame struct{ status *statusBar }

func (f frame) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	header, stage, status := objects[0], objects[1], objects[2]
	top, foot := kit.HeightAt(header, size.Width), kit.HeightAt(status, size.Width)
	taken := foot
	if f.status.empty() && size.Height < 32*theme.Size(kit.Body) {
		taken = 0
	}
	kit.Place(header, 0, 0, size.Width, top)
	kit.Place(stage, 0, top, size.Width, size.Height-top-taken)
	kit.Place(status, 0, size.Height-taken, size.Width, foot)
}

// MinSize is fixed, so that no text size or message can push the window off a small screen.
func (frame) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.NewSize(480, 240) }

// arrange lays the frame out again without refreshing the panes.
func (w *window) arrange() {
	if w.frame != nil {
		w.frame.Layout.Layout(w.frame.Objects, w.frame.Size())
	}
}
