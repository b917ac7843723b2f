//go:build !ci && cgo

package native

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"github.com/go-gl/glfw/v3.3/glfw"
)

// InterceptKeys passes each key pressed in a showing window through handle,
// which calls deliver to let Fyne have it. Fyne itself tells only the focused
// widget. The keys that nameOf does not know come as fyne.KeyUnknown.
func InterceptKeys(window fyne.Window, handle func(key fyne.KeyName, deliver func())) {
	var (
		keyToFyne  glfw.KeyCallback
		charToFyne glfw.CharCallback
		spaceSpent bool // on a button that moved the focus: its character must not be typed there
	)
	under := glfwWindow(window)
	keyToFyne = under.SetKeyCallback(func(_ *glfw.Window, key glfw.Key, code int, action glfw.Action, held glfw.ModifierKey) {
		if key == glfw.KeyKPEnter {
			key = glfw.KeyEnter
		}
		deliver := func() { keyToFyne(under, key, code, action, held) }
		if action == glfw.Release {
			deliver()
			return
		}
		focused := window.Canvas().Focused()
		handle(nameOf(key, held), deliver)
		spaceSpent = key == glfw.KeySpace && window.Canvas().Focused() != focused
	})
	charToFyne = under.SetCharCallback(func(_ *glfw.Window, char rune) {
		if !spaceSpent || char != ' ' {
			charToFyne(under, char)
		}
		spaceSpent = false
	})
}

func nameOf(key glfw.Key, held glfw.ModifierKey) fyne.KeyName {
	if key == glfw.KeyLeftAlt || key == glfw.KeyRightAlt {
		return desktop.KeyAltLeft
	}
	command := glfw.ModControl
	if fyne.KeyModifierShortcutDefault == fyne.KeyModifierSuper {
		command = glfw.ModSuper
	}
	switch held &^ glfw.ModShift {
	case 0:
		return map[glfw.Key]fyne.KeyName{
			glfw.KeyTab: fyne.KeyTab, glfw.KeyEnter: fyne.KeyReturn, glfw.KeyEscape: fyne.KeyEscape, glfw.KeyF1: fyne.KeyF1,
			glfw.KeyUp: fyne.KeyUp, glfw.KeyDown: fyne.KeyDown, glfw.KeyLeft: fyne.KeyLeft, glfw.KeyRight: fyne.KeyRight,
			glfw.KeyPageUp: fyne.KeyPageUp, glfw.KeyPageDown: fyne.KeyPageDown, glfw.KeyHome: fyne.KeyHome, glfw.KeyEnd: fyne.KeyEnd,
		}[key]
	case command:
		// A Japanese keyboard has its plus sign on the semicolon key.
		if key == glfw.KeySemicolon || key == glfw.KeyKPAdd || key == glfw.KeyEqual && held != command {
			return CommandPlus
		}
	}
	return fyne.KeyUnknown
}

// HasKeyboard reports whether a showing window is the one that keys go to.
func HasKeyboard(window fyne.Window) bool {
	return glfwWindow(window).GetAttrib(glfw.Focused) == glfw.True
}
