package checkpane

import (
	"unicode/utf8"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/kit"
	"eisaku/engine/check"
)

// cardLook is all that a card's looks depend on; while it stays the same, so does the card.
type cardLook struct {
	found    *found
	hidden   bool
	evidence *check.Evidence
}

func (p *pane) lookOf(f *found) cardLook { return cardLook{f, p.hidden(f), p.evidence.found} }

func (p *pane) card(f *found) fyne.CanvasObject {
	lang := p.host.Lang()
	fix := kit.NewRichText(p.fixSpans(f)...)
	fix.SizeName = kit.Large
	parts := []fyne.CanvasObject{kit.Row(kit.Badge(f.kind(lang), f.color())), fix}
	if p.hidden(f) {
		hint := f.Hint.In(lang)
		if hint == "" {
			hint = lang.Say("下線の部分を見直してみましょう。", "Look again at the underlined words.")
		}
		reveal := kit.PrimaryButton(lang.Say("答えを見る", "Show the answer"), theme.VisibilityIcon(), p.acceptOrReveal)
		parts = append(parts, kit.NewText(hint), kit.Flow(reveal, p.ignoreButton()))
	} else {
		parts = append(parts, p.answerParts(f)...)
	}
	sheet := kit.NewSheet()
	sheet.StrokeColor = kit.Color(f.color())
	return container.NewStack(sheet, kit.Inset(1.5*kit.Gap, 2*kit.Gap, kit.Column(parts...)))
}

func (p *pane) answerParts(f *found) []fyne.CanvasObject {
	lang := p.host.Lang()
	parts := []fyne.CanvasObject{kit.NewText(f.Reason.In(lang))}
	if f.Example != "" {
		parts = append(parts, kit.NewRichText(kit.Span{Text: lang.Say("例：", "Example: ") + f.Example, Color: kit.Muted}))
	}
	parts = append(parts, p.buttons(f))
	if len(f.Alternatives) > 0 {
		parts = append(parts, p.alternatives(f))
	}
	return append(parts, p.evidenceParts(f)...)
}

func (p *pane) ignoreButton() *widget.Button {
	return widget.NewButton(p.host.Say("無視する", "Ignore"), p.ignore)
}

func (p *pane) buttons(f *found) fyne.CanvasObject {
	lang, buttons := p.host.Lang(), kit.Flow()
	if f.hasFix() {
		accept := kit.PrimaryButton(lang.Say("修正する", "Accept"), theme.ConfirmIcon(), p.acceptOrReveal)
		if f.Type == japanese {
			accept.Text = lang.Say("置き換える", "Replace")
		} else if f.Advice {
			accept.Importance = widget.MediumImportance
		}
		buttons.Add(accept)
	}
	buttons.Add(p.ignoreButton())
	switch {
	case f.yieldsToWordList():
		buttons.Add(kit.QuietButton(lang.Say("単語リストに追加", "Add to word list"), theme.ContentAddIcon(), p.addCurrentWord))
	case f.Type == japanese:
		buttons.Add(kit.QuietButton(lang.Say("くわしく調べる", "Look up"), theme.SearchIcon(), func() { p.lookUp(f) }))
	}
	return buttons
}

// alternatives offers the other fixes. One too long for a button in the narrowest card gets rows of its own.
func (p *pane) alternatives(f *found) fyne.CanvasObject {
	const longestLabel = 24
	short := kit.Flow(kit.NewLabel(kit.Span{Text: p.host.Say("ほかの候補", "Or"), Color: kit.Muted}, kit.Small))
	all := kit.SpacedColumn(kit.Gap/2, short)
	for _, other := range f.Alternatives {
		_, label := f.shown(other, p.host.Lang())
		button := widget.NewButton("", func() { p.accept(other) })
		if utf8.RuneCountInString(label) <= longestLabel && len(all.Objects) == 1 { // the best stay first
			button.Text = label
			short.Add(button)
			continue
		}
		padding := theme.InnerPadding()
		all.Add(container.NewStack(button, kit.Inset(padding, padding, kit.NewRichText(kit.Span{Text: label, Bold: true}))))
	}
	return all
}
