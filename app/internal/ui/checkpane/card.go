package checkpane

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/kit"
	"eisaku/app/internal/ui/shell"
	"eisaku/engine/check"
)

// cardLook is all that a card's looks depend on; while it stays the same, so does the card.
type cardLook struct {
	found    *found
	hidden   bool
	evidence *check.Evidence
}

func (p *pane) lookOf(f *found) cardLook { return cardLook{f, p.hidden(f), p.evidence.found} }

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

func (p *pane) card(f *found) fyne.CanvasObject {
	lang := p.host.Lang()
	fix := kit.NewRichText(p.fixSpans(f)...)
	fix.SizeName = kit.Large
	parts := []fyne.CanvasObject{kit.Row(kit.Badge(f.kind(lang), f.color())), fix}
	ignore := widget.NewButton(lang.Say("無視する", "Ignore"), p.ignore)
	if p.hidden(f) {
		hint := f.Hint.In(lang)
		if hint == "" {
			hint = lang.Say("下線の部分を見直してみましょう。", "Look again at the underlined words.")
		}
		reveal := kit.PrimaryButton(lang.Say("答えを見る", "Show the answer"), theme.VisibilityIcon(), p.acceptOrReveal)
		parts = append(parts, kit.NewText(hint), kit.Flow(reveal, ignore))
	} else {
		parts = append(parts, p.answerParts(f, ignore)...)
	}
	card := kit.Card(parts...)
	card.Objects[0].(*canvas.Rectangle).StrokeColor = kit.Color(f.color())
	return card
}

func (p *pane) answerParts(f *found, ignore *widget.Button) []fyne.CanvasObject {
	lang := p.host.Lang()
	parts := []fyne.CanvasObject{kit.NewText(f.Reason.In(lang))}
	if f.Example != "" {
		parts = append(parts, kit.NewRichText(kit.Span{Text: lang.Say("例：", "Example: ") + f.Example, Color: kit.Muted}))
	}
	buttons := kit.Flow()
	if f.hasFix() {
		accept := kit.PrimaryButton(lang.Say("修正する", "Accept"), theme.ConfirmIcon(), p.acceptOrReveal)
		if f.Type == japanese {
			accept.Text = lang.Say("置き換える", "Replace")
		} else if f.Advice {
			accept.Importance = widget.MediumImportance
		}
		buttons.Add(accept)
	}
	buttons.Add(ignore)
	if f.Type == check.Spelling {
		buttons.Add(kit.QuietButton(lang.Say("単語リストに追加", "Add to word list"), theme.ContentAddIcon(), p.addCurrentWord))
	}
	if f.Type == japanese {
		buttons.Add(kit.QuietButton(lang.Say("くわしく調べる", "Look up"), theme.SearchIcon(), func() { p.host.Send(shell.LookupPane, f.sentence()) }))
	}
	parts = append(parts, buttons)
	if len(f.Alternatives) > 0 {
		others := kit.Flow(kit.NewLabel(kit.Span{Text: lang.Say("ほかの候補", "Or"), Color: kit.Muted}, kit.Small))
		for _, other := range f.Alternatives {
			_, label := f.shown(other, lang)
			others.Add(widget.NewButton(shorten(label), func() { p.accept(other) }))
		}
		parts = append(parts, others)
	}
	return append(parts, p.evidenceParts(f)...)
}

// shorten keeps a button within the card.
func shorten(label string) string {
	const longest = 32
	if runes := []rune(label); len(runes) > longest {
		return string(runes[:longest/2]) + "…" + string(runes[len(runes)-longest/2:])
	}
	return label
}
