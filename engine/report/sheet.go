package report

import (
	"errors"
	"fmt"

	"github.com/xuri/excelize/v2"
)

// sheet is a table for Excel. Its cells are strings, ints and float64s; a
// string is stored and formatted as text, so it never becomes a formula.
type sheet struct {
	name         string
	columns      []column
	rows         [][]any
	headingLines int // 0 is one
}

type column struct {
	heading string
	width   float64
	format  string // Excel's number format
}

const (
	asText  = "@"
	asCount = "0"
	asRate  = "0.0"
	paperA4 = 9
)

func (s sheet) addTo(book *excelize.File) error {
	if _, err := book.NewSheet(s.name); err != nil {
		return err
	}
	var errs []error
	for i, row := range s.rows {
		errs = append(errs, book.SetSheetRow(s.name, fmt.Sprint("A", i+2), &row))
	}
	for i := range s.columns {
		errs = append(errs, s.addColumn(book, i))
	}
	return errors.Join(append(errs,
		book.SetRowHeight(s.name, 1, float64(14*max(s.headingLines, 1)+16)), // the filter buttons need room too
		book.SetPanes(s.name, &excelize.Panes{Freeze: true, XSplit: 1, YSplit: 1, TopLeftCell: "B2", ActivePane: "bottomRight"}),
		// The filter resets the sheet's properties, so it comes first.
		book.AutoFilter(s.name, fmt.Sprintf("A1:%s%d", letter(len(s.columns)-1), len(s.rows)+1), nil),
		s.setUpPrinting(book))...)
}

func (s sheet) addColumn(book *excelize.File, index int) error {
	c, name := s.columns[index], letter(index)
	var borders []excelize.Border
	for _, side := range []string{"left", "right", "top", "bottom"} {
		borders = append(borders, excelize.Border{Type: side, Color: ruleGrey, Style: 1})
	}
	body, bodyErr := book.NewStyle(&excelize.Style{
		CustomNumFmt: &c.format, Border: borders, Alignment: &excelize.Alignment{WrapText: c.format == asText, Vertical: "top"},
	})
	heading, headingErr := book.NewStyle(&excelize.Style{
		Font: &excelize.Font{Bold: true, Family: "Calibri", Size: 10}, Border: borders,
		Alignment: &excelize.Alignment{WrapText: true, Horizontal: "center", Vertical: "top"},
		Fill:      excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{headerShade}},
	})
	return errors.Join(bodyErr, headingErr, book.SetColWidth(s.name, name, name, c.width), book.SetCellStr(s.name, name+"1", c.heading),
		book.SetCellStyle(s.name, name+"1", fmt.Sprint(name, len(s.rows)+1), body), book.SetCellStyle(s.name, name+"1", name+"1", heading))
}

// setUpPrinting fits the columns to A4's long side, and repeats the headings on every page.
func (s sheet) setUpPrinting(book *excelize.File) error {
	margin := new(0.4) // inches
	return errors.Join(
		book.SetSheetProps(s.name, &excelize.SheetPropsOptions{FitToPage: new(true)}),
		book.SetPageLayout(s.name, &excelize.PageLayoutOptions{Size: new(paperA4), Orientation: new("landscape"), FitToWidth: new(1), FitToHeight: new(0)}),
		book.SetPageMargins(s.name, &excelize.PageLayoutMarginsOptions{Left: margin, Right: margin, Top: margin, Bottom: margin}),
		book.SetDefinedName(&excelize.DefinedName{Name: "_xlnm.Print_Titles", RefersTo: fmt.Sprintf("'%s'!$1:$1", s.name), Scope: s.name}))
}
