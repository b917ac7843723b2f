package editor

import (
	"slices"
	"strings"
	"unicode/utf8"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/kit"
	"eisaku/japanese"
)

// page is as tall as the whole text, draws only the rows in view and takes the mouse.
type page struct {
	widget.BaseWidget
	editor      *Editor
	placeholder *kit.Text
	clicks      clicks
}

func (p *page) CreateRenderer() fyne.WidgetRenderer {
	renderer := &painter{Editor: p.editor}
	renderer.Refresh()
	return renderer
}

// painter draws the page.
type painter struct {
	*Editor
	kit.Drawing
	first, last int // the rows in view
}

func (p *painter) Destroy()           {}
func (p *painter) Layout(fyne.Size)   {}
func (p *painter) MinSize() fyne.Size { return fyne.NewSize(1, p.height()) }

func (p *painter) Refresh() {
	if p.rows.width <= 0 {
		return
	}
	p.Clear()
	p.first, p.last = p.rowIndexAt(p.scroll.Offset.Y), p.rowIndexAt(p.scroll.Offset.Y+p.scroll.Size().Height)
	p.drawMarks()
	if start, end := p.buffer.Selection(); start < end {
		p.eachRow(start, end, func(line row, y float32) {
			x, width := p.extent(line, start, end)
			p.Box(theme.Color(theme.ColorNameSelection), 0, x, y, width, p.rows.pitch)
		})
	}
	p.drawRows()
	if p.buffer.Len() == 0 && p.page.placeholder != nil {
		p.Add(p.page.placeholder)
	}
	if index := p.caretRow(); p.focused && index >= p.first && index <= p.last {
		at := p.caretPosition()
		p.Box(kit.Color(kit.Accent), 0, at.X-1, at.Y+p.rows.pitch*0.12, 2, p.rows.pitch*0.78)
	}
	canvas.Refresh(p.page)
}

func (p *painter) drawRows() {
	ink := kit.Color(kit.Ink)
	for index := p.first; index <= p.last; index++ {
		line := kit.Drawable(inked(p.rows.at(index).text))
		lead := baselineLead(line)
		text := p.Drawing.Text(lead+line, ink, p.rows.ruler.Size, false)
		leadWidth := p.rows.ruler.Width(lead)
		kit.Place(text, marginX-leadWidth, p.rowTop(index), leadWidth+p.rows.width, p.rows.pitch)
	}
}

// baselineLead returns what to draw before a row, out of sight to the left.
// Fyne takes a text's baseline from the font of its first character, so a row
// that began with an emoji or a foreign letter would sit high.
func baselineLead(line string) string {
	first, _ := utf8.DecodeRuneInString(strings.TrimSpace(line))
	if line == "" || first < utf8.RuneSelf || japanese.Contains(string(first)) {
		return ""
	}
	return ".\u3000\u3000\u3000"
}

func (p *painter) drawMarks() {
	from, to := p.rows.at(p.first).start, p.rows.at(p.last).end()
	beyond, _ := slices.BinarySearchFunc(p.marks, to, func(m Mark, offset int) int { return m.Start - offset })
	for _, mark := range p.marks[:beyond] {
		if mark.End > from {
			p.eachRow(mark.Start, mark.End, func(line row, y float32) { p.drawMark(mark, line, y) })
		}
	}
}

func (p *painter) drawMark(mark Mark, line row, y float32) {
	if mark.End > line.end() { // the space at a wrap is not underlined
		mark.End = max(line.start+len(inked(line.text)), mark.Start)
	}
	x, width := p.extent(line, mark.Start, mark.End)
	pitch := p.rows.pitch
	base := y + float32(int(pitch*0.86))
	if mark.Active {
		p.Box(kit.Tint(mark.Color), 4, x-2, y+pitch*0.1, width+4, pitch*0.84)
	}
	switch mark.Style {
	case Underline:
		p.Box(kit.Color(mark.Color), 0, x, base, width, 2)
	case Dotted:
		for dot := float32(0); dot < width-1; dot += 5 {
			p.Box(kit.Color(mark.Color), 0, x+dot, base, 2, 2)
		}
	}
}

// eachRow visits the rows in view that a span reaches into.
func (p *painter) eachRow(start, end int, visit func(line row, y float32)) {
	for index := max(p.rows.indexOf(start, false), p.first); index <= min(p.rows.indexOf(end, true), p.last); index++ {
		visit(p.rows.at(index), p.rowTop(index))
	}
}

// extent returns where a span's part of a row lies. Even an empty part is wide enough to see.
func (p *painter) extent(line row, start, end int) (x, width float32) {
	left := p.rows.x(line, start)
	return marginX + left, max(p.rows.x(line, end)-left, 4)
}
