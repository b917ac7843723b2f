package editor

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
)

func (p *page) Cursor() desktop.Cursor { return desktop.TextCursor }

// MouseDown counts clicks itself: a DoubleTappable would make every single click wait.
func (p *page) MouseDown(event *desktop.MouseEvent) {
	e := p.editor
	e.host.Focus(e)
	if event.Button != desktop.MouseButtonPrimary {
		return
	}
	moved := event.Position.Subtract(p.pressedAt)
	if time.Since(p.pressTime) > fyne.CurrentApp().Driver().DoubleTapDelay() || moved.X*moved.X+moved.Y*moved.Y > 16 {
		p.clicks = 0
	}
	p.clicks, p.pressed, p.pressedAt, p.pressTime = p.clicks+1, true, event.Position, time.Now()
	e.moveToPoint(event.Position, event.Modifier&fyne.KeyModifierShift != 0)
	switch {
	case p.clicks == 2:
		e.Select(e.buffer.WordAt(e.buffer.Caret()))
	case p.clicks > 2:
		e.Select(e.buffer.ParagraphAt(e.buffer.Caret()))
	}
}

func (p *page) MouseUp(*desktop.MouseEvent) {}

func (p *page) Dragged(event *fyne.DragEvent) {
	if p.clicks <= 1 {
		p.editor.moveToPoint(event.Position, true)
	}
}

func (p *page) DragEnd() { p.pressed = false }

func (p *page) Tapped(event *fyne.PointEvent) {
	e := p.editor
	if !p.pressed { // a tap with no mouse behind it
		e.host.Focus(e)
		e.moveToPoint(event.Position, false)
	}
	p.pressed = false
	if start, end := e.Selection(); start == end && e.OnTapped != nil {
		e.OnTapped(start)
	}
}

func (p *page) TappedSecondary(event *fyne.PointEvent) { p.editor.showMenu(event.AbsolutePosition) }

func (e *Editor) moveToPoint(point fyne.Position, extend bool) {
	e.moveInRow(e.rowIndexAt(point.Y), point.X-marginX, extend)
}

func (e *Editor) moveInRow(index int, x float32, extend bool) {
	line := e.rows.at(index)
	offset := e.rows.offsetAt(line, x)
	e.moveTo(offset, extend, line.wrapped && offset == line.end())
}

// moveTo is a move of the caret by the user.
func (e *Editor) moveTo(offset int, extend, atRowEnd bool) {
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
