package report

import (
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/unicode/norm"

	"eisaku/engine/document"
	"eisaku/resources/wording"
)

// NoColumn is the column of something that a table does not have.
const NoColumn = -1

// Table is a sheet of answers from Google or Microsoft Forms, one pupil a row.
type Table struct {
	Path string
	// Columns count from 0. Name and Number may be NoColumn.
	Name, Number, Essay int

	headings []string // one for each column, empty if it has none
	rows     [][]string
}

func readTable(path string) (*Table, error) {
	rows, err := document.ReadTable(path)
	if err != nil {
		return nil, err
	}
	width := 0
	for _, row := range rows {
		width = max(width, len(row))
	}
	t := &Table{Path: path, headings: make([]string, width), rows: rows}
	t.guessColumns()
	if len(t.rows) == 0 || t.Essay == NoColumn {
		return nil, wording.Errorf(nil, "%s には作文の入った行がありません。", "%s has no rows with essays.", path)
	}
	return t, nil
}

func cell(row []string, column int) string {
	if column < 0 || column >= len(row) {
		return ""
	}
	return row[column]
}

func joinCells(row []string, columns []int, separator string) string {
	var filled []string
	for _, column := range columns {
		if text := cell(row, column); text != "" {
			filled = append(filled, text)
		}
	}
	return strings.Join(filled, separator)
}

func letter(column int) string {
	name, _ := excelize.ColumnNumberToName(column + 1) // empty beyond Excel's last column
	return name
}

// Columns describes each column by its letter and its heading or first value.
func (t *Table) Columns() []string {
	labels := make([]string, len(t.headings))
	for column, heading := range t.headings {
		if heading == "" {
			heading = cell(t.rows[0], column)
		}
		labels[column] = letter(column) + ": " + shorten(tidyName(heading), 24)
	}
	return labels
}

// Find returns the column with this heading, letter, number from 1, or part of a heading.
func (t *Table) Find(wanted string) (int, error) {
	fold := func(text string) string { return strings.ToLower(tidyName(norm.NFKC.String(text))) }
	key := fold(wanted)
	for _, matches := range []func(column int) bool{
		func(column int) bool { return fold(t.headings[column]) == key },
		func(column int) bool { return fold(letter(column)) == key || strconv.Itoa(column+1) == key },
		func(column int) bool { return len(key) > 2 && strings.Contains(fold(t.headings[column]), key) },
	} {
		for column := range t.headings {
			if matches(column) {
				return column, nil
			}
		}
	}
	return NoColumn, wording.Errorf(nil, "%s に「%s」という列はありません。列は %s です。", "%s has no column \"%s\". Its columns are %s.",
		t.Path, wanted, strings.Join(t.Columns(), " / "))
}

// essays are in the order of the pupils' numbers, if they have any, for handing back.
func (t *Table) essays() []essay {
	var essays []essay
	numberColumns, nameColumns := append(t.groupColumns(), t.Number), t.nameColumns()
	for i, row := range t.rows {
		e := essay{name: tidyName(joinCells(row, numberColumns, "-") + " " + joinCells(row, nameColumns, " ")), text: cell(row, t.Essay), path: t.Path, inTable: true}
		if e.name == "" && e.text == "" {
			continue
		}
		if e.name = shorten(e.name, 80); e.name == "" {
			e.name = "No. " + strconv.Itoa(i+1)
		}
		essays = append(essays, e)
	}
	if t.Number != NoColumn {
		slices.SortStableFunc(essays, func(a, b essay) int { return compareNames(a.name, b.name) })
	}
	return essays
}
