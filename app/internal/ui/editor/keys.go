package editor

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
)

// FocusGained implements fyne.Focusable.
func (e *Editor) FocusGained() {
	e.focused = true
	e.Refresh()
	e.placeIME()
}

// FocusLost implements fyne.Focusable.
func (e *Editor) FocusLost() {
	e.focused = false
	e.Refresh()
}

// shiftHeld asks the driver, because a dialog can swallow the release of a key.
func shiftHeld() bool {
	driver, ok := fyne.CurrentApp().Driver().(desktop.Driver)
	return ok && driver.CurrentKeyModifiers()&fyne.KeyModifierShift != 0
}

// TypedRune implements fyne.Focusable.
func (e *Editor) TypedRune(r rune) {
	start, end := e.Selection()
	e.buffer.Type(start, end, string(r))
}

// TypedKey implements fyne.Focusable. Tab is left to move the focus.
func (e *Editor) TypedKey(key *fyne.KeyEvent) { e.plainKey(key.Name, shiftHeld()) }

func (e *Editor) plainKey(key fyne.KeyName, shift bool) {
	switch start, end := e.Selection(); key {
	case fyne.KeyLeft:
		if start == end || shift {
			start = e.buffer.Previous(e.buffer.Caret())
		}
		e.moveTo(start, shift)
	case fyne.KeyRight:
		if start == end || shift {
			end = e.buffer.Next(e.buffer.Caret())
		}
		e.moveTo(end, shift)
	case fyne.KeyUp:
		e.moveRows(-1, shift)
	case fyne.KeyDown:
		e.moveRows(1, shift)
	case fyne.KeyPageUp:
		e.movePages(-1, shift)
	case fyne.KeyPageDown:
		e.movePages(1, shift)
	case fyne.KeyHome:
		e.moveToRowStart(shift)
	case fyne.KeyEnd:
		e.moveToRowEnd(shift)
	case fyne.KeyBackspace:
		e.deleteTo(e.buffer.Previous(start))
	case fyne.KeyDelete:
		e.deleteTo(e.buffer.Next(end))
	case fyne.KeyReturn, fyne.KeyEnter:
		if e.OnSubmit != nil && !shift {
			e.OnSubmit()
		} else {
			e.TypedRune('\n')
		}
	}
}

// chord is a key pressed with Ctrl, Alt or Cmd. Shift on top of it extends the selection.
type chord struct {
	modifier fyne.KeyModifier
	key      fyne.KeyName
}

// modifiedKey acts on a chord by the habits of the system, and reports whether it knew it.
func (e *Editor) modifiedKey(key fyne.KeyName, modifier fyne.KeyModifier) bool {
	shift := modifier&fyne.KeyModifierShift != 0
	pressed := chord{modifier &^ fyne.KeyModifierShift, key}
	switch {
	case shift && pressed == chord{fyne.KeyModifierShortcutDefault, fyne.KeyZ}:
		e.Redo()
		return true
	case e.macKeys:
		return e.macChord(pressed, shift)
	}
	return e.windowsChord(pressed, shift)
}

func (e *Editor) windowsChord(pressed chord, shift bool) bool {
	const ctrl = fyne.KeyModifierControl
	switch text, caret := e.buffer, e.buffer.Caret(); pressed {
	case chord{ctrl, fyne.KeyLeft}:
		e.moveTo(text.PreviousWord(caret), shift)
	case chord{ctrl, fyne.KeyRight}:
		e.moveTo(text.NextWord(caret), shift)
	case chord{ctrl, fyne.KeyUp}:
		e.moveTo(text.ParagraphStart(text.Previous(caret)), shift)
	case chord{ctrl, fyne.KeyDown}:
		e.moveTo(text.Next(text.ParagraphEnd(caret)), shift)
	case chord{ctrl, fyne.KeyHome}:
		e.moveTo(0, shift)
	case chord{ctrl, fyne.KeyEnd}:
		e.moveTo(text.Len(), shift)
	case chord{ctrl, fyne.KeyBackspace}:
		e.deleteTo(text.PreviousWord(caret))
	case chord{ctrl, fyne.KeyDelete}:
		e.deleteTo(text.NextWord(caret))
	default:
		return false
	}
	return true
}

// macChord leaves out Control with H, D and K, which delete: the Japanese
// input method has uses for them, and its keys reach us too.
func (e *Editor) macChord(pressed chord, shift bool) bool {
	const control, option, command = fyne.KeyModifierControl, fyne.KeyModifierAlt, fyne.KeyModifierSuper
	switch text, caret := e.buffer, e.buffer.Caret(); pressed {
	case chord{option, fyne.KeyLeft}:
		e.moveTo(text.PreviousWord(caret), shift)
	case chord{option, fyne.KeyRight}:
		e.moveTo(text.WordEnd(caret), shift)
	case chord{option, fyne.KeyUp}:
		e.moveTo(text.ParagraphStart(text.Previous(caret)), shift)
	case chord{option, fyne.KeyDown}:
		e.moveTo(text.ParagraphEnd(text.Next(caret)), shift)
	case chord{control, fyne.KeyA}:
		e.moveTo(text.ParagraphStart(caret), shift)
	case chord{control, fyne.KeyE}:
		e.moveTo(text.ParagraphEnd(caret), shift)
	case chord{command, fyne.KeyLeft}:
		e.moveToRowStart(shift)
	case chord{command, fyne.KeyRight}:
		e.moveToRowEnd(shift)
	case chord{command, fyne.KeyUp}, chord{command, fyne.KeyHome}:
		e.moveTo(0, shift)
	case chord{command, fyne.KeyDown}, chord{command, fyne.KeyEnd}:
		e.moveTo(text.Len(), shift)
	case chord{option, fyne.KeyBackspace}:
		e.deleteTo(text.PreviousWord(caret))
	case chord{option, fyne.KeyDelete}:
		e.deleteTo(text.WordEnd(caret))
	case chord{command, fyne.KeyBackspace}:
		e.deleteTo(min(e.rows.at(e.caretRow()).start, text.Previous(caret)))
	default:
		return false
	}
	return true
}

// deleteTo deletes the selection, or with none from the caret to offset.
func (e *Editor) deleteTo(offset int) {
	start, end := e.Selection()
	if start == end {
		start, end = min(start, offset), max(end, offset)
	}
	e.buffer.Type(start, end, "")
}
