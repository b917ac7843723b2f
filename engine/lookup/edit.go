package lookup

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"eisaku/engine/internal/compose"
	"eisaku/engine/internal/english"
)

func newEdit(text string, start, end int, c compose.Candidate) Edit {
	edit := Edit{Start: start, End: end, Text: Spaced(text, start, end, c.English)}
	if c.Article == "" {
		return edit
	}
	before := strings.TrimRightFunc(text[:start], unicode.IsSpace)
	from := len(strings.TrimRightFunc(before, func(r rune) bool { return strings.ContainsRune("anAN", r) }))
	if old := before[from:]; strings.EqualFold(old, "a") || strings.EqualFold(old, "an") {
		edit.Start, edit.Text = from, english.MatchCase(old, c.Article)+text[len(before):start]+edit.Text
	}
	return edit
}

// Spaced returns a phrase with the spaces that it needs to stand in place of text[start:end].
func Spaced(text string, start, end int, phrase string) string {
	before, size := utf8.DecodeLastRuneInString(text[:start])
	if earlier, _ := utf8.DecodeLastRuneInString(text[:start-size]); start > 0 &&
		(isWordy(before) || strings.ContainsRune(",.;:!?)]”%", before) || strings.ContainsRune(`"'’`, before) && start > size && !unicode.IsSpace(earlier)) {
		phrase = " " + phrase
	}
	after, size := utf8.DecodeRuneInString(text[end:])
	if later, _ := utf8.DecodeRuneInString(text[end+size:]); end < len(text) && (isWordy(after) || strings.ContainsRune("([“$", after) || after == '"' && isWordy(later)) {
		phrase += " "
	}
	return phrase
}

func isWordy(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// Sentence returns the sentence of text that the candidate belongs to, with the candidate in its place.
func (c *Candidate) Sentence(text string) string {
	const reach = 1000
	before := strings.ToValidUTF8(text[max(0, c.Edit.Start-reach):c.Edit.Start], "")
	edited := before + c.Edit.Text + strings.ToValidUTF8(text[c.Edit.End:min(len(text), c.Edit.End+reach)], "")
	for _, sentence := range english.Split(edited) {
		if end := sentence.Tokens[len(sentence.Tokens)-1].End; end > len(before) {
			return edited[sentence.Tokens[0].Start:end]
		}
	}
	return c.English
}
