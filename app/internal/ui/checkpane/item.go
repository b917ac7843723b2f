package checkpane

import (
	"strings"

	"fyne.io/fyne/v2"

	"eisaku/app/internal/ui/editor"
	"eisaku/app/internal/ui/kit"
	"eisaku/engine/check"
	"eisaku/resources/wording"
)

// found is a finding with the paragraph that its offsets count from. It is never changed.
type found struct {
	check.Finding
	paragraph string
	context   string // names the finding by its words and their neighbours, wherever they move
}

func newFound(finding check.Finding, paragraph string) *found {
	f := &found{Finding: finding, paragraph: paragraph}
	earlier, later := f.neighbours()
	f.context = strings.Join([]string{string(f.Type), f.Replacement, f.written(), strings.Join(earlier, " "), strings.Join(later, " ")}, "\x00")
	return f
}

// neighbours returns up to two words on each side, within the sentence.
func (f *found) neighbours() (earlier, later []string) {
	const most, window = 2, 80
	reach := f.reach()
	earlier = strings.Fields(strings.ToValidUTF8(f.paragraph[max(reach.Start-window, 0):reach.Start], ""))
	later = strings.Fields(strings.ToValidUTF8(f.paragraph[reach.End:min(reach.End+window, len(f.paragraph))], ""))
	return ownSentenceEnd(earlier[max(len(earlier)-most, 0):]), ownSentenceStart(later[:min(most, len(later))])
}

func endsSentence(word string) bool {
	word = strings.TrimSpace(word)
	return strings.TrimRight(word, ".!?") != word
}

// ownSentenceEnd drops the words that belong to the sentence before.
func ownSentenceEnd(words []string) []string {
	for i := len(words) - 1; i >= 0; i-- {
		if endsSentence(words[i]) {
			return words[i+1:]
		}
	}
	return words
}

// ownSentenceStart drops the words that belong to the sentence after.
func ownSentenceStart(words []string) []string {
	for i, word := range words {
		if endsSentence(word) {
			return words[:i+1]
		}
	}
	return words
}

// reach covers both what is underlined and what a fix replaces.
func (f *found) reach() check.Span {
	return check.Span{Start: min(f.Start, f.Mark.Start), End: max(f.End, f.Mark.End)}
}

// sentence returns the finding with the words around it, as far as a full stop on each side.
func (f *found) sentence() string {
	before, after := strings.SplitAfter(f.paragraph[:f.reach().Start], " "), strings.SplitAfter(f.paragraph[f.reach().End:], " ")
	return strings.TrimSpace(strings.Join(ownSentenceEnd(before), "") + f.written() + strings.Join(ownSentenceStart(after), ""))
}

func (f *found) written() string { return f.paragraph[f.reach().Start:f.reach().End] }

// fixed returns the written words with a replacement made.
func (f *found) fixed(replacement string) string {
	return f.paragraph[f.reach().Start:f.Start] + replacement + f.paragraph[f.End:f.reach().End]
}

func (f *found) hasFix() bool { return f.fixed(f.Replacement) != f.written() }

// shown returns the words before and after a fix as a card shows them.
func (f *found) shown(replacement string, lang wording.Lang) (before, after string) {
	before, after = f.written(), f.fixed(replacement)
	squeeze := func(text string) string { return strings.Join(strings.Fields(text), "") }
	if before != after && squeeze(before) == squeeze(after) { // only spaces change, so show them
		visible := strings.NewReplacer(" ", "␣", "\u3000", "□")
		before, after = visible.Replace(before), visible.Replace(after)
	}
	if before, after = strings.TrimSpace(before), strings.TrimSpace(after); after != "" {
		return before, after
	}
	// A deletion reads better with the word that it leaves: "an advice → advice".
	earlier, later := f.neighbours()
	switch {
	case len(later) > 0 && (f.Type == check.Article || len(earlier) == 0):
		return before + " " + later[0], later[0]
	case len(earlier) > 0:
		return earlier[len(earlier)-1] + " " + before, earlier[len(earlier)-1]
	}
	return before, lang.Say("（削除）", "(remove)")
}

func (f *found) kind(lang wording.Lang) string {
	switch {
	case f.Type == japanese:
		return lang.Say("日本語", "Japanese")
	case f.Advice && f.Type == check.Other:
		return lang.Say("アドバイス", "Advice")
	case f.Advice:
		return lang.Sayf("%s（アドバイス）", "%s (advice)", f.Type.Name(lang))
	}
	return f.Type.Name(lang)
}

func (f *found) color() fyne.ThemeColorName {
	if f.Advice && f.Type != japanese {
		return kit.Muted
	}
	switch f.Type {
	case check.Article:
		return kit.Blue
	case check.Number:
		return kit.Teal
	case check.Preposition:
		return kit.Purple
	case check.Agreement, check.VerbForm:
		return kit.Orange
	case check.Spelling:
		return kit.Red
	case japanese:
		return kit.Green
	}
	return kit.Pink
}

// item is a finding at its present place in the text.
type item struct {
	*found
	origin int // turns the finding's offsets into the text's
}

func (it item) at(span check.Span) check.Span {
	return check.Span{Start: it.origin + span.Start, End: it.origin + span.End}
}

func (it item) mark(active bool) editor.Mark {
	span, style := it.at(it.Mark), editor.Underline
	if it.Advice {
		style = editor.Dotted
	}
	return editor.Mark{Start: span.Start, End: span.End, Color: it.color(), Style: style, Active: active}
}
