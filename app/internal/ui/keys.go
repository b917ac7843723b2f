package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"eisaku/app/internal/ui/kit"
	"eisaku/app/internal/ui/native"
)

// takeKeys adds, to a window that is showing, the keys that a menu cannot have.
func (w *window) takeKeys(target fyne.Window) {
	native.InterceptKeys(target, func(key fyne.KeyName, deliver func()) {
		switch {
		case key == fyne.KeyF1 && target == w.window:
			w.showGuide()
		case key == native.CommandPlus && !w.asking():
			w.zoomBy(1)
		case key == desktop.KeyAltLeft && w.asking(): // it would open a menu behind the dialog
		default:
			kit.PressKey(target.Canvas(), key, deliver)
		}
	})
}
