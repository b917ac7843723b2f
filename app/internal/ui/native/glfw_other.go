//go:build ci || !cgo

package native

import "fyne.io/fyne/v2"

// FitScreen would fit a window to the screen.
func FitScreen(fyne.Window) {}

// InterceptKeys would pass a window's keys through a function.
func InterceptKeys(fyne.Window, func(key fyne.KeyName, deliver func())) {}

// HasKeyboard would report whether keys go to a window.
func HasKeyboard(fyne.Window) bool { return false }
