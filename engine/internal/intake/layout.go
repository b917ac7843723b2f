package intake

import (
	"slices"
	"strings"
	"unicode"

	"eisaku/japanese"
)

// How much of a table is looked at to tell its layout.
const (
	sampleBytes = 64 << 10
	sampleRows  = 200
	mostColumns = 30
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

// layoutOf takes the first column of Japanese and the first of English as
// pairs, in either order and among any other columns.
func layoutOf(sample [][]string) layout {
	if len(sample) > 0 && isHeading(sample[0]) {
		sample = sample[1:]
	}
	mostRows := func(test func(row []string) bool) bool {
		passed := 0
		for _, row := range sample {
			if test(row) {
				passed++
			}
		}
		return 3*passed > 2*len(sample)
	}
	switch {
	case mostRows(isTatoebaSentence):
		return layout{kind: tatoebaSentences}
	case mostRows(func(row []string) bool { return len(row) == 2 && isID(row[0]) && isID(row[1]) }):
		return layout{kind: tatoebaLinks}
	}
	firstColumn := func(test func(string) bool) int {
		for column := range mostColumns {
			different := map[string]bool{}
			fits := mostRows(func(row []string) bool {
				different[cell(row, column)] = true
				return test(cell(row, column))
			})
			// A column of few values holds labels, such as parts of speech.
			if fits && 4*len(different) > len(sample) {
				return column
			}
		}
		return -1
	}
	l := layout{japanese: firstColumn(japanese.Contains), english: firstColumn(isEnglish)}
	if l.japanese >= 0 && l.english >= 0 {
		l.kind = pairs
	}
	return l
}

func isEnglish(cell string) bool {
	isLabel := !strings.Contains(cell, " ") && strings.ContainsAny(cell, "0123456789_/")
	return !isLabel && !japanese.Contains(cell) && strings.ContainsFunc(cell, func(r rune) bool { return unicode.Is(unicode.Latin, r) })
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
