package slashpane

import (
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"eisaku/engine/slash"
)

func (b *board) FocusGained() {
	b.focused, b.showCursor = true, true
	b.dismissCell()
}

func (b *board) FocusLost() {
	b.focused = false
	b.Refresh()
}

// TypedRune leaves Space to TypedKey: when it presses a button that hands the
// keyboard to the board, its character still arrives here.
func (b *board) TypedRune(r rune) {
	if (r == '/' || r == '／') && len(b.words) > 0 {
		b.toggleAtCursor()
	}
}

func (b *board) toggleAtCursor() {
	b.toggle(b.cursor)
	b.moveTo(b.cursor)
}

func (b *board) TypedKey(key *fyne.KeyEvent) {
	if len(b.words) == 0 {
		return
	}
	switch key.Name {
	case fyne.KeySpace:
		b.toggleAtCursor()
	case fyne.KeyLeft:
		b.moveTo(b.cursor - 1)
	case fyne.KeyRight:
		b.moveTo(b.cursor + 1)
	case fyne.KeyUp:
		b.moveBy(-1)
	case fyne.KeyDown:
		b.moveBy(b.pitch)
	case fyne.KeyPageUp:
		b.moveBy(-b.scroll.Size().Height)
	case fyne.KeyPageDown:
		b.moveBy(b.scroll.Size().Height)
	case fyne.KeyHome:
		b.moveTo(0)
	case fyne.KeyEnd:
		b.moveTo(len(b.words) - 1)
	case fyne.KeyReturn, fyne.KeyEnter:
		if b.pane.view == columnsView {
			b.editCell(b.chunkOf(b.cursor))
		}
	}
}

// moveBy goes to the gap that is nearest on the line some way below, or above.
func (b *board) moveBy(distance float32) {
	from := b.spots[b.cursor]
	word := min(b.firstBelow(from.lastLine+distance+0.5), len(b.spots)-1)
	if distance < 0 && b.spots[word].lastLine == from.lastLine {
		word = max(word-1, 0)
	}
	b.moveTo(b.gapNear(fyne.NewPos(from.gapMiddle(), b.spots[word].lastLine+1), math.MaxFloat32))
}

func (b *board) moveTo(word int) {
	b.cursor, b.showCursor = max(min(word, len(b.words)-1), 0), true
	b.reveal(b.spots[b.cursor].lastLine)
	b.pane.explain(b.cursor)
}

func (b *board) reveal(top float32) {
	lowest := top + b.pitch + margin - b.scroll.Size().Height
	b.scroll.ScrollToOffset(fyne.NewPos(0, max(min(max(b.scroll.Offset.Y, lowest), top-margin), 0)))
	b.Refresh()
}

func (b *board) TypedShortcut(shortcut fyne.Shortcut) {
	switch s := shortcut.(type) {
	case *fyne.ShortcutUndo:
		b.pane.undoStep()
	case *fyne.ShortcutRedo:
		b.pane.redoStep()
	case *fyne.ShortcutCopy:
		b.pane.copySlashed()
	case *fyne.ShortcutPaste:
		b.paste(s.Clipboard.Content())
	case *desktop.CustomShortcut:
		if s.KeyName == fyne.KeyZ && s.Modifier == fyne.KeyModifierShortcutDefault|fyne.KeyModifierShift {
			b.pane.redoStep()
		} else if window, ok := b.pane.host.Window().Canvas().(fyne.Shortcutable); ok {
			window.TypedShortcut(shortcut)
		}
	}
}

func (b *board) paste(text string) {
	switch {
	case text == "":
	case b.pane.view == columnsView:
		b.pane.change(b.pane.lesson.WithJapanese(b.chunkOf(b.cursor), slash.SplitJapanese(text)...), "")
	default:
		b.pane.Receive(text)
	}
}
