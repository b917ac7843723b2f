package document

import (
	"encoding/csv"
	"errors"
	"regexp"
	"slices"
	"strings"

	"eisaku/engine/document/internal/charset"
	"eisaku/engine/document/internal/office"
)

// Excel's own way to name the separator.
var separatorLine = regexp.MustCompile(`\A"?sep=([,;|\t])"?[,;]*\n`)

// TableEndings lists the file endings to offer for opening a table.
func TableEndings() []string { return []string{".csv", ".xlsx", ".tsv"} }

// ReadTable returns the rows of a CSV or TSV file, or of a workbook's fullest
// sheet. Cells are trimmed; empty rows and the empty cells that end a row are left out.
func ReadTable(path string) ([][]string, error) {
	data, err := load(path)
	if err != nil {
		return nil, err
	}
	return tableOf(data, path)
}

func tableOf(data []byte, name string) (rows [][]string, err error) {
	defer refuseOnFailure(&err, name)
	switch sniff(data, name) {
	case plain:
		rows, err = separatedRows(data, name)
	case zipped:
		rows, err = workbookRows(data)
	case unreadable:
		err = whyUnreadable(data, name)
	default:
		err = errNotTable
	}
	if err != nil {
		return nil, err
	}
	return tidyRows(rows), nil
}

func workbookRows(data []byte) ([][]string, error) {
	archive, err := office.Open(data, MaxUnpackedBytes)
	if err != nil {
		return nil, err
	}
	if archive.Kind != office.Excel {
		return nil, errNotTable
	}
	return archive.Rows()
}

func tidyRows(rows [][]string) [][]string {
	for i, row := range rows {
		for j, cell := range row {
			row[j] = strings.TrimSpace(charset.Tidy(cell))
		}
		for len(row) > 0 && row[len(row)-1] == "" {
			row = row[:len(row)-1]
		}
		rows[i] = row
	}
	return slices.DeleteFunc(rows, func(row []string) bool { return len(row) == 0 })
}

func separatedRows(data []byte, name string) ([][]string, error) {
	text, err := charset.Decode(data)
	if err != nil {
		return nil, err
	}
	var separator rune
	if match := separatorLine.FindStringSubmatch(text); match != nil {
		text, separator = text[len(match[0])-1:], rune(match[1][0])
	} else {
		separator = likeliestSeparator(text, name)
	}
	rows, err := splitter(text, separator, false).ReadAll()
	if err != nil && separator == '\t' {
		// Most programs write TSV with no quoting, so that a quotation mark is only text.
		rows = nil
		for line := range strings.Lines(text) {
			rows = append(rows, strings.Split(line, "\t"))
		}
		return rows, nil
	}
	if errors.Is(err, csv.ErrBareQuote) {
		return splitter(text, separator, true).ReadAll()
	}
	return rows, err
}

func splitter(text string, separator rune, lazy bool) *csv.Reader {
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes, reader.TrimLeadingSpace = separator, -1, lazy, separator != '\t'
	return reader
}

// likeliestSeparator is the one that gives the most rows of one length.
func likeliestSeparator(text, name string) rune {
	separators := []rune{'\t', ',', ';'}
	if ending(name) == ".csv" {
		separators = []rune{',', '\t', ';'}
	}
	best, most := separators[0], 1
	if strings.Count(text, "\n") <= 1 {
		most = 0
	}
	for _, separator := range separators {
		reader := splitter(text[:min(len(text), 1<<20)], separator, separator == '\t')
		rowsOfLength := map[int]int{}
		for range 200 {
			row, err := reader.Read()
			if err != nil && !errors.Is(err, csv.ErrBareQuote) {
				break
			}
			if rowsOfLength[len(row)]++; len(row) > 1 && rowsOfLength[len(row)] > most {
				best, most = separator, rowsOfLength[len(row)]
			}
		}
	}
	return best
}
