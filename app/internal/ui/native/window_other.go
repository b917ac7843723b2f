//go:build ci || !cgo

package native

import "fyne.io/fyne/v2"

// FitScreen would fit a window to the screen.
func FitScreen(fyne.Window) {}
