package shelltest

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/kit"
)

// Text returns all the text that the window shows, a line for each piece.
func (s *Screen) Text() string { return TextOf(s.window) }

// Tap presses the first visible button with the given label, then settles.
func (s *Screen) Tap(label string) {
	s.t.Helper()
	button := ButtonOf(s.window, label)
	if button == nil {
		s.t.Fatalf("no button %q in:\n%s", label, s.Text())
	}
	test.Tap(button)
	s.Settle()
}

// TextOf returns all the text that a window shows, dialogs included.
func TextOf(window fyne.Window) string {
	var lines []string
	walkWindow(window, func(object fyne.CanvasObject) bool {
		switch shown := object.(type) {
		case *kit.Text:
			lines = append(lines, shown.String())
			return false
		case *canvas.Text:
			lines = append(lines, shown.Text)
		}
		return true
	})
	return strings.Join(lines, "\n")
}

// ButtonOf returns the first visible button with the given label, looking in
// dialogs first, or nil.
func ButtonOf(window fyne.Window, label string) *widget.Button {
	var found *widget.Button
	walkWindow(window, func(object fyne.CanvasObject) bool {
		if button, ok := object.(*widget.Button); ok && button.Text == label && found == nil {
			found = button
		}
		return found == nil
	})
	return found
}

func walkWindow(window fyne.Window, visit func(fyne.CanvasObject) bool) {
	walk(window.Canvas().Overlays().Top(), visit)
	walk(window.Content(), visit)
}

func walk(object fyne.CanvasObject, visit func(fyne.CanvasObject) (descend bool)) {
	if object == nil || !object.Visible() || !visit(object) {
		return
	}
	var children []fyne.CanvasObject
	switch parent := object.(type) {
	case *fyne.Container:
		children = parent.Objects
	case fyne.Widget:
		children = test.WidgetRenderer(parent).Objects()
	}
	for _, child := range children {
		walk(child, visit)
	}
}
