package editor

import (
	"runtime"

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
	e.focused, e.shift = false, false
	e.Refresh()
}

// KeyDown implements desktop.Keyable, the only way to learn of Shift.
func (e *Editor) KeyDown(key *fyne.KeyEvent) { e.shift = e.shift || isShift(key) }

// KeyUp implements desktop.Keyable.
func (e *Editor) KeyUp(key *fyne.KeyEvent) { e.shift = e.shift && !isShift(key) }

func isShift(key *fyne.KeyEvent) bool {
	return key.Name == desktop.KeyShiftLeft || key.Name == desktop.KeyShiftRight
}

// TypedRune implements fyne.Focusable.
func (e *Editor) TypedRune(r rune) {
	if !e.ReadOnly {
		start, end := e.Selection()
		e.buffer.Type(start, end, string(r))
	}
}

// TypedKey implements fyne.Focusable. Tab is left to move the focus.
func (e *Editor) TypedKey(key *fyne.KeyEvent) {
	page := max(int(e.scroll.Size().Height/e.rows.pitch)-1, 1)
	switch start, end := e.Selection(); key.Name {
	case fyne.KeyLeft:
		if start == end || e.shift {
			start = e.buffer.Previous(e.buffer.Caret())
		}
		e.moveTo(start, e.shift, false)
	case fyne.KeyRight:
		if start == end || e.shift {
			end = e.buffer.Next(e.buffer.Caret())
		}
		e.moveTo(end, e.shift, false)
	case fyne.KeyUp:
		e.moveRows(-1)
	case fyne.KeyDown:
		e.moveRows(1)
	case fyne.KeyPageUp:
		e.moveRows(-page)
	case fyne.KeyPageDown:
		e.moveRows(page)
	case fyne.KeyHome, fyne.KeyEnd:
		e.moveToRowEdge(key.Name == fyne.KeyEnd, e.shift)
	case fyne.KeyBackspace:
		e.deleteTo(e.buffer.Previous(start))
	case fyne.KeyDelete:
		e.deleteTo(e.buffer.Next(end))
	case fyne.KeyReturn, fyne.KeyEnter:
		if e.OnSubmit != nil && !e.shift {
			e.OnSubmit()
		} else {
			e.TypedRune('\n')
		}
	}
}

// modifiedKey handles the keys that come with Ctrl, Alt or Cmd, by the habits
// of the system, and reports whether it did.
func (e *Editor) modifiedKey(key fyne.KeyName, modifier fyne.KeyModifier) bool {
	extend, caret := modifier&fyne.KeyModifierShift != 0, e.buffer.Caret()
	modifier &^= fyne.KeyModifierShift
	byWord, command := modifier == fyne.KeyModifierControl, modifier == fyne.KeyModifierShortcutDefault
	mac := runtime.GOOS == "darwin"
	if mac {
		byWord = modifier == fyne.KeyModifierAlt
	}
	switch {
	case command && extend && key == fyne.KeyZ:
		e.TypedShortcut(&fyne.ShortcutRedo{})
	case byWord && key == fyne.KeyLeft:
		e.moveTo(e.buffer.PreviousWord(caret), extend, false)
	case byWord && key == fyne.KeyRight:
		e.moveTo(e.buffer.NextWord(caret), extend, false)
	case byWord && key == fyne.KeyBackspace:
		e.deleteTo(e.buffer.PreviousWord(caret))
	case byWord && key == fyne.KeyDelete:
		e.deleteTo(e.buffer.NextWord(caret))
	case command && (key == fyne.KeyHome || mac && key == fyne.KeyUp):
		e.moveTo(0, extend, false)
	case command && (key == fyne.KeyEnd || mac && key == fyne.KeyDown):
		e.moveTo(e.buffer.Len(), extend, false)
	case command && (key == fyne.KeyLeft || key == fyne.KeyRight):
		e.moveToRowEdge(key == fyne.KeyRight, extend)
	default:
		return false
	}
	return true
}

func (e *Editor) moveRows(by int) {
	goal := e.goalX
	if goal < 0 {
		goal = e.caretPosition().X - marginX
	}
	switch index := e.caretRow() + by; {
	case index < 0:
		e.moveTo(0, e.shift, false)
	case index >= e.rows.count():
		e.moveTo(e.buffer.Len(), e.shift, false)
	default:
		e.moveInRow(index, goal, e.shift)
	}
	e.goalX = goal
}

func (e *Editor) moveToRowEdge(end, extend bool) {
	if line := e.rows.at(e.caretRow()); end {
		e.moveTo(line.end(), extend, line.wrapped)
	} else {
		e.moveTo(line.start, extend, false)
	}
}

// deleteTo deletes the selection, or with none from the caret to offset.
func (e *Editor) deleteTo(offset int) {
	start, end := e.Selection()
	if start == end {
		start, end = min(start, offset), max(end, offset)
	}
	if !e.ReadOnly {
		e.buffer.Type(start, end, "")
	}
}
