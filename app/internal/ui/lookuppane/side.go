package lookuppane

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"eisaku/app/internal/ui/kit"
	"eisaku/engine/lookup"
	"eisaku/resources/wording"
)

func nothingWritten() wording.Text {
	return wording.Text{JA: "まだ何も入力されていません。", EN: "Nothing is written yet."}
}

func noPhrase() wording.Text {
	return wording.Text{JA: "候補がありません。", EN: "There is no phrase to choose."}
}

func (p *pane) refreshSide() {
	switch phrases := p.phrases(); {
	case p.side == nil:
	case p.showBook:
		fill(p.side, p.bookView())
	case len(phrases) == 0:
		fill(p.side, kit.Hint(theme.DocumentIcon(), p.host.Say("候補の根拠", "The evidence"),
			p.host.Say("候補が見つかると、その出典・使用回数・例文をここに表示します。", "Where a phrase came from, how often it is used and its examples appear here.")))
	case len(p.candidates()) == 0: // the list has the counts already
		fill(p.side, container.NewVScroll(kit.Column(p.aboutCard(phrases[p.choice]), p.examplesCard(), p.countsCard())))
	default:
		fill(p.side, container.NewVScroll(kit.Column(p.aboutCard(phrases[p.choice]), p.countsCard(), p.examplesCard())))
	}
}

func isBuilt(c *lookup.Candidate) bool {
	return c.Source == lookup.Pattern || c.Source == lookup.Composed
}

func (p *pane) aboutCard(phrase string) fyne.CanvasObject {
	say := p.host.Say
	parts := []fyne.CanvasObject{kit.NewHeading(phrase)}
	if candidates := p.candidates(); len(candidates) > 0 {
		c := &candidates[p.choice]
		parts = append(parts, kit.NewText(c.Provenance().In(p.host.Lang())))
		if isBuilt(c) {
			parts = append(parts, kit.NewNote(say("語句の訳をつなげて作った候補です。使用回数や例文で確かめてください。", "This was put together from its parts. Check it against the counts and examples.")))
		}
	}
	return kit.Card(append(parts, kit.Flow(
		kit.QuietButton(say("コピー", "Copy"), theme.ContentCopyIcon(), func() { p.copy(phrase) }),
		kit.QuietButton(say("ウェブで検索", "Search the web"), theme.SearchIcon(), func() { p.searchWeb(phrase) }),
	), kit.NewNote(say("「ウェブで検索」を押したときだけ、この語句がブラウザに渡されます。", "Only if you press “Search the web” is this phrase given to your browser.")))...)
}

func (p *pane) countsCard() fyne.CanvasObject {
	var bars []kit.Bar
	for _, c := range p.candidates() {
		bars = append(bars, kit.Bar{Label: c.English, Value: float64(c.Uses)})
	}
	if len(bars) == 0 {
		for _, c := range p.answer.Counts {
			bars = append(bars, kit.Bar{Label: c.Phrase, Value: float64(c.Count)})
		}
	}
	bars[p.choice].Color = kit.Accent
	title := kit.NewRichText(kit.Span{Text: p.host.Say("英語コーパスでの使用回数", "Uses in the English corpus"), Bold: true})
	if !slices.ContainsFunc(bars, func(bar kit.Bar) bool { return bar.Value > 0 }) {
		return kit.Card(title, kit.NewNote(p.host.Say("まれな語句や 6 語以上の語句のため、回数を出せません。", "There are no counts for rare phrases, or for those of six words or more.")))
	}
	return kit.Card(title, kit.BarChart(bars), kit.NewNote(p.host.Say("まれな語句と 6 語以上の語句は 0 になります。", "A rare phrase, or one of six words or more, counts 0.")))
}

func (p *pane) examplesCard() fyne.CanvasObject {
	parts := []fyne.CanvasObject{kit.NewRichText(kit.Span{Text: p.host.Say("例文", "Examples"), Bold: true})}
	for _, example := range p.examples {
		lines := []fyne.CanvasObject{kit.NewText(example.English)}
		if example.Japanese != "" {
			lines = append(lines, kit.NewNote(example.Japanese))
		}
		parts = append(parts, kit.SpacedColumn(0, append(lines, kit.NewNote("— "+example.Citation()))...))
	}
	if len(p.examples) == 0 && !p.quoting.Running() {
		parts = append(parts, kit.NewNote(p.host.Say("この語句の例文はありません。例文は「コーパス」タブで追加できます。", "There is no example of this phrase. Examples can be added in the Corpus tab.")))
	}
	return kit.Card(parts...)
}
