package editor

import "fyne.io/fyne/v2"

// placeCaret is a move by the user. With extend, the selection keeps its anchor.
func (e *Editor) placeCaret(offset int, extend, atRowEnd bool) {
	anchor := offset
	if extend {
		anchor = e.buffer.Anchor()
	}
	e.buffer.Select(anchor, offset)
	e.atRowEnd, e.goalX = atRowEnd, -1
	e.revealCaret()
	if e.OnCaret != nil {
		e.OnCaret(e.buffer.Caret())
	}
}

func (e *Editor) moveTo(offset int, extend bool) { e.placeCaret(offset, extend, false) }

func (e *Editor) moveToPoint(point fyne.Position, extend bool) {
	e.moveInRow(e.rowIndexAt(point.Y), point.X-marginX, extend)
}

func (e *Editor) moveInRow(index int, x float32, extend bool) {
	line := e.rows.at(index)
	offset := e.rows.offsetAt(line, x)
	e.placeCaret(offset, extend, line.wrapped && offset == line.end())
}

func (e *Editor) moveToRowStart(extend bool) { e.moveTo(e.rows.at(e.caretRow()).start, extend) }

func (e *Editor) moveToRowEnd(extend bool) {
	line := e.rows.at(e.caretRow())
	e.placeCaret(line.end(), extend, line.wrapped)
}

func (e *Editor) moveRows(by int, extend bool) {
	goal := e.goalX
	if goal < 0 {
		goal = e.caretPosition().X - marginX
	}
	switch index := e.caretRow() + by; {
	case index < 0:
		e.moveTo(0, extend)
	case index >= e.rows.count():
		e.moveTo(e.buffer.Len(), extend)
	default:
		e.moveInRow(index, goal, extend)
	}
	e.goalX = goal
}

// movePages moves the view and the caret together.
func (e *Editor) movePages(by int, extend bool) {
	rows := by * max(int(e.scroll.Size().Height/e.rows.pitch)-1, 1)
	e.scrollTo(e.scroll.Offset.Y + float32(rows)*e.rows.pitch)
	e.moveRows(rows, extend)
}
