package checkpane

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"fyne.io/fyne/v2"

	"eisaku/app/internal/ui/kit"
	"eisaku/engine/check"
	"eisaku/resources/wording"
)

// fixSpans shows the fix as "before → after", or only the words among their neighbours if it is held back.
func (p *pane) fixSpans(f *found) []kit.Span {
	if p.hidden(f) || !f.hasFix() {
		return []kit.Span{
			{Text: lastWord(f.paragraph[:f.Mark.Start]), Color: kit.Muted},
			{Text: f.paragraph[f.Mark.Start:f.Mark.End], Bold: true, Underline: true},
			{Text: firstWord(f.paragraph[f.Mark.End:]), Color: kit.Muted},
		}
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
	left, right := f.setting(strings.TrimSpace(before), strings.TrimSpace(after))
	before, after = left+before+right, left+after+right
	if before != after && slices.Equal(strings.Fields(before), strings.Fields(after)) {
		visible := strings.NewReplacer(" ", "␣", "\u3000", "□")
		before, after = visible.Replace(before), visible.Replace(after)
	}
	return strings.TrimSpace(before), cmp.Or(strings.TrimSpace(after), lang.Say("（削除）", "(remove)"))
}

// setting returns the neighbours without which a small fix would mean nothing:
// "a trumpet → the trumpet", "famous of → famous for", "sports.For → sports. For".
func (f *found) setting(written, fixed string) (left, right string) {
	first, _ := utf8.DecodeRuneInString(written)
	last, _ := utf8.DecodeLastRuneInString(written)
	wordless, article := written == "" || fixed == "", f.Type == check.Article
	if wordless && !article || f.Type == check.Preposition || unicode.IsPunct(first) {
		left = lastWord(f.paragraph[:f.reach().Start])
	}
	if wordless || article && !strings.Contains(written+fixed, " ") || unicode.IsPunct(last) {
		right = firstWord(f.paragraph[f.reach().End:])
	}
	return left, right
}

func inWord(r rune) bool {
	return unicode.In(r, unicode.Latin, unicode.Digit) || r == '\'' || r == '’'
}

// lastWord returns the English word that text ends with, if any, and the spaces after it.
func lastWord(text string) string {
	trimmed := strings.TrimRight(text, " ")
	if rest := strings.TrimRightFunc(trimmed, inWord); rest != trimmed {
		return text[len(rest):]
	}
	return ""
}

// firstWord returns the English word that text begins with, if any, and the spaces before it.
func firstWord(text string) string {
	trimmed := strings.TrimLeft(text, " ")
	if rest := strings.TrimLeftFunc(trimmed, inWord); rest != trimmed {
		return text[:len(text)-len(rest)]
	}
	return ""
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
