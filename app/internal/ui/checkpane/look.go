package checkpane

import (
	"strings"
	"unicode"

	"fyne.io/fyne/v2"

	"eisaku/app/internal/ui/kit"
	"eisaku/engine/check"
	"eisaku/resources/wording"
)

// fixSpans shows the fix as "before → after", or only the words if it is held back.
func (p *pane) fixSpans(f *found) []kit.Span {
	if p.hidden(f) || !f.hasFix() {
		return []kit.Span{{Text: f.paragraph[f.Mark.Start:f.Mark.End], Bold: true}}
	}
	before, after := f.shown(f.Replacement, p.host.Lang())
	return []kit.Span{
		{Text: before, Color: kit.Muted, Strike: !f.Advice},
		{Text: "  →  ", Color: kit.Muted},
		{Text: after, Bold: !f.Advice || f.Type == japanese},
	}
}

// shown returns the words before and after a fix as a card shows them.
func (f *found) shown(replacement string, lang wording.Lang) (before, after string) {
	before, after = f.Preview(f.paragraph, replacement)
	if onlySpacesDiffer(before, after) && !spacesShow(before, after) {
		visible := strings.NewReplacer(" ", "␣", "\u3000", "□")
		before, after = visible.Replace(before), visible.Replace(after)
	}
	if before, after = strings.TrimSpace(before), strings.TrimSpace(after); after != "" {
		return before, after
	}
	// A deletion reads better with the word that it leaves: "an advice → advice".
	earlier, later := f.neighbours()
	switch {
	case len(later) > 0 && (f.Type == check.Article || f.Type == check.VerbForm || f.Type == check.Other || len(earlier) == 0):
		word := strings.TrimRightFunc(later[0], unicode.IsPunct)
		return before + " " + word, word
	case len(earlier) > 0:
		word := earlier[len(earlier)-1]
		return word + " " + before, word
	}
	return before, lang.Say("（削除）", "(remove)")
}

func onlySpacesDiffer(a, b string) bool {
	return a != b && strings.Join(strings.Fields(a), "") == strings.Join(strings.Fields(b), "")
}

// spacesShow reports whether a word is split or joined, as in "everyday → every day".
func spacesShow(before, after string) bool {
	return len(strings.Fields(before)) != len(strings.Fields(after)) && !strings.ContainsFunc(before, unicode.IsPunct)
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
