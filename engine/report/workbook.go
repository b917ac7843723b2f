package report

import (
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/xuri/excelize/v2"

	"eisaku/engine/check"
	"eisaku/resources/wording"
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

func (c *Class) pupilSheet(lang wording.Lang) sheet {
	s := sheet{name: lang.Say("生徒ごと", "Pupils"), columns: []column{
		{lang.Say("氏名", "Name"), 24, asText}, {lang.Say("語数", "Words"), 8, asCount},
		{lang.Say("誤り", "Errors"), 8, asCount}, {lang.Say("誤り\n100 語\nあたり", "Errors per 100 words"), 10, asRate},
	}}
	for _, kind := range check.Types() {
		s.columns = append(s.columns, column{lang.Sayf("%s\n100 語\nあたり", "%s per 100 words", kind.Name(lang)), 10, asRate})
	}
	for _, kind := range check.Types() {
		s.columns = append(s.columns, column{lang.Sayf("%s\n件数", "%s (count)", kind.Name(lang)), 10, asCount})
	}
	s.columns = append(s.columns, column{lang.Say("参考\n件数", "Notes (count)"), 9, asCount})
	for _, p := range c.Pupils {
		t := p.Tally()
		row := []any{p.Name, t.Words, t.Errors, t.Per100(t.Errors)}
		for _, kind := range check.Types() {
			row = append(row, t.Per100(t.ByType[kind]))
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
		s.rows = append(s.rows, []any{kind.Name(lang), total.ByType[kind], total.Per100(total.ByType[kind])})
	}
	return s
}

func (c *Class) findingSheet(lang wording.Lang) sheet {
	s := sheet{name: lang.Say("指摘の一覧", "All findings"), columns: []column{
		{lang.Say("氏名", "Name"), 20, asText}, {lang.Say("番号", "No."), 8, asCount}, {lang.Say("種類", "Kind"), 18, asText},
		{lang.Say("書いた形", "Written"), 18, asText}, {lang.Say("直した形", "Correction"), 18, asText},
		{lang.Say("前後の文（ほかの誤りは修正済み）", "Context (other errors corrected)"), 46, asText}, {lang.Say("理由", "Why"), 60, asText},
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
	s := sheet{name: lang.Say("添削できなかったもの", "Not marked"), columns: []column{{lang.Say("名前", "Name"), 24, asText}, {lang.Say("理由", "Why"), 100, asText}}}
	for _, problem := range c.Problems {
		s.rows = append(s.rows, []any{problem.Name, problem.Why(lang)})
	}
	return s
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
