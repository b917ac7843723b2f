package report

import (
	"strconv"

	"eisaku/engine/internal/docx"
)

const (
	red         = "C0272D"
	grey        = "5F6670"
	ruleGrey    = "B8BEC6"
	headerShade = "EEF0F3"
)

// The names of the styles, which a teacher sees in Word.
const (
	nameStyle   = "heading 1"
	classStyle  = "Subtitle"
	essayStyle  = "Essay"
	remarkStyle = "Remark"
	smallStyle  = "Small Print"
	errorStyle  = "Error"
	adviceStyle = "Advice"
	numberStyle = "Remark Number"
)

// wordCopies sets each copy on a page of its own. Comments are left out of a
// file meant for the printer, where Word would shrink every page to show them.
func wordCopies(title string, copies []markedCopy, withComments bool) docx.Document {
	d := docx.Document{
		Title: title, Paper: docx.A4(),
		Margins: docx.Margins{Top: 14 * docx.MM, Right: 15 * docx.MM, Bottom: 14 * docx.MM, Left: 15 * docx.MM},
		Font:    docx.Font{Latin: "Arial", EastAsian: "游ゴシック", Size: 10},
	}
	// Exact line heights, since Word spaces Yu Gothic very widely.
	d.Styles = []docx.Style{
		{Name: classStyle, Font: docx.Font{Size: 9, Colour: grey}, Layout: docx.Layout{LineHeight: 13}},
		{Name: nameStyle, Font: docx.Font{Size: 16, Bold: true}, Layout: docx.Layout{
			Outline: 1, LineHeight: 24, After: 8, RuleBelow: docx.Rule{Width: 1}, Tabs: []docx.Tab{{At: d.TextWidth(), Align: docx.Right}},
		}},
		{Name: essayStyle, Font: docx.Font{Latin: "Times New Roman", EastAsian: "游明朝", Size: 12}, Layout: docx.Layout{LineHeight: 19, After: 4}},
		{Name: remarkStyle, Font: docx.Font{Size: 9}, Layout: docx.Layout{LineHeight: 12}},
		{Name: smallStyle, Font: docx.Font{Size: 8, Colour: grey}, Layout: docx.Layout{LineHeight: 11, Before: 8}},
		{Name: errorStyle, Character: true, Font: docx.Font{Colour: red, Underline: docx.Thick}},
		{Name: adviceStyle, Character: true, Font: docx.Font{Underline: docx.Dotted}},
		{Name: numberStyle, Character: true, Font: docx.Font{Latin: "Arial", Colour: red, Bold: true, Superscript: true}},
	}
	for _, c := range copies {
		blocks := []docx.Block{
			docx.Text(classStyle, c.Class),
			docx.Paragraph{Style: nameStyle, Runs: []docx.Run{{Text: c.Name + "\t"}, {Text: c.Score, Font: docx.Font{Size: 9.5, Colour: grey}}}},
		}
		for i, pieces := range c.Paragraphs {
			paragraph := wordParagraph(pieces, withComments)
			if i == len(c.Paragraphs)-1 {
				paragraph.Layout.After = 10
			}
			blocks = append(blocks, paragraph)
		}
		if len(c.Remarks) > 0 {
			blocks = append(blocks, remarkTable(c, d.TextWidth()))
		}
		d.Sections = append(d.Sections, docx.Section{Blocks: append(blocks, docx.Text(smallStyle, c.Caveat))})
	}
	return d
}

func wordParagraph(pieces []copyPiece, withComments bool) docx.Paragraph {
	paragraph := docx.Paragraph{Style: essayStyle}
	for _, piece := range pieces {
		r := piece.Remark
		if r == nil {
			paragraph.Runs = append(paragraph.Runs, docx.Run{Text: piece.Text})
			continue
		}
		words, number := docx.Run{Text: piece.Text, Style: errorStyle}, docx.Run{Text: strconv.Itoa(r.Number), Style: numberStyle}
		if r.Advice {
			words.Style, number.Font.Colour = adviceStyle, grey
		}
		if piece.Text == "" {
			number.Text = "," + number.Text
		}
		if withComments {
			headline := docx.Paragraph{Style: remarkStyle, Runs: []docx.Run{{Text: r.headline(), Font: docx.Font{Bold: true}}}}
			words.Comment = &docx.Comment{Author: "Eisaku", Initials: "E", Paragraphs: []docx.Paragraph{headline, explanation(r)}}
			number.Comment = words.Comment
		}
		paragraph.Runs = append(paragraph.Runs, words, number)
	}
	return paragraph
}

func explanation(r *remark) docx.Paragraph {
	paragraph := docx.Text(remarkStyle, r.Why)
	if r.Example != "" {
		paragraph.Runs = append(paragraph.Runs, docx.Run{Text: " " + r.Example, Font: docx.Font{Colour: grey}})
	}
	return paragraph
}

func remarkTable(c markedCopy, width float64) docx.Table {
	cellOf := func(text string, font docx.Font) docx.Cell {
		return docx.Cell{Middle: true, Paragraphs: []docx.Paragraph{{Style: remarkStyle, Runs: []docx.Run{{Text: text, Font: font}}}}}
	}
	line := docx.Rule{Width: 0.5, Colour: ruleGrey}
	fix, height := 26*docx.MM, 0.0
	if c.Hints {
		fix, height = 45*docx.MM, 8*docx.MM // room for handwriting
	}
	why := width - fix - 50*docx.MM
	table := docx.Table{Widths: []float64{7 * docx.MM, 19 * docx.MM, 24 * docx.MM, fix, why}, Outer: line, Between: line, Beside: line, Padding: 2}
	header := docx.Row{Header: true, Cells: []docx.Cell{{Shade: headerShade}}}
	for _, heading := range c.Headings {
		cell := cellOf(heading, docx.Font{Bold: true, Size: 8.5})
		cell.Shade = headerShade
		header.Cells = append(header.Cells, cell)
	}
	// The heading is repeated on a second sheet, which then shows whose it is.
	last := &header.Cells[len(c.Headings)].Paragraphs[0]
	last.Layout.Tabs = []docx.Tab{{At: why - 2*table.Padding, Align: docx.Right}}
	last.Runs = append(last.Runs, docx.Run{Text: "\t" + c.Name, Font: docx.Font{Size: 8, Colour: grey}})
	table.Rows = []docx.Row{header}
	for _, r := range c.Remarks {
		strong := docx.Font{Bold: true, Colour: red}
		if r.Advice {
			strong.Colour = grey
		}
		table.Rows = append(table.Rows, docx.Row{Height: height, Cells: []docx.Cell{
			cellOf(strconv.Itoa(r.Number), strong), cellOf(r.Kind, docx.Font{Size: 8.5}), cellOf(r.Wrong, docx.Font{}), cellOf(r.Right, strong),
			{Middle: true, Paragraphs: []docx.Paragraph{explanation(r)}},
		}})
	}
	return table
}
