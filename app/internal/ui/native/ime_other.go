//go:build !windows

package native

import "fyne.io/fyne/v2"

// PlacesIME reports whether PlaceIME does anything on this system.
const PlacesIME = false

// PlaceIME would put the input method's boxes at the caret.
func PlaceIME(fyne.Window, fyne.Position, float32) {}
