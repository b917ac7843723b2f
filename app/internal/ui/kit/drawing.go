package kit

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
)

// Drawing is what a renderer shows, from back to front. It reuses its texts and
// boxes from one drawing to the next. The zero value is empty.
type Drawing struct {
	objects []fyne.CanvasObject
	texts   pool[canvas.Text]
	boxes   pool[canvas.Rectangle]
}

// Objects returns what has been drawn since Clear.
func (d *Drawing) Objects() []fyne.CanvasObject { return d.objects }

// Clear starts a new drawing.
func (d *Drawing) Clear() { d.objects, d.texts.used, d.boxes.used = d.objects[:0], 0, 0 }

// Add draws an object of the caller's own.
func (d *Drawing) Add(object fyne.CanvasObject) { d.objects = append(d.objects, object) }

// Box draws a filled rectangle.
func (d *Drawing) Box(fill color.Color, radius, x, y, width, height float32) {
	box := d.boxes.next()
	box.FillColor, box.CornerRadius = fill, radius
	Place(box, x, y, width, height)
	d.Add(box)
}

// Text draws one Drawable line, and returns it for the caller to Place.
func (d *Drawing) Text(line string, ink color.Color, size float32, bold bool) *canvas.Text {
	text := d.texts.next()
	text.Text, text.Color, text.TextSize, text.TextStyle.Bold = line, ink, size, bold
	d.Add(text)
	return text
}

type pool[T any] struct {
	made []*T
	used int
}

func (p *pool[T]) next() *T {
	if p.used == len(p.made) {
		p.made = append(p.made, new(T))
	}
	p.used++
	return p.made[p.used-1]
}
