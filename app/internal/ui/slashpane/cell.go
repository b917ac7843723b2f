package slashpane

import (
	"strconv"

	"fyne.io/fyne/v2"

	"eisaku/engine/slash"
)

func (b *board) buildCell() {
	b.cell = newField(b.pane.host, "")
	b.cell.OnChanged = func(japanese string) {
		if b.editing >= 0 {
			b.pane.change(b.pane.lesson.WithJapanese(b.editing, japanese), "chunk "+strconv.Itoa(b.editing))
		}
	}
	b.cell.onKey = func(key fyne.KeyName) bool {
		switch key {
		case fyne.KeyReturn, fyne.KeyEnter, fyne.KeyDown:
			b.editCell(b.editing + 1)
		case fyne.KeyUp:
			b.editCell(max(b.editing-1, 0))
		case fyne.KeyEscape:
			b.pane.host.Focus(b)
		default:
			return false
		}
		return true
	}
	b.cell.onPaste = func(text string) bool {
		pieces := slash.SplitJapanese(text)
		if len(pieces) < 2 || b.editing < 0 {
			return false
		}
		b.pane.change(b.pane.lesson.WithJapanese(b.editing, pieces...), "")
		b.pane.host.Focus(b)
		return true
	}
}

// editCell opens the Japanese of a chunk for typing. Beyond the last, typing ends.
func (b *board) editCell(chunk int) {
	if chunk >= len(b.chunks) {
		b.pane.host.Focus(b)
		return
	}
	b.editing, b.cursor = chunk, b.chunks[chunk].First
	b.cell.show(b.chunks[chunk].Japanese)
	b.reveal(b.rows[chunk].top)
	b.cell.edit()
}

func (b *board) dismissCell() {
	b.editing = -1
	if canvas := b.pane.host.Window().Canvas(); canvas.Focused() == b.cell && !b.focused {
		canvas.Unfocus()
	}
	b.Refresh()
}
