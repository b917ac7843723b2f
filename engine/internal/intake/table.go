package intake

import (
	"bufio"
	"bytes"
	"encoding/csv"
	"errors"
	"io"
	"iter"
	"slices"
	"strings"
)

const longestRow = 16 << 20

type (
	rows      = iter.Seq2[[]string, error]
	rowReader = func(text io.Reader) rows
)

func listedRows(table [][]string) rows {
	return func(yield func([]string, error) bool) {
		for _, row := range table {
			if !yield(row, nil) {
				return
			}
		}
	}
}

// tabbedRows reads a row a line: in most corpora a quotation mark is just text.
func tabbedRows(text io.Reader) rows {
	return func(yield func([]string, error) bool) {
		lines := bufio.NewScanner(text)
		lines.Buffer(nil, longestRow)
		for lines.Scan() {
			row := strings.Split(lines.Text(), "\t")
			for i, cell := range row {
				row[i] = withoutExcelQuotes(cell)
			}
			if !yield(row, nil) {
				return
			}
		}
		if lines.Err() != nil {
			yield(nil, lines.Err())
		}
	}
}

// quotesItsCells reports whether a table with tabs can safely be read by the
// rules of CSV, where a cell may span lines. One stray mark would swallow the
// rows after it, so the table must be all in the sample, or quote every cell as R does.
func quotesItsCells(sample []byte) bool {
	if len(sample) >= sampleBytes {
		if sample[0] != '"' {
			return false
		}
		sample = sample[:bytes.LastIndexByte(sample, '\n')+1]
	}
	records := csv.NewReader(bytes.NewReader(sample))
	records.Comma, records.FieldsPerRecord = '\t', -1
	_, err := records.ReadAll()
	return err == nil
}

func withoutExcelQuotes(cell string) string {
	if len(cell) < 2 || cell[0] != '"' || cell[len(cell)-1] != '"' {
		return cell
	}
	inner := cell[1 : len(cell)-1]
	if !strings.ContainsAny(inner, `",`) || strings.Contains(strings.ReplaceAll(inner, `""`, ""), `"`) {
		return cell
	}
	return strings.ReplaceAll(inner, `""`, `"`)
}

func separatedBy(separator rune) rowReader {
	return func(text io.Reader) rows {
		return func(yield func([]string, error) bool) {
			records := csv.NewReader(text)
			records.Comma, records.LazyQuotes, records.FieldsPerRecord = separator, true, -1
			for {
				row, err := records.Read()
				if errors.Is(err, io.EOF) || !yield(row, err) || err != nil {
					return
				}
			}
		}
	}
}

func firstRows(all rows) (sample [][]string) {
	for row, err := range all {
		if err != nil || len(sample) == sampleRows {
			break
		}
		if slices.ContainsFunc(row, func(cell string) bool { return strings.TrimSpace(cell) != "" }) {
			sample = append(sample, row)
		}
	}
	return sample
}

func (r *Reader) readRows(l layout, all rows) error {
	if l.kind == tatoebaLinks {
		if err := r.tatoeba.readyForLinks(); err != nil {
			return err
		}
	}
	atTop := true // until the heading or the first pair
	for row, err := range all {
		heading := atTop && isHeading(row)
		atTop = atTop && !heading && l.kind == pairs && !l.isPair(row)
		switch {
		case err != nil, heading:
		case l.kind == tatoebaSentences:
			r.tatoeba.note(row)
		case l.kind == tatoebaLinks:
			err = r.link(row)
		case l.kind == pairs && !atTop:
			err = r.pair(cell(row, l.japanese), cell(row, l.english))
		default:
			err = r.text(strings.Join(row, "\n"))
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func cell(row []string, column int) string {
	if column >= len(row) {
		return ""
	}
	return strings.Join(strings.Fields(row[column]), " ")
}
