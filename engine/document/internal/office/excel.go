package office

import (
	"bytes"

	"github.com/xuri/excelize/v2"
)

// mostCells bounds memory: one far-right cell makes a row 16,384 cells long.
const mostCells = 10_000_000

// Rows returns the cells, as Excel shows them, of the visible sheet with the most text.
func (a *Archive) Rows() ([][]string, error) {
	// With no lower limit for XML, excelize leaves no copy of the essays in the temporary folder.
	const noLimit = 1 << 30
	book, err := excelize.OpenReader(bytes.NewReader(a.data), excelize.Options{UnzipSizeLimit: noLimit, UnzipXMLSizeLimit: noLimit})
	if err != nil {
		return nil, err
	}
	defer book.Close()
	var fullest [][]string
	most := 0
	for _, sheet := range book.GetSheetList() {
		if visible, _ := book.GetSheetVisible(sheet); !visible {
			continue
		}
		rows, size, err := a.sheetRows(book, sheet)
		if err != nil {
			return nil, err
		}
		if size > most {
			fullest, most = rows, size
		}
	}
	return fullest, nil
}

func (a *Archive) sheetRows(book *excelize.File, sheet string) (all [][]string, size int, err error) {
	rows, err := book.Rows(sheet)
	if err != nil {
		return nil, 0, err
	}
	defer rows.Close()
	for cells := 0; rows.Next(); {
		row, err := rows.Columns()
		if err != nil {
			return nil, 0, err
		}
		for _, cell := range row {
			size += len(cell)
		}
		// Cells can share one long string, so the text may outgrow the archive.
		if cells += len(row) + 1; cells > mostCells || uint64(size) > a.limit {
			return nil, 0, ErrTooLarge
		}
		all = append(all, row)
	}
	return all, size, rows.Error()
}
