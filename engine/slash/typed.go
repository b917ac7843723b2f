package slash

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"eisaku/engine/internal/gap"
)

const slashMarks = "/／"

var (
	webAddress = regexp.MustCompile(`(?i)://\w|^\W*([\w-]+\.)+(com|org|net|edu|gov|info|io|jp|uk)/`)
	// These are asked of what stands on each side of a slash with spaces around it.
	smallNumber  = regexp.MustCompile(`^\d{1,3}[.,]?$`)
	alternatives = regexp.MustCompile(`(?i)^(and or|he she|his her|him her|yes no)\W*$`)
)

// typedSlashes finds the slashes that someone has put into text for reading,
// as against those in "and/or", "3/4" and addresses.
func typedSlashes(text string) (found []gap.Span) {
	for at := 0; ; {
		next := strings.IndexAny(text[at:], slashMarks)
		if next < 0 {
			return found
		}
		start := at + next
		at = len(text) - len(strings.TrimLeft(text[start:], slashMarks))
		if isReadingMark(text[max(0, start-200):start], text[start:at], text[at:min(len(text), at+200)]) {
			found = append(found, gap.Span{Start: start, End: at})
		}
	}
}

func isReadingMark(before, mark, after string) bool {
	left := before[len(strings.TrimRightFunc(before, isInk)):]
	right := after[:len(after)-len(strings.TrimLeftFunc(after, isInk))]
	neighbours := [2]string{lastField(before), firstField(after)}
	switch {
	case webAddress.MatchString(left + mark + right), strings.HasSuffix(left, "<"), strings.HasPrefix(right, ">"):
		return false
	case mark == "//" || mark == "／／":
		return true
	case alternatives.MatchString(neighbours[0] + " " + neighbours[1]):
		return false
	case (left == "") == (right == "") && smallNumber.MatchString(neighbours[0]+".") && smallNumber.MatchString(neighbours[1]):
		return false
	case mark == "／":
		last, _ := utf8.DecodeLastRuneInString(left)
		return right == "" || !unicode.IsDigit(last) && !unicode.In(last, unicode.Han, unicode.Hiragana, unicode.Katakana)
	case left != "" && right != "":
		return strings.ContainsAny(left[len(left)-1:], ",;")
	}
	// A path, a sound such as /r/, or the w/ of notes.
	return !strings.Contains(left+strings.TrimSuffix(right, "//"), "/") && left != "w"
}

func isInk(r rune) bool { return !unicode.IsSpace(r) }

func lastField(s string) string {
	s = strings.TrimRightFunc(s, unicode.IsSpace)
	return s[len(strings.TrimRightFunc(s, isInk)):]
}

func firstField(s string) string {
	s = strings.TrimLeftFunc(s, unicode.IsSpace)
	return s[:len(s)-len(strings.TrimLeftFunc(s, isInk))]
}

// takeOutSlashes returns text without its typed slashes, where each stood in
// the result, and whether any was the // of a sentence's end.
func takeOutSlashes(text string) (plain string, places []gap.Span, endMarks bool) {
	const blanks = " \t\u00a0\u3000"
	var kept strings.Builder
	from, gapped := 0, false
	add := func(piece string) {
		if piece == "" {
			return
		}
		if gapped && piece[0] != '\n' && kept.Len() > 0 && !strings.HasSuffix(kept.String(), "\n") {
			kept.WriteByte(' ')
		}
		kept.WriteString(piece)
	}
	for _, span := range typedSlashes(text) {
		add(strings.TrimRight(text[from:max(from, span.Start)], blanks))
		places = append(places, gap.Span{Start: kept.Len(), End: kept.Len()})
		endMarks = endMarks || utf8.RuneCountInString(text[span.Start:span.End]) > 1
		from, gapped = len(text)-len(strings.TrimLeft(text[span.End:], blanks)), true
	}
	add(text[from:])
	return kept.String(), places, endMarks
}

// keepTyped makes typed slashes the teacher's own.
func keepTyped(words []word, typed []gap.Span, level Level) {
	markTyped(words, typed)
	for first, end := range sentencesOf(words) {
		deferToTyped(words[first:end], level)
	}
}

func markTyped(words []word, typed []gap.Span) {
	for i := range words {
		for len(typed) > 0 && (i == len(words)-1 || typed[0].Start < words[i+1].Start) {
			if typed[0].Start > words[i].Start && !words[i].end {
				words[i].change = added
			}
			typed = typed[1:]
		}
	}
}

// deferToTyped leaves a sentence that came divided as it came: automatic
// slashes join it only at levels finer than the present one.
func deferToTyped(sentence []word, level Level) {
	if !slices.ContainsFunc(sentence, func(w word) bool { return w.change == added }) {
		return
	}
	for i := range sentence {
		sentence[i].levels &= level.bit() - 1
	}
}
