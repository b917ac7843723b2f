package editor

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
)

// clicks counts quick presses in one place. A DoubleTappable would make every single click wait.
type clicks struct {
	count int
	place fyne.Position
	time  time.Time
}

func (c *clicks) add(place fyne.Position) {
	const slack = 4
	moved := place.Subtract(c.place)
	if time.Since(c.time) > fyne.CurrentApp().Driver().DoubleTapDelay() || moved.X*moved.X+moved.Y*moved.Y > slack*slack {
		c.count = 0
	}
	*c = clicks{c.count + 1, place, time.Now()}
}

func (p *page) Cursor() desktop.Cursor { return desktop.TextCursor }

func (p *page) MouseDown(event *desktop.MouseEvent) {
	e := p.editor
	e.host.Focus(e)
	if event.Button != desktop.MouseButtonPrimary {
		return
	}
	p.clicks.add(event.Position)
	e.moveToPoint(event.Position, event.Modifier&fyne.KeyModifierShift != 0)
	switch caret := e.buffer.Caret(); {
	case p.clicks.count == 2:
		e.Select(e.buffer.WordAt(caret))
	case p.clicks.count > 2:
		e.Select(e.buffer.ParagraphStart(caret), e.buffer.ParagraphEnd(caret))
	}
}

func (p *page) MouseUp(*desktop.MouseEvent) {}

func (p *page) Dragged(event *fyne.DragEvent) {
	if p.clicks.count <= 1 {
		p.editor.moveToPoint(event.Position, true)
	}
}

func (p *page) DragEnd() {}

// TappedSecondary keeps a selection for the menu to act on; without one, Paste goes where the click was.
func (p *page) TappedSecondary(event *fyne.PointEvent) {
	e := p.editor
	if start, end := e.Selection(); start == end {
		e.moveToPoint(event.Position, false)
	}
	e.showMenu(event.AbsolutePosition)
}
