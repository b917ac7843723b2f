package slashpane

import (
	"image/color"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"

	"eisaku/app/internal/ui/kit"
)

func (b *board) CreateRenderer() fyne.WidgetRenderer { return &painter{board: b} }

// painter draws only what is in view.
type painter struct {
	kit.Drawing
	board *board
	width float32
}

func (p *painter) Destroy()           {}
func (p *painter) MinSize() fyne.Size { return fyne.NewSize(narrowest, p.board.height) }

func (p *painter) Layout(size fyne.Size) {
	if size.Width != p.width {
		p.width = size.Width
		p.board.fit()
	}
}

func (p *painter) Refresh() {
	b := p.board
	p.Clear()
	// A whole window's height, because the view may grow without the board's being told.
	top := b.scroll.Offset.Y
	bottom := top + max(b.scroll.Size().Height, b.pane.host.Window().Canvas().Size().Height)
	for i := b.rowAt(top); i < len(b.rows) && b.rows[i].top < bottom; i++ {
		p.drawRow(i)
	}
	for i := b.firstBelow(top); i < len(b.spots) && b.spots[i].Y < bottom; i++ {
		p.drawWord(i)
		p.drawGap(i)
	}
	if b.editing >= 0 && b.editing < len(b.rows) {
		kit.Place(b.cell, b.divide+2, b.rows[b.editing].top+1, p.width-b.divide-margin+kit.Gap, b.rows[b.editing].height-2)
		p.Add(b.cell)
	}
	canvas.Refresh(b)
}

func (p *painter) drawRow(i int) {
	b := p.board
	r, chunk := b.rows[i], b.chunks[i]
	if i == 0 || b.chunks[i-1].Sentence != chunk.Sentence {
		p.text(strconv.Itoa(chunk.Sentence), kit.Color(kit.Muted), theme.Size(kit.Small), false, margin-4, r.top, b.pitch)
	}
	if b.pane.view != columnsView {
		return
	}
	from := b.left
	if b.words[chunk.End-1].EndsSentence {
		from = margin - 4
	}
	p.Box(kit.Color(kit.Line), 0, from, r.top+r.height-1, p.width-margin+kit.Gap-from, 1)
	p.Box(kit.Color(kit.Line), 0, b.divide, r.top, 1, r.height)
	if i == b.editing {
		return
	}
	for n, line := range r.japanese {
		p.text(line, kit.Color(kit.Ink), b.cellRuler.Size, false, b.divide+kit.Gap+2, r.top+float32(n)*b.cellRuler.Height(), b.pitch)
	}
}

func (p *painter) drawWord(i int) {
	b := p.board
	word, s := b.words[i], b.spots[i]
	for n, piece := range s.pieces {
		p.text(piece, kit.Color(kit.Ink), b.ruler.Size, false, s.X, s.Y+float32(n)*b.pitch, b.pitch)
	}
	if s.pieces != nil {
		return
	}
	p.text(word.Text, kit.Color(kit.Ink), b.ruler.Size, false, s.X, s.Y, b.pitch)
	if word.Hard {
		opening, _, _ := strings.Cut(word.Text, word.Bare())
		p.Box(kit.Color(kit.Orange), 0, s.X+b.widthOf(opening), s.Y+b.pitch*0.83, b.widthOf(word.Bare()), 1.5)
	}
}

// drawGap puts a dot under a gap that the teacher decided, so that colour is not the only sign.
func (p *painter) drawGap(i int) {
	b := p.board
	word, s := b.words[i], b.spots[i]
	x, y := s.X+s.width, s.lastLine
	isCursor := i == b.cursor && b.showCursor && b.focused
	if isCursor || i == b.hovered {
		p.Box(theme.Color(theme.ColorNameFocus), 4, x+1, y+b.pitch*0.16, s.gap-2, b.pitch*0.72)
	}
	if isCursor {
		p.Box(kit.Color(kit.Accent), 1, x-1, y+b.pitch*0.12, s.gap+2, 3)
	}
	hue := kit.Color(kit.Accent)
	if word.Changed {
		hue = kit.Color(kit.Pink)
		p.Box(hue, 2, s.gapMiddle()-2, y+b.pitch*0.9, 4, 4)
	}
	if word.Mark != "" {
		p.text(word.Mark, hue, b.ruler.Size, true, s.gapMiddle()-b.widthOf(word.Mark)/2, y, b.pitch)
	}
}

func (p *painter) text(content string, ink color.Color, size float32, bold bool, x, y, height float32) {
	text := p.Text(kit.Drawable(content), ink, size, bold)
	kit.Place(text, float32(int(x+0.5)), float32(int(y+0.5)), p.width-x, height) // text between pixels blurs
}
