package handout

import (
	"io"
	"strconv"
)

// printer fills pages from the top down.
type printer struct {
	*typesetter
	page
	y     float64
	pages int // of this sheet
}

func writePDF(w io.Writer, b booklet) error {
	t, err := newTypesetter(b.page, b.sheets[0].title)
	if err != nil {
		return err
	}
	for _, s := range b.sheets {
		printSheet(t, b, s)
	}
	if err := t.failure(); err != nil {
		return err
	}
	_, err = t.pdf.WriteTo(w)
	return err
}

// printSheet starts a page, and returns how many the sheet took.
func printSheet(t *typesetter, b booklet, s sheet) (pages int) {
	p := &printer{typesetter: t, page: b.page}
	p.turn()
	p.heading(s)
	p.passage(s.passage, b.pitch, b.lineNumbers)
	if s.table != nil {
		p.table(*s.table)
	}
	if s.glossary != nil {
		p.glossary(s.glossary)
	}
	if p.pages > 1 {
		p.folio()
	}
	return p.pages
}

func (p *printer) turn() {
	if p.pages > 0 {
		p.folio()
	}
	p.pdf.AddPage()
	p.y, p.pages = p.margin, p.pages+1
}

func (p *printer) folio() {
	f, folio := face{size: numberScale * p.size}, []run{{text: strconv.Itoa(p.pages)}}
	p.draw(folio, (p.Width-p.width(folio, f))/2, p.Height-p.margin/2, f)
}

func (p *printer) fits(height float64) bool { return p.y+height <= p.Height-p.margin }

// advance takes the room for a line and returns its baseline.
func (p *printer) advance(height float64, f face) float64 {
	if !p.fits(height) {
		p.turn()
	}
	p.y += height
	return p.y - height/2 + 0.37*f.size
}

func (p *printer) paragraph(text string, height float64, f face) {
	for _, line := range p.wrap(unitsOf(text), p.textWidth(), f) {
		p.draw(line, p.margin, p.advance(height, f), f)
	}
}

func (p *printer) heading(s sheet) {
	note := face{size: noteScale * p.size}
	if s.nameLine != nil {
		p.draw(s.nameLine, p.Width-p.margin-p.width(s.nameLine, note), p.advance(1.5*p.size, note), note)
		p.y += p.size
	}
	p.paragraph(s.title, 2*p.size, face{titleScale * p.size, true})
	p.rule(p.margin, p.y+2, p.Width-p.margin, p.y+2, 1)
	p.y += 0.7 * p.size
	p.paragraph(s.instruction, 1.4*p.size, note)
	p.y += 0.7 * p.size
}

func (p *printer) passage(paragraphs [][]unit, pitch float64, numbered bool) {
	body, small := face{size: p.size}, face{size: numberScale * p.size}
	count := 0
	for _, paragraph := range paragraphs {
		for _, line := range p.wrap(paragraph, p.textWidth(), body) {
			baseline := p.advance(pitch*p.size, body)
			p.draw(line, p.margin, baseline, body)
			if count++; numbered && count%numberEvery == 0 {
				label := []run{{text: strconv.Itoa(count)}}
				p.draw(label, p.margin-p.size-p.width(label, small), baseline, small)
			}
		}
		p.y += 0.7 * p.size
	}
}

// glossary stays in one piece if a page can hold it.
func (p *printer) glossary(entries []unit) {
	f, pitch, lead := face{size: noteScale * p.size}, glossaryPitch*p.size, 0.3*p.size
	lines := p.wrap(entries, p.textWidth(), f)
	if height := lead + float64(len(lines))*pitch; !p.fits(height) && height <= p.Height-2*p.margin {
		p.turn()
	}
	p.rule(p.margin, p.y, p.Width-p.margin, p.y, 0.5)
	p.y += lead
	for _, line := range lines {
		p.draw(line, p.margin, p.advance(pitch, f), f)
	}
}

// row is a table's row with its cells wrapped.
type row struct {
	cells  [][][]run
	height float64
	face   face
}

const cellPadding, cellPitch = 0.4, 1.3 // multiples of the size of type

func (p *printer) table(t table) {
	header := p.rows(t, t.header, headerRow, face{noteScale * p.size, true})[0]
	const fewestRows = 3 // at the foot of a page
	if !p.fits(header.height + float64(min(len(t.rows), fewestRows))*t.rowHeight*p.size) {
		p.turn()
	}
	headed := false
	for _, cells := range t.rows {
		for _, r := range p.rows(t, cells, t.rowHeight, face{size: cellScale * p.size}) {
			if headed && !p.fits(r.height) || !headed && !p.fits(header.height+r.height) {
				p.turn()
				headed = false
			}
			if !headed {
				p.pdf.SetGrayFill(0.93)
				p.pdf.RectFromUpperLeftWithStyle(p.margin, p.y, p.textWidth(), header.height, "F")
				p.pdf.SetGrayFill(0)
				p.drawRow(t, header)
				headed = true
			}
			p.drawRow(t, r)
		}
	}
	p.y += cellPitch * p.size
}

// rows wraps one row, which becomes several if it could outgrow a page.
func (p *printer) rows(t table, cells []string, least float64, f face) (rows []row) {
	const mostLines = 20
	for column, cell := range cells {
		lines := p.wrap(unitsOf(cell), t.shares[column]*p.textWidth()-2*cellPadding*p.size, f)
		for i, line := range lines {
			if i/mostLines == len(rows) {
				rows = append(rows, row{make([][][]run, len(cells)), least * p.size, f})
			}
			r := &rows[i/mostLines]
			r.cells[column] = append(r.cells[column], line)
			r.height = max(r.height, (float64(len(r.cells[column]))*cellPitch+cellPadding)*p.size)
		}
	}
	return rows
}

func (p *printer) drawRow(t table, r row) {
	x, pitch := p.margin, cellPitch*p.size
	p.pdf.SetLineWidth(0.4)
	for column, lines := range r.cells {
		width := t.shares[column] * p.textWidth()
		p.pdf.RectFromUpperLeftWithStyle(x, p.y, width, r.height, "D")
		top := p.y + (r.height-float64(len(lines))*pitch)/2
		for i, line := range lines {
			p.draw(line, x+cellPadding*p.size, top+(float64(i)+0.5)*pitch+0.37*r.face.size, r.face)
		}
		x += width
	}
	p.y += r.height
}
