package report

import (
	"errors"
	"fmt"
	"io"
	"math"
	"strings"

	"github.com/xuri/excelize/v2"

	"eisaku/engine/check"
	"eisaku/resources/wording"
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
	asText  = "@"
	asCount = "0"
	asRate  = "0.0"
	paperA4 = 9
)

func (c *Class) writeWorkbook(w io.Writer, lang wording.Lang) error {
	book := excelize.NewFile()
	defer book.Close()
	kinds := c.kindSheet(lang)
	sheets := []sheet{c.pupilSheet(lang), kinds, c.findingSheet(lang)}
	if len(c.Problems) > 0 {
		sheets = append(sheets, c.problemSheet(lang))
	}
	err := book.SetSheetName(book.GetSheetName(0), sheets[0].name)
	for _, s := range sheets {
		err = errors.Join(err, s.addTo(book))
	}
	if err := errors.Join(err, addChart(book, kinds)); err != nil {
		return err
	}
	return book.Write(w)
}

func rate(t Tally, count int) float64 { return math.Round(100*t.Per100(count)) / 100 }

func (c *Class) pupilSheet(lang wording.Lang) sheet {
	s := sheet{name: lang.Say("生徒ごと", "Pupils"), columns: []column{
		{lang.Say("氏名", "Name"), 24, asText}, {lang.Say("語数", "Words"), 9, asCount},
		{lang.Say("誤り", "Errors"), 9, asCount}, {lang.Say("誤り\n（100 語あたり）", "Errors per 100 words"), 17, asRate},
	}}
	for _, kind := range check.Types() {
		s.columns = append(s.columns, column{lang.Sayf("%s\n（100 語あたり）", "%s per 100 words", kind.Name(lang)), 18, asRate})
	}
	for _, kind := range check.Types() {
		s.columns = append(s.columns, column{lang.Sayf("%s\n（件数）", "%s (count)", kind.Name(lang)), 18, asCount})
	}
	s.columns = append(s.columns, column{lang.Say("参考\n（件数）", "Notes (count)"), 11, asCount})
	for _, p := range c.Pupils {
		t := p.Tally()
		row := []any{p.Name, t.Words, t.Errors, rate(t, t.Errors)}
		for _, kind := range check.Types() {
			row = append(row, rate(t, t.ByType[kind]))
		}
		for _, kind := range check.Types() {
			row = append(row, t.ByType[kind])
		}
		s.rows = append(s.rows, append(row, t.Advice))
	}
	return s
}

func (c *Class) kindSheet(lang wording.Lang) sheet {
	s := sheet{name: lang.Say("誤りの種類", "Kinds of error"), columns: []column{
		{lang.Say("種類", "Kind"), 20, asText}, {lang.Say("件数", "Errors"), 10, asCount}, {lang.Say("100 語あたり", "Per 100 words"), 16, asRate},
	}}
	total := c.Tally()
	for _, kind := range total.Ranked() {
		s.rows = append(s.rows, []any{kind.Name(lang), total.ByType[kind], rate(total, total.ByType[kind])})
	}
	return s
}

func (c *Class) findingSheet(lang wording.Lang) sheet {
	s := sheet{name: lang.Say("指摘の一覧", "All findings"), columns: []column{
		{lang.Say("氏名", "Name"), 20, asText}, {lang.Say("番号", "No."), 8, asCount}, {lang.Say("種類", "Kind"), 18, asText},
		{lang.Say("書いた形", "Written"), 18, asText}, {lang.Say("直した形", "Correction"), 18, asText},
		{lang.Say("前後の文（ほかの誤りは修正済み）", "Context (other errors corrected)"), 60, asText}, {lang.Say("理由", "Why"), 80, asText},
	}}
	for _, p := range c.Pupils {
		excerpts := p.excerpts()
		for i, n := range p.Notes() {
			e := excerpts[i]
			s.rows = append(s.rows, []any{p.Name, n.Number, n.Label(lang), n.Wrong, n.Fix(lang), strings.ReplaceAll(e.Before+e.Wrong+e.After, "  ", " "), n.Reason.In(lang)})
		}
	}
	return s
}

func (c *Class) problemSheet(lang wording.Lang) sheet {
	s := sheet{name: lang.Say("添削できなかったもの", "Not marked"), columns: []column{{lang.Say("名前", "Name"), 24, asText}, {lang.Say("理由", "Why"), 120, asText}}}
	for _, problem := range c.Problems {
		s.rows = append(s.rows, []any{problem.Name, problem.Why(lang)})
	}
	return s
}

func (s sheet) addTo(book *excelize.File) error {
	_, err := book.NewSheet(s.name)
	var headings []string
	for i, c := range s.columns {
		style, styleErr := book.NewStyle(&excelize.Style{CustomNumFmt: &c.format})
		err = errors.Join(err, styleErr, book.SetColStyle(s.name, letter(i), style), book.SetColWidth(s.name, letter(i), letter(i), c.width))
		headings = append(headings, c.heading)
	}
	for i, row := range s.rows {
		err = errors.Join(err, book.SetSheetRow(s.name, fmt.Sprint("A", i+2), &row))
	}
	header, styleErr := book.NewStyle(&excelize.Style{
		Font: &excelize.Font{Bold: true, Family: "Calibri", Size: 11}, Alignment: &excelize.Alignment{WrapText: true, Vertical: "top"},
		Fill: excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{headerShade}},
	})
	last := letter(len(s.columns) - 1)
	return errors.Join(err, styleErr,
		book.SetSheetRow(s.name, "A1", &headings), book.SetCellStyle(s.name, "A1", last+"1", header), book.SetRowHeight(s.name, 1, 34),
		book.SetPanes(s.name, &excelize.Panes{Freeze: true, XSplit: 1, YSplit: 1, TopLeftCell: "B2", ActivePane: "bottomRight"}),
		book.AutoFilter(s.name, fmt.Sprintf("A1:%s%d", last, len(s.rows)+1), nil), // resets the sheet's properties, so it comes first
		book.SetSheetProps(s.name, &excelize.SheetPropsOptions{FitToPage: new(true)}),
		book.SetPageLayout(s.name, &excelize.PageLayoutOptions{Size: new(paperA4), Orientation: new("landscape"), FitToWidth: new(1), FitToHeight: new(0)}))
}

func addChart(book *excelize.File, kinds sheet) error {
	cells := func(column string) string {
		return fmt.Sprintf("'%s'!$%s$2:$%[2]s$%d", kinds.name, column, len(kinds.rows)+1)
	}
	return book.AddChart(kinds.name, "E2", &excelize.Chart{
		Type:       excelize.Bar,
		Series:     []excelize.ChartSeries{{Name: fmt.Sprintf("'%s'!$B$1", kinds.name), Categories: cells("A"), Values: cells("B")}},
		VaryColors: new(false),
		Legend:     excelize.ChartLegend{Position: "none"},
		XAxis:      excelize.ChartAxis{ReverseOrder: true, Font: excelize.Font{Color: "000000"}},
		YAxis:      excelize.ChartAxis{None: true},
		PlotArea:   excelize.ChartPlotArea{ShowVal: true},
	})
}
