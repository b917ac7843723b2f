package nopane

import (
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"eisaku/app/internal/ui/kit"
	"eisaku/engine/nophrase"
	"eisaku/japanese/attach"
)

func verdictColor(phrase attach.Phrase) fyne.ThemeColorName {
	if phrase.Ambiguous {
		return kit.Orange
	}
	return kit.Green
}

// readingColor ties a reading's card to its arc.
func readingColor(reading int) fyne.ThemeColorName {
	colors := []fyne.ThemeColorName{kit.Blue, kit.Purple, kit.Teal, kit.Pink}
	return colors[reading%len(colors)]
}

func (p *pane) show() {
	p.stepper.show(p.host.Lang(), p.analysis.Phrases, p.selected)
	p.toolbar.Refresh()
	p.showSentence()
	p.showSide()
}

func (p *pane) showSide() {
	say := p.host.Say
	switch {
	case len(p.analysis.Phrases) > 0:
		p.side.Content = p.details(p.analysis.Phrases[p.selected])
	case strings.TrimSpace(p.text) == "":
		p.side.Content = kit.Hint(theme.SearchIcon(), say("その形容詞は、どの名詞にかかる？", "Which noun does the adjective modify?"), say(
			"「白い門の下」で白いのは門ですが、「長い北国の夜」で長いのは夜です。かかり方が変わると、英語も変わります。",
			"In 白い門の下 the gate is white, but in 長い北国の夜 the night is long. The English depends on the reading."),
			kit.PrimaryButton(say("例文で試す", "Try an example"), nil, func() { p.Receive(example) }))
	default:
		p.side.Content = kit.Hint(theme.InfoIcon(), say("調べる句がありません", "Nothing to analyse"), nophrase.NothingFound(p.text).In(p.host.Lang()))
	}
	p.side.Refresh()
}

func (p *pane) details(phrase attach.Phrase) fyne.CanvasObject {
	lang := p.host.Lang()
	verdict := kit.NewRichText(kit.Span{Text: nophrase.Verdict(phrase).In(lang), Color: verdictColor(phrase), Bold: true})
	verdict.SizeName = kit.Large
	parts := []fyne.CanvasObject{kit.Card(verdict, p.diagram(phrase))}
	for _, i := range nophrase.Offered(phrase) {
		parts = append(parts, p.readingCard(phrase, i))
	}
	evidence := []fyne.CanvasObject{kit.NewRichText(kit.Span{Text: lang.Say("根拠", "Evidence"), Bold: true})}
	for _, reason := range nophrase.Reasons(phrase) {
		evidence = append(evidence, kit.NewText(reason.In(lang)))
	}
	for _, count := range nophrase.Counts(phrase) {
		evidence = append(evidence, kit.NewNote(count.In(lang)))
	}
	return kit.Column(append(parts, kit.Card(kit.SpacedColumn(2, evidence...)))...)
}

func (p *pane) readingCard(phrase attach.Phrase, index int) fyne.CanvasObject {
	say, reading := p.host.Say, phrase.Readings[index]
	labelled := func(label string, text kit.Span) fyne.CanvasObject {
		return kit.NewRichText(kit.Span{Text: label + "  ", Color: kit.Muted}, text)
	}
	lines := []fyne.CanvasObject{
		kit.NewRichText(
			kit.Span{Text: fmt.Sprintf("%d%%  ", nophrase.Percent(reading)), Color: readingColor(index), Bold: true},
			kit.Span{Text: reading.Bracketing, Bold: true}),
		labelled(say("言い換え", "Reworded"), kit.Span{Text: reading.Rewording}),
	}
	if index < len(p.english) && p.english[index] != "" {
		english := kit.Span{Text: p.english[index]}
		if english.Text == unsure {
			english = kit.Span{Text: say("（確かな訳が見つかりません）", "(none that is likely right)"), Color: kit.Muted}
		}
		lines = append(lines, labelled(say("英語の案", "English draft"), english))
	}
	text := kit.SpacedColumn(2, lines...)
	var button fyne.CanvasObject
	switch {
	case p.options().Paper, index == phrase.Chosen && !phrase.Ambiguous && !phrase.Corrected:
		return kit.Card(text)
	case index == phrase.Chosen && phrase.Corrected:
		button = kit.QuietButton(say("訂正を取り消す", "Undo my correction"), theme.ContentUndoIcon(), func() { p.uncorrect(phrase) })
	default:
		button = kit.QuietButton(say("こちらが正しい", "This one is right"), theme.ConfirmIcon(), func() { p.correct(phrase, index) })
	}
	return kit.Card(container.New(withButton{}, text, button))
}

// withButton sets a button at the right of wrapping text.
type withButton struct{}

func (withButton) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	button := objects[1].MinSize()
	width := size.Width - button.Width - kit.Gap
	kit.Place(objects[0], 0, 0, width, kit.HeightAt(objects[0], width))
	kit.Place(objects[1], width+kit.Gap, 0, button.Width, button.Height)
}

func (withButton) MinSize(objects []fyne.CanvasObject) fyne.Size {
	text, button := objects[0].MinSize(), objects[1].MinSize()
	return fyne.NewSize(text.Width+kit.Gap+button.Width, max(text.Height, button.Height))
}
