package report

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"eisaku/engine/document"
	"eisaku/japanese"
)

var (
	nameHeading   = regexp.MustCompile(`(?i)氏\s*名|名\s*前|なまえ|生徒名|学生名|姓名|\bname\b|^(?:student|pupil|生徒|学生)$`)
	numberHeading = regexp.MustCompile(`(?i)(?:出席|学籍|生徒|学生)番号|^番号?(?:$|[ (を])|^no\.?$|^number$|\bstudent[ _]?(?:id|no|number)\b`)
	familyHeading = regexp.MustCompile(`(?i)^(?:姓|氏|名字|苗字)(?:$|[ (を])|\b(?:last|family)[ _]?name\b|\bsurname\b`)
	givenHeading  = regexp.MustCompile(`(?i)^名(?:$|[ (を])|下の名前|\b(?:first|given)[ _]?name\b`)
	groupHeading  = regexp.MustCompile(`(?i)^(?:学?年|年?組|クラス名?|学級|class|grade|homeroom)(?:$|[ (を])`)
	otherHeading  = regexp.MustCompile(`(?i)^(?:timestamp|タイムスタンプ|開始時刻|start time|id|essay|text|answer|writing|英?作文|本文|回答)$`)
	notAName      = regexp.MustCompile(`^[\d\s/:.-]*(?:$|[AP]M|午[前後]|GMT)|^anonymous$`)
)

// guessColumns takes the headings off the rows, and fills in Essay, Number and Name.
func (t *Table) guessColumns() {
	prose := func(column int) int { return t.sum(column, proseWeight) }
	t.Essay = t.best(prose)
	if header := t.headerRow(); header >= 0 {
		copy(t.headings, t.rows[header])
		t.rows = t.rows[header+1:]
		t.Essay = t.best(prose)
	}
	t.Number = t.headed(numberHeading, NoColumn)
	t.Name = t.headed(nameHeading, t.Number)
	if t.Name == NoColumn {
		t.Name = t.headed(familyHeading, t.Number)
	}
	if t.Name == NoColumn {
		t.Name = t.best(t.distinctNames)
	}
}

// nameColumns is Name, and its other half if the form asks for family and given names apart.
func (t *Table) nameColumns() []int {
	family, given := t.headed(familyHeading, t.Number), t.headed(givenHeading, t.Number)
	if family == given || t.Name == NoColumn || t.Name != family && t.Name != given {
		return []int{t.Name}
	}
	if japanese.Contains(t.headings[t.Name]) {
		return []int{family, given}
	}
	return []int{min(family, given), max(family, given)}
}

// groupColumns returns the columns for year and class that tell apart pupils
// with the same number, as when one form serves several classes.
func (t *Table) groupColumns() (columns []int) {
	for column, heading := range t.headings {
		if column == t.Number || column == t.Name || !matchesHeading(groupHeading, heading) {
			continue
		}
		withNumber := map[string][]string{}
		for _, row := range t.rows {
			number := cell(row, t.Number)
			other, taken := withNumber[number]
			if taken && number != "" && cell(other, column) != cell(row, column) && cell(other, t.Name) != cell(row, t.Name) {
				columns = append(columns, column)
				break
			}
			withNumber[number] = row
		}
	}
	return columns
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
	if len(words) < 2 { // such as Microsoft Forms's "anonymous"
		return 0
	}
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
