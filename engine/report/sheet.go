package report

import (
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"
)

// sheet is a table for Excel. Its cells are strings, ints and float64s; a
// string is stored and formatted as text, so it never becomes a formula.
type sheet struct {
	name    string
	columns []column
	rows    [][]any
}

type column struct {
	heading string
	width   float64
	format  string // Excel's number format
}

const (
	asText     = "@"
	asCount    = "0"
	asRate     = "0.0"
	paperA4    = 9
	lineHeight = 15 // points
)

func (s sheet) addTo(book *excelize.File) error {
	if _, err := book.NewSheet(s.name); err != nil {
		return err
	}
	var errs []error
	var headings []any
	for _, c := range s.columns {
		headings = append(headings, c.heading)
	}
	for i, row := range append([][]any{headings}, s.rows...) {
		lines := s.lines(row)
		if i == 0 {
			lines++ // for the filter buttons
		}
		errs = append(errs, book.SetSheetRow(s.name, fmt.Sprint("A", i+1), &row),
			book.SetRowHeight(s.name, i+1, min(lineHeight*float64(lines), excelize.MaxRowHeight)))
	}
	for i := range s.columns {
		errs = append(errs, s.addColumn(book, i))
	}
	return errors.Join(append(errs,
		book.SetPanes(s.name, &excelize.Panes{Freeze: true, XSplit: 1, YSplit: 1, TopLeftCell: "B2", ActivePane: "bottomRight"}),
		// The filter resets the sheet's properties, so it comes first.
		book.AutoFilter(s.name, fmt.Sprintf("A1:%s%d", letter(len(s.columns)-1), len(s.rows)+1), nil),
		s.setUpPrinting(book))...)
}

// lines estimates how many a row's cells wrap to, since not every program fits a row to its text.
func (s sheet) lines(row []any) int {
	most := 1
	for i, value := range row {
		text, _ := value.(string)
		lines := 0
		for line := range strings.Lines(text) {
			line = strings.TrimSpace(line)
			width := (len(line) + utf8.RuneCountInString(line)) / 2 // a Japanese character has three bytes and takes two places
			lines += 1 + int(float64(width)/s.columns[i].width)
		}
		most = max(most, lines)
	}
	return most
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
	return errors.Join(bodyErr, headingErr, book.SetColWidth(s.name, name, name, c.width),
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
