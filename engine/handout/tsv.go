package handout

import (
	"encoding/csv"
	"io"
	"strings"

	"eisaku/engine/slash"
	"eisaku/resources/wording"
)

// writeTSV writes cards for Anki: the front, a tab and the back.
func writeTSV(w io.Writer, lesson slash.Lesson, kind Kind) error {
	var cards [][]string
	switch kind {
	case WordList, WordTest:
		for _, entry := range lesson.Entries() {
			cards = append(cards, []string{asText(entry.Base), asText(entry.Meaning)})
		}
	case Sight:
		for _, chunk := range lesson.Chunks() {
			cards = append(cards, []string{asText(chunk.Text), asText(chunk.Japanese)})
		}
	default:
		return wording.Errorf(nil, "TSV に書き出せるのは、単語リストとサイトラシートだけです。", "Only a word list or a sight-translation sheet can be written as TSV.")
	}
	if len(cards) == 0 {
		return errNoWords()
	}
	if _, err := io.WriteString(w, "#separator:tab\n#html:false\n"); err != nil {
		return err
	}
	file := csv.NewWriter(w)
	file.Comma = '\t'
	return file.WriteAll(cards)
}

// asText keeps a spreadsheet from reading a field as a formula, and Anki as a comment.
func asText(field string) string {
	if field = oneLine(field); strings.IndexAny(field, "=+-@#＝＋－＠") == 0 {
		return " " + field
	}
	return field
}
