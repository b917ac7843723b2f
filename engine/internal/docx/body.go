package docx

import (
	"strconv"
	"strings"
)

func (p *part) body(d Document) {
	sections := d.Sections
	if len(sections) == 0 {
		sections = []Section{{}}
	}
	for i, section := range sections {
		// A section ends in a paragraph, which holds its settings unless it is the last.
		blocks, closing := section.Blocks, Paragraph{Layout: Layout{LineHeight: 1, NoLineNumbers: true}}
		if n := len(blocks); n > 0 {
			if last, ok := blocks[n-1].(Paragraph); ok {
				blocks, closing = blocks[:n-1], last
			}
		}
		for _, block := range blocks {
			block.writeTo(p)
		}
		settings := func() { p.section(d, section) }
		if i < len(sections)-1 {
			p.paragraph(closing, settings)
		} else {
			closing.writeTo(p)
			settings()
		}
	}
}

func (p *part) section(d Document, s Section) {
	p.within("sectPr", func() {
		p.WriteString(`<w:footerReference w:type="default" r:id="footer"/>`)
		if s.Continues {
			p.value("type", "continuous")
		}
		orientation := ""
		if d.Paper.Width > d.Paper.Height {
			orientation = "landscape"
		}
		p.empty("pgSz", "w", twips(d.Paper.Width), "h", twips(d.Paper.Height), "orient", orientation)
		m := d.Margins
		p.empty("pgMar", "top", twips(m.Top), "right", twips(m.Right), "bottom", twips(m.Bottom), "left", twips(m.Left),
			"header", twips(m.Top/2), "footer", twips(m.Bottom/2), "gutter", "0")
		if s.LineNumbers > 0 {
			p.empty("lnNumType", "countBy", strconv.Itoa(s.LineNumbers), "distance", twips(3*MM), "restart", "newSection")
		}
		if s.RestartPages {
			p.empty("pgNumType", "start", "1")
		}
	})
}

func (paragraph Paragraph) writeTo(p *part) { p.paragraph(paragraph, func() {}) }

func (p *part) paragraph(paragraph Paragraph, moreProperties func()) {
	p.within("p", func() {
		p.within("pPr", func() {
			p.value("pStyle", p.styleID(paragraph.Style))
			p.layout(paragraph.Layout)
			moreProperties()
		})
		runs := paragraph.Runs
		for i, run := range runs {
			if run.Comment != nil && (i == 0 || runs[i-1].Comment != run.Comment) {
				p.comments = append(p.comments, run.Comment)
				p.empty("commentRangeStart", "id", strconv.Itoa(len(p.comments)))
			}
			p.run(run)
			if run.Comment != nil && (i == len(runs)-1 || runs[i+1].Comment != run.Comment) {
				id := strconv.Itoa(len(p.comments))
				p.empty("commentRangeEnd", "id", id)
				p.within("r", func() { p.empty("commentReference", "id", id) })
			}
		}
	})
}

// paragraphs writes at least one, as cells and comments need.
func (p *part) paragraphs(all []Paragraph) {
	if len(all) == 0 {
		p.empty("p")
	}
	for _, paragraph := range all {
		paragraph.writeTo(p)
	}
}

func (p *part) run(run Run) {
	if field := run.Field; field != "" {
		run.Field, run.Text = "", "1"
		p.within("fldSimple", func() { p.run(run) }, "instr", string(field))
		return
	}
	p.within("r", func() {
		if run.Style != "" || run.Font != (Font{}) {
			p.within("rPr", func() {
				p.value("rStyle", p.styleID(run.Style))
				p.font(run.Font)
			})
		}
		p.text(run.Text)
	})
}

func (p *part) text(text string) {
	for text != "" {
		plain := strings.IndexAny(text, "\n\t\f")
		if plain < 0 {
			plain = len(text)
		}
		switch text[0] {
		case '\n':
			p.empty("br")
		case '\t':
			p.empty("tab")
		case '\f':
			p.empty("br", "type", "page")
		default:
			p.WriteString(`<w:t xml:space="preserve">` + escape(text[:plain]) + "</w:t>")
		}
		text = text[max(plain, 1):]
	}
}
