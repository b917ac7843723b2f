package classpane

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"eisaku/app/internal/ui/kit"
	"eisaku/engine/report"
)

func (p *pane) summaryCards() (cards []fyne.CanvasObject) {
	if p.saved.files != nil {
		cards = append(cards, p.savedCard())
	}
	if p.marked.table != nil {
		cards = append(cards, p.columnChoices())
	}
	if len(p.marked.Pupils) == 0 {
		return append(cards, p.problemCard())
	}
	class := p.approvedClass()
	cards = append(cards, p.overviewCard(class))
	if mistakes := class.Mistakes(); len(mistakes) > 0 {
		parts := []fyne.CanvasObject{kit.NewHeading(p.host.Say("多かった誤り", "Commonest mistakes")), kit.NewNote(report.ExcerptCaveat(p.host.Lang()))}
		for _, mistake := range mistakes {
			parts = append(parts, p.mistake(mistake))
		}
		cards = append(cards, kit.Card(parts...))
	}
	return cards
}

func (p *pane) overviewCard(class *report.Class) fyne.CanvasObject {
	total, lang := class.Tally(), p.host.Lang()
	var bars []kit.Bar
	for _, kind := range total.Ranked() {
		bars = append(bars, kit.Bar{Label: kind.Name(lang), Value: float64(total.ByType[kind]), Color: kit.Blue})
	}
	overview := []fyne.CanvasObject{kit.NewHeading(class.Title), kit.NewNote(class.Score(lang))}
	if len(class.Problems) > 0 {
		overview = append(overview, kit.Row(kit.QuietButton(
			p.host.Sayf("添削できなかったものが %d 件あります", "Not marked: %d. See why", len(class.Problems)), theme.WarningIcon(),
			func() { p.step(len(class.Pupils) + 1) })))
	}
	return kit.Card(append(overview, kit.BarChart(bars))...)
}

func (p *pane) mistake(m report.Mistake) fyne.CanvasObject {
	lang := p.host.Lang()
	lines := []fyne.CanvasObject{kit.NewRichText(kit.Span{Text: m.Type.Name(lang), Bold: true}, kit.Span{Text: "  " + m.Frequency(lang), Color: kit.Muted})}
	for i, e := range m.Examples {
		wrong, right := kit.Span{Text: e.Wrong, Strike: true, Color: kit.Muted}, e.Right
		if right == "" { // the deletion is the whole fix, and must catch the eye
			wrong.Bold, wrong.Color = true, kit.Red
		}
		if e.Wrong != "" && right != "" {
			right = " " + right
		}
		lines = append(lines, kit.NewRichText(kit.Span{Text: e.Before}, wrong,
			kit.Span{Text: right, Bold: true, Color: kit.Red}, kit.Span{Text: e.After}))
		if i == 0 {
			lines = append(lines, kit.NewNote(m.Reason.In(lang)))
		}
	}
	return kit.SpacedColumn(2, lines...)
}

func (p *pane) problemCard() fyne.CanvasObject {
	parts := []fyne.CanvasObject{kit.NewHeading(p.host.Say("添削できなかったもの", "Not marked"))}
	for _, problem := range p.marked.Problems[:min(len(p.marked.Problems), mostShown)] {
		parts = append(parts, kit.SpacedColumn(2, kit.NewRichText(kit.Span{Text: problem.Name, Bold: true}), kit.NewNote(problem.Why(p.host.Lang()))))
	}
	if len(p.marked.Problems) > mostShown {
		parts = append(parts, p.moreNote())
	}
	return kit.Card(parts...)
}
