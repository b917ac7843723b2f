package kit

import (
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"
)

// trail leads from the top of a window or dialog down to one object.
type trail []fyne.CanvasObject

// childrenOf sees into layouts only: Fyne hides what other widgets are made of.
func childrenOf(object fyne.CanvasObject) (children []fyne.CanvasObject) {
	switch parent := object.(type) {
	case *fyne.Container:
		return parent.Objects
	case *container.Scroll:
		children = append(children, parent.Content)
	case *widget.PopUp:
		children = append(children, parent.Content)
	case *widget.Form:
		for _, item := range parent.Items {
			children = append(children, item.Widget)
		}
	}
	return children
}

func trailTo(target, from fyne.CanvasObject) trail {
	if from == target {
		return trail{from}
	}
	for _, child := range childrenOf(from) {
		if child.Visible() {
			if rest := trailTo(target, child); rest != nil {
				return slices.Insert(rest, 0, from)
			}
		}
	}
	return nil
}

// trailToFocus returns nil if nothing has the focus, or it cannot be reached.
func trailToFocus(screen fyne.Canvas) trail {
	target, ok := screen.Focused().(fyne.CanvasObject)
	if !ok {
		return nil
	}
	if dialog := screen.Overlays().Top(); dialog != nil {
		return trailTo(target, dialog)
	}
	return trailTo(target, screen.Content())
}

func (t trail) end() fyne.CanvasObject { return t[len(t)-1] }

// offset returns where the end lies within the start.
func (t trail) offset() (position fyne.Position) {
	for _, object := range t[1:] {
		position = position.Add(object.Position())
	}
	return position
}

// showing reports whether the end is still in its place, and at least partly in view.
func (t trail) showing() bool {
	for i, object := range t[:len(t)-1] {
		if !t[i+1].Visible() || !slices.Contains(childrenOf(object), t[i+1]) {
			return false
		}
		if _, clips := object.(*container.Scroll); clips {
			if middle := t[i:].offset().Y + t.end().Size().Height/2; middle < 0 || middle > object.Size().Height {
				return false
			}
		}
	}
	return true
}

// reveal scrolls the end into view.
func (t trail) reveal() {
	// shift is how far to scroll for a stretch to lie in view, its start above all.
	shift := func(start, length, view float32) float32 {
		if start >= 0 && start+length <= view {
			return 0
		}
		return min(start-Gap, max(0, start+length+Gap-view))
	}
	for i, object := range slices.Backward(t[:len(t)-1]) {
		if scroll, ok := object.(*container.Scroll); ok {
			at, size, view := t[i:].offset(), t.end().Size(), scroll.Size()
			scroll.ScrollToOffset(scroll.Offset.AddXY(shift(at.X, size.Width, view.Width), shift(at.Y, size.Height, view.Height)))
		}
	}
}

// Ringed wraps the content of a window, so that a ring can mark the control
// that has the keyboard. Fyne only tints it, which on a coloured button does not show.
func Ringed(content fyne.CanvasObject) *fyne.Container {
	r := &ring{line: &canvas.Rectangle{StrokeColor: Color(Ink), StrokeWidth: 2, CornerRadius: 8}}
	r.line.Hide()
	return container.New(r, content, r.line)
}

type ring struct {
	line      *canvas.Rectangle
	following *fyne.Animation
}

func (*ring) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	Place(objects[0], 0, 0, size.Width, size.Height)
}

func (*ring) MinSize(objects []fyne.CanvasObject) fyne.Size { return objects[0].MinSize() }

// circle puts the ring of the nearest Ringed around the end, if that has no mark of its own.
func (t trail) circle(screen fyne.Canvas) {
	switch t.end().(type) {
	case *widget.Button, *widget.Check, *widget.Select, *widget.Slider:
	default:
		return
	}
	for i, object := range slices.Backward(t) {
		if wrapper, ok := object.(*fyne.Container); ok {
			if r, ok := wrapper.Layout.(*ring); ok {
				r.follow(screen, t[i:])
				return
			}
		}
	}
}

// follow looks at every frame, since Fyne tells of no move, scroll or change of focus.
func (r *ring) follow(screen fyne.Canvas, t trail) {
	const clearance = 3
	if r.following != nil {
		r.following.Stop()
	}
	r.following = &fyne.Animation{Duration: time.Second, RepeatCount: fyne.AnimationRepeatForever, Tick: func(float32) {
		focused := screen.Focused() == t.end().(fyne.Focusable)
		if setVisible(r.line, focused && t.showing()); !focused {
			r.following.Stop()
			return
		}
		if at := t.offset().SubtractXY(clearance, clearance); at != r.line.Position() {
			r.line.Move(at)
		}
		r.line.Resize(t.end().Size().AddWidthHeight(2*clearance, 2*clearance))
	}}
	r.following.Start()
}
