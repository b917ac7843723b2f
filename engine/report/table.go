package report

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/unicode/norm"

	"eisaku/engine/document"
	"eisaku/resources/wording"
)

// NoColumn is the column of something that a table does not have.
const NoColumn = -1

var (
	nameHeading   = regexp.MustCompile(`(?i)氏\s*名|名\s*前|なまえ|生徒名|学生名|姓名|\bname\b|^(?:student|pupil|生徒|学生)$`)
	numberHeading = regexp.MustCompile(`(?i)(?:出席|学籍|生徒|学生)番号|^番号?(?:$|[ (を])|^no\.?$|^number$|\bstudent[ _]?(?:id|no|number)\b`)
	otherHeading  = regexp.MustCompile(`(?i)^(?:timestamp|タイムスタンプ|開始時刻|start time|id|essay|text|answer|writing|英?作文|本文|回答)$`)
	notAName      = regexp.MustCompile(`^[\d\s/:.-]*(?:$|[AP]M|午[前後]|GMT)|^anonymous$`)
)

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
	t.Essay = t.best(func(column int) int { return t.sum(column, proseWeight) })
	if header := t.headerRow(); header >= 0 {
		copy(t.headings, rows[header])
		t.rows = rows[header+1:]
		t.Essay = t.best(func(column int) int { return t.sum(column, proseWeight) })
	}
	if len(t.rows) == 0 || t.Essay == NoColumn {
		return nil, wording.Errorf(nil, "%s には作文の入った行がありません。", "%s has no rows with essays.", path)
	}
	t.Number = t.headed(numberHeading, NoColumn)
	if t.Name = t.headed(nameHeading, t.Number); t.Name == NoColumn {
		t.Name = t.best(t.distinctNames)
	}
	return t, nil
}

func cell(row []string, column int) string {
	if column < 0 || column >= len(row) {
		return ""
	}
	return row[column]
}

// best returns the first column with the highest score above zero.
func (t *Table) best(score func(column int) int) int {
	best, highest := NoColumn, 0
	for column := range t.headings {
		if s := score(column); s > highest {
			best, highest = column, s
		}
	}
	return best
}

func (t *Table) sum(column int, weigh func(string) int) (total int) {
	for _, row := range t.rows {
		total += weigh(cell(row, column))
	}
	return total
}

// proseWeight favours lower-case words, which names and times lack, but allows an essay in capitals.
func proseWeight(text string) (weight int) {
	words := strings.Fields(text)
	for _, word := range words {
		if first, _ := utf8.DecodeRuneInString(word); unicode.IsLower(first) && !strings.Contains(word, "@") {
			weight += 10
		} else if unicode.IsUpper(first) && len(words) > 4 {
			weight++
		}
	}
	return weight
}

func matchesHeading(pattern *regexp.Regexp, text string) bool {
	return utf8.RuneCountInString(text) <= 60 && pattern.MatchString(norm.NFKC.String(text))
}

// headerRow finds the headings under any title rows, or returns -1 if the essays start at once.
func (t *Table) headerRow() int {
	best, highest, labelled := -1, 0, false
	for i, row := range t.rows[:min(len(t.rows), 12)] {
		labels, filled := 0, 0
		for column, text := range row {
			if text != "" {
				filled++
			}
			if matchesHeading(otherHeading, text) || column != t.Essay && (matchesHeading(nameHeading, text) || matchesHeading(numberHeading, text)) {
				labels++
			}
		}
		if score := filled + 3*labels; cell(row, t.Essay) != "" && score > highest {
			best, highest, labelled = i, score, labels > 0
		}
	}
	// With no known heading, it is safer to mark one row too many than to lose a pupil.
	if best < 0 || !labelled && (document.CountWords(cell(t.rows[best], t.Essay)) > 2 || best > 0 && len(t.rows[best-1]) > t.Essay) {
		return -1
	}
	return best
}

// headed returns the fullest column with such a heading: Microsoft Forms has a
// Name column of its own, which is empty when pupils do not sign in.
func (t *Table) headed(pattern *regexp.Regexp, taken int) int {
	return t.best(func(column int) int {
		if column == t.Essay || column == taken || !matchesHeading(pattern, t.headings[column]) {
			return 0
		}
		return t.sum(column, func(text string) int { return min(len(text), 1) })
	})
}

func (t *Table) distinctNames(column int) int {
	if column == t.Essay || column == t.Number {
		return 0
	}
	names := map[string]int{}
	for _, row := range t.rows {
		if text := cell(row, column); len(text) <= 60 && !notAName.MatchString(text) {
			names[text] = 2 - min(strings.Count(text, "@"), 1) // an address is second best
		}
	}
	score := 0
	for _, worth := range names {
		score += worth
	}
	return score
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

func shorten(text string, most int) string {
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most-1]) + "…"
	}
	return text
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
	for i, row := range t.rows {
		e := essay{name: tidyName(cell(row, t.Number) + " " + cell(row, t.Name)), text: cell(row, t.Essay), path: t.Path, inTable: true}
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
