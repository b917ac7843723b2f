package intake

import (
	"bytes"
	"slices"
	"strings"
	"unicode"

	"eisaku/japanese"
)

// How much of a table is looked at to tell its layout.
const (
	sampleBytes   = 64 << 10
	sampleRows    = 200
	mostColumns   = 30
	mostTitleRows = 5
)

type tableKind int

const (
	oneLanguage tableKind = iota
	pairs
	tatoebaSentences // id, language, text
	tatoebaLinks     // id, id
)

type layout struct {
	kind              tableKind
	japanese, english int
}

// tableIn tells from the start of a file how to read its rows, or returns nil
// for prose. Unless its ending says so, a file is a table only if it has tabs
// and plainly holds pairs or Tatoeba's data.
func tableIn(sample []byte, ending string) (best rowReader, bestLayout layout) {
	readers := []rowReader{tabbedRows}
	if quotesItsCells(sample) {
		readers[0] = separatedBy('\t')
	}
	if firstLine, _, _ := bytes.Cut(sample, []byte("\n")); ending == ".csv" || ending == ".tsv" {
		readers, best = append(readers, separatedBy(';'), separatedBy(',')), readers[0]
		if ending == ".csv" && !bytes.Contains(firstLine, []byte("\t")) {
			best = separatedBy(',')
		}
	}
	bestFit := 0
	for _, read := range readers {
		rows := firstRows(read(bytes.NewReader(sample)))
		l := layoutOf(rows)
		if l.kind == tatoebaSentences || l.kind == tatoebaLinks {
			return read, l
		}
		if fit := l.fit(rows); fit > bestFit {
			best, bestLayout, bestFit = read, l, fit
		}
	}
	return best, bestLayout
}

// fit counts the pairs among rows, and again those whose Japanese has no
// separator in it: a semicolon also cuts 窯,kiln; oven into a pair.
func (l layout) fit(rows [][]string) (fit int) {
	for _, row := range rows {
		if l.isPair(row) {
			if fit++; !strings.ContainsAny(row[l.japanese], "\t;,") {
				fit++
			}
		}
	}
	return fit
}

func (l layout) isPair(row []string) bool {
	return l.kind == pairs && japanese.Contains(cell(row, l.japanese)) && isLatin(cell(row, l.english))
}

// layoutOf takes the first column of Japanese and the first of English as
// pairs, in either order and among any other columns.
func layoutOf(sample [][]string) layout {
	switch {
	case mostOf(sample, isTatoebaSentence):
		return layout{kind: tatoebaSentences}
	case mostOf(sample, func(row []string) bool { return len(row) == 2 && isID(row[0]) && isID(row[1]) }):
		return layout{kind: tatoebaLinks}
	}
	// In a short table, a title and a heading would outvote the rows.
	for titles := range min(len(sample), mostTitleRows+1) {
		body := sample[titles:]
		if ja, en := firstColumn(body, japanese.Contains), firstColumn(body, isEnglish); ja >= 0 && en >= 0 && !isHeading(body[0]) {
			return layout{kind: pairs, japanese: ja, english: en}
		}
	}
	return layout{}
}

func mostOf(rows [][]string, test func(row []string) bool) bool {
	passed := 0
	for _, row := range rows {
		if test(row) {
			passed++
		}
	}
	return 3*passed > 2*len(rows)
}

// firstColumn returns -1 if no column's cells pass the test.
func firstColumn(rows [][]string, test func(cell string) bool) int {
	for column := range mostColumns {
		different := map[string]bool{}
		fits := mostOf(rows, func(row []string) bool {
			different[cell(row, column)] = true
			return test(cell(row, column))
		})
		// A column of few values holds labels, such as parts of speech.
		if fits && 4*len(different) > len(rows) {
			return column
		}
	}
	return -1
}

func isEnglish(cell string) bool {
	isLabel := !strings.Contains(cell, " ") && strings.ContainsAny(cell, "0123456789_/")
	return !isLabel && isLatin(cell)
}

func isLatin(cell string) bool {
	return !japanese.Contains(cell) && strings.ContainsFunc(cell, func(r rune) bool { return unicode.Is(unicode.Latin, r) })
}

func isID(cell string) bool { return cell != "" && strings.Trim(cell, "0123456789") == "" }

// isTatoebaSentence asks for the codes of our two languages, or for a sentence
// after another code, as a numbered word list has three-letter words too.
func isTatoebaSentence(row []string) bool {
	if len(row) < 3 || !isID(row[0]) || len(row[1]) != 3 || strings.Trim(row[1], "abcdefghijklmnopqrstuvwxyz") != "" {
		return false
	}
	return row[1] == "eng" || row[1] == "jpn" || strings.ContainsAny(row[2], ".!?。！？")
}

func isHeading(row []string) bool {
	titles := []string{
		"english", "japanese", "en", "ja", "jp", "source", "target", "text", "translation", "sentence", "word", "term", "meaning",
		"英語", "日本語", "英文", "和文", "和訳", "英訳", "日本語訳", "原文", "訳文", "訳", "訳語", "単語", "英単語", "用語", "意味", "例文",
	}
	found := 0
	for column := range row {
		if slices.Contains(titles, strings.ToLower(cell(row, column))) {
			found++
		}
	}
	return found >= 2
}
