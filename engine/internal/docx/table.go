package docx

func (t Table) writeTo(p *part) {
	if len(t.Rows) == 0 {
		return
	}
	total := 0.0
	for _, width := range t.Widths {
		total += width
	}
	p.within("tbl", func() {
		p.within("tblPr", func() {
			p.empty("tblW", "w", twips(total), "type", "dxa")
			p.within("tblBorders", func() {
				for _, side := range []string{"top", "left", "bottom", "right"} {
					p.rule(side, t.Outer, "0")
				}
				p.rule("insideH", t.Between, "0")
				p.rule("insideV", t.Beside, "0")
			})
			p.empty("tblLayout", "type", "fixed")
			p.within("tblCellMar", func() {
				for _, side := range []string{"top", "left", "bottom", "right"} {
					p.empty(side, "w", twips(t.Padding), "type", "dxa")
				}
			})
		})
		p.within("tblGrid", func() {
			for _, width := range t.Widths {
				p.empty("gridCol", "w", twips(width))
			}
		})
		for _, row := range t.Rows {
			p.within("tr", func() { p.row(t, row) })
		}
	})
}

func (p *part) row(t Table, row Row) {
	p.within("trPr", func() {
		p.empty("cantSplit")
		p.value("trHeight", scaled(row.Height, 20))
		p.flag("tblHeader", row.Header)
	})
	for column, width := range t.Widths {
		var cell Cell // short rows are filled up with empty ones
		if column < len(row.Cells) {
			cell = row.Cells[column]
		}
		p.within("tc", func() {
			p.within("tcPr", func() {
				p.empty("tcW", "w", twips(width), "type", "dxa")
				p.shade(cell.Shade)
				if cell.Middle {
					p.value("vAlign", "center")
				}
			})
			p.paragraphs(cell.Paragraphs)
		})
	}
}
