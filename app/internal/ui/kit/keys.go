package kit

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"
)

// PressKey calls deliver, which gives a key to Fyne, and adds what Fyne lacks:
// Enter presses a button, Escape reaches a dialog from any of its fields, keys
// that a button has no use for go to the window, and the focus is kept in sight.
func PressKey(screen fyne.Canvas, key fyne.KeyName, deliver func()) {
	focused, dialog := screen.Focused(), screen.Overlays().Top()
	deliver()
	if focused != nil && screen.Focused() == focused && screen.Overlays().Top() == dialog {
		useLeftOver(screen, key)
	}
	if now := screen.Focused(); now != focused || key == fyne.KeyTab {
		if t := trailToFocus(screen); t != nil {
			t.reveal()
			t.circle(screen)
		}
	}
}

func useLeftOver(screen fyne.Canvas, key fyne.KeyName) {
	unused := key == fyne.KeyEscape && screen.Overlays().Top() != nil
	switch control := screen.Focused().(type) {
	case *widget.Button:
		if key == fyne.KeyReturn {
			control.Tapped(nil)
			return
		}
		unused = true
	case *widget.Check:
		unused = true
	case *widget.Select:
		unused = unused || key == fyne.KeyReturn
	}
	if !unused {
		return
	}
	if typed := screen.OnTypedKey(); typed != nil {
		typed(&fyne.KeyEvent{Name: key})
		return
	}
	for _, object := range slices.Backward(trailToFocus(screen)) {
		if scroll, ok := object.(*container.Scroll); ok {
			ScrollByKey(scroll, key)
			return
		}
	}
}

// ScrollByKey scrolls for Up, Down, Page Up, Page Down, Home and End.
func ScrollByKey(scroll *container.Scroll, key fyne.KeyName) {
	const step = 48
	screenful, whole := scroll.Size().Height*0.9, scroll.Content.Size().Height
	steps := map[fyne.KeyName]float32{
		fyne.KeyUp: -step, fyne.KeyDown: step, fyne.KeyPageUp: -screenful, fyne.KeyPageDown: screenful, fyne.KeyHome: -whole, fyne.KeyEnd: whole,
	}
	scroll.ScrollToOffset(scroll.Offset.AddXY(0, steps[key]))
}
