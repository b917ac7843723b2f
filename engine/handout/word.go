package handout

import (
	"io"
	"math"
	"strings"

	"eisaku/engine/internal/docx"
)

// wordStyles are named in the handout's language, but for those that Word itself translates.
type wordStyles struct {
	name, instruction, passage, cell, header, glossary string
	looks                                              map[look]string
}

func writeWord(w io.Writer, b booklet) error {
	say := b.lang.Say
	names := wordStyles{
		say("氏名欄", "Name line"), say("指示文", "Instruction"), say("英文", "Passage"), say("表の文字", "Table text"), say("表の見出し", "Table heading"), say("語注", "Glossary"),
		map[look]string{
			slashMark: say("スラッシュ", "Slash"), underlined: say("下線", "Underlined"), headword: say("見出し語", "Headword"),
			number: say("番号", "Number"), blank: say("解答", "Answer"),
		},
	}
	document := docx.Document{
		Title: b.sheets[0].title, Paper: b.Paper, Margins: docx.Margins{Top: b.margin, Right: b.margin, Bottom: b.margin, Left: b.margin},
		Font: docx.Font{Latin: "Arial", EastAsian: "游ゴシック", Size: b.size}, Styles: names.define(b.size, b.pitch),
		Footer: []docx.Paragraph{{Style: "footer", Runs: []docx.Run{{Field: docx.PageNumber}}}},
	}
	for _, s := range b.sheets {
		heading, body := docx.Section{Blocks: names.heading(s), RestartPages: true}, names.body(s, b.page)
		if b.lineNumbers && s.passage != nil {
			// LibreOffice restarts line numbers only in a section whose first line counts.
			document.Sections = append(document.Sections, heading, docx.Section{Blocks: body, Continues: true, LineNumbers: numberEvery})
		} else {
			heading.Blocks = append(heading.Blocks, body...)
			document.Sections = append(document.Sections, heading)
		}
	}
	return document.Write(w)
}

// Every line has an exact height, because Word doubles that of a line with 游ゴシック in it.
func (n wordStyles) define(size, pitch float64) []docx.Style {
	scaled := func(scale float64) float64 { return math.Round(2*size*scale) / 2 }
	cell := docx.Layout{LineHeight: 1.3 * size, NoLineNumbers: true}
	return []docx.Style{
		{Name: n.name, Font: docx.Font{Size: scaled(noteScale)}, Layout: docx.Layout{Align: docx.Right, LineHeight: 1.5 * size, After: size, NoLineNumbers: true}},
		{Name: "Title", Font: docx.Font{Size: scaled(titleScale), Bold: true}, Layout: docx.Layout{
			LineHeight: 2 * size, After: 0.5 * size, RuleBelow: docx.Rule{Width: 1}, KeepWithNext: true, NoLineNumbers: true,
		}},
		{Name: n.instruction, Font: docx.Font{Size: scaled(noteScale)}, Layout: docx.Layout{LineHeight: 1.4 * size, After: 0.7 * size, KeepWithNext: true, NoLineNumbers: true}},
		{Name: n.passage, Layout: docx.Layout{LineHeight: pitch * size, After: 0.7 * size}},
		{Name: n.cell, Font: docx.Font{Size: scaled(cellScale)}, Layout: cell},
		{Name: n.header, Font: docx.Font{Size: scaled(noteScale), Bold: true}, Layout: cell},
		{Name: n.glossary, Font: docx.Font{Size: scaled(noteScale)}, Layout: docx.Layout{
			LineHeight: glossaryPitch * size, Before: 0.7 * size, RuleAbove: docx.Rule{Width: 0.5}, NoLineNumbers: true,
		}},
		{Name: "footer", Font: docx.Font{Size: scaled(numberScale)}, Layout: docx.Layout{Align: docx.Centre, NoLineNumbers: true}},
		{Name: "line number", Character: true, Font: docx.Font{Size: scaled(numberScale)}},
		{Name: n.looks[slashMark], Character: true, Font: docx.Font{Bold: true}},
		{Name: n.looks[underlined], Character: true, Font: docx.Font{Underline: docx.Single}},
		{Name: n.looks[headword], Character: true, Font: docx.Font{Bold: true}},
		{Name: n.looks[number], Character: true, Font: docx.Font{Superscript: true}},
		{Name: n.looks[blank], Character: true, Font: docx.Font{Bold: true}},
	}
}

func (n wordStyles) heading(s sheet) (blocks []docx.Block) {
	if s.nameLine != nil {
		blocks = append(blocks, docx.Paragraph{Style: n.name, Runs: n.runs(s.nameLine)})
	}
	return append(blocks, docx.Text("Title", s.title), docx.Text(n.instruction, s.instruction))
}

func (n wordStyles) body(s sheet, p page) (blocks []docx.Block) {
	for _, paragraph := range s.passage {
		blocks = append(blocks, docx.Paragraph{Style: n.passage, Runs: n.runs(unwrapped(paragraph))})
	}
	if s.table != nil {
		blocks = append(blocks, n.table(*s.table, p))
	}
	if s.glossary != nil {
		blocks = append(blocks, docx.Paragraph{Style: n.glossary, Runs: n.runs(unwrapped(s.glossary))})
	}
	return blocks
}

func (n wordStyles) runs(runs []run) (written []docx.Run) {
	for _, r := range runs {
		if r.look != blank {
			written = append(written, docx.Run{Text: r.text, Style: n.looks[r.look]})
			continue
		}
		// In Arial a letter is about as wide as two spaces.
		room := strings.Repeat(noBreakSpace, max(6-len(r.text), 1))
		written = append(written, docx.Run{Text: "(" + room}, docx.Run{Text: r.text, Style: n.looks[blank]}, docx.Run{Text: room + ")"})
	}
	return written
}

func (n wordStyles) table(t table, p page) docx.Table {
	thin := docx.Rule{Width: 0.5, Colour: "777777"}
	written := docx.Table{Outer: docx.Rule{Width: 0.75}, Between: thin, Beside: thin, Padding: p.size / 4}
	for _, share := range t.shares {
		written.Widths = append(written.Widths, share*p.textWidth())
	}
	row := func(cells []string, style, shade string, height float64) docx.Row {
		// Word adds the padding to a row's least height.
		r := docx.Row{Header: shade != "", Height: height*p.size - 2*written.Padding}
		for _, cell := range cells {
			r.Cells = append(r.Cells, docx.Cell{Paragraphs: []docx.Paragraph{docx.Text(style, cell)}, Shade: shade, Middle: true})
		}
		return r
	}
	written.Rows = append(written.Rows, row(t.header, n.header, "EEEEEE", headerRow))
	for _, cells := range t.rows {
		written.Rows = append(written.Rows, row(cells, n.cell, "", t.rowHeight))
	}
	return written
}
