package lookuppane

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/kit"
	"eisaku/app/internal/ui/native"
	"eisaku/app/internal/ui/shell"
	"eisaku/resources/wording"
)

func (p *pane) Content() fyne.CanvasObject {
	tools := []fyne.CanvasObject{
		kit.QuietButton(p.host.Say("英文チェックに送る", "Send to the checker"), theme.MailForwardIcon(), p.sendToChecker),
		kit.QuietButton(p.host.Say("全文をコピー", "Copy all"), theme.ContentCopyIcon(), func() { p.copy(p.input.Text()) }),
		kit.QuietButton(p.host.Say("フレーズ帳", "Phrasebook"), theme.ListIcon(), p.toggleBook),
	}
	if native.NeedsTextBox {
		tools = append(tools, kit.PrimaryButton(p.host.Say("日本語を入力…", "Type Japanese…"), theme.DocumentCreateIcon(), p.typeJapanese))
	}
	p.results, p.side, p.list = container.NewStack(), container.NewStack(), container.NewVScroll(layout.NewSpacer())
	p.book.reload()
	p.refresh()
	main := container.New(textAbove{}, p.input, p.results)
	p.split = kit.NewSplit(kit.Part{Label: p.host.Say("入力と候補", "Text and phrases"), Content: main},
		kit.Part{Label: p.host.Say("根拠・フレーズ帳", "Evidence, phrasebook"), Content: p.side}, 0.38)
	return kit.Page(kit.Toolbar(tools...), p.split.Content)
}

// textAbove gives the text a share of the height, so that a small window keeps room for the phrases below it.
type textAbove struct{}

func (textAbove) Layout(parts []fyne.CanvasObject, size fyne.Size) {
	const share = 0.28
	height := max(parts[0].MinSize().Height, min(share*size.Height, size.Height-kit.Gap-parts[1].MinSize().Height))
	kit.Place(parts[0], 0, 0, size.Width, height)
	kit.Place(parts[1], 0, height+kit.Gap, size.Width, size.Height-height-kit.Gap)
}

func (textAbove) MinSize(parts []fyne.CanvasObject) fyne.Size {
	text, results := parts[0].MinSize(), parts[1].MinSize()
	return fyne.NewSize(max(text.Width, results.Width), text.Height+kit.Gap+results.Height)
}

// edit returns to the text, which a small window may have hidden.
func (p *pane) edit() {
	if p.split != nil {
		p.split.ShowMain()
	}
	p.host.Focus(p.input)
}

func (p *pane) sendToChecker() {
	if text := p.input.Text(); strings.TrimSpace(text) != "" {
		p.host.Send(shell.CheckPane, text)
	} else {
		p.host.SetStatus(nothingWritten())
	}
}

func (p *pane) copy(text string) {
	if text == "" {
		p.host.SetStatus(nothingWritten())
		return
	}
	fyne.CurrentApp().Clipboard().SetContent(text)
	p.host.SetStatus(wording.Text{JA: "コピーしました。", EN: "Copied."})
}

func fill(area *fyne.Container, content fyne.CanvasObject) {
	area.Objects = []fyne.CanvasObject{content}
	area.Refresh()
}

func (p *pane) refresh() {
	if p.results != nil {
		p.chosenRow = nil
		fill(p.results, p.resultsView())
		p.revealChoice()
		p.refreshSide()
	}
}

// revealChoice scrolls the list as little as will show the chosen row.
func (p *pane) revealChoice() {
	row, offset := p.chosenRow, p.list.Offset.Y
	if row == nil {
		return
	}
	if p.choice == 0 {
		offset = 0
	}
	top := row.Position().Y
	p.list.ScrollToOffset(fyne.NewPos(0, min(max(offset, top+row.Size().Height-p.list.Size().Height), top)))
}

func (p *pane) resultsView() fyne.CanvasObject {
	say := p.host.Say
	var parts []fyne.CanvasObject
	if len(p.answer.Japanese) > 0 {
		parts = append(parts, kit.Card(kit.NewNote(p.host.Sayf("「%s」の日本語", "Japanese for “%s”", strings.TrimSpace(p.asked))), kit.NewHeading(strings.Join(p.answer.Japanese, "、"))))
	}
	if len(p.answer.Spans) > 0 {
		parts = append(parts, p.spanView(&p.answer.Spans[p.span])...)
	} else if len(p.answer.Counts) > 0 {
		parts = append(parts, kit.NewHeading(say("コーパスでの使われ方", "How the corpus says it")))
		for i, c := range p.answer.Counts {
			note := p.host.Sayf("%s 回（%.0f%%）", "×%s (%.0f%%)", kit.Count(c.Count), 100*c.Share)
			parts = append(parts, p.row(i, c.Phrase, func() { p.explain(i) }, kit.NewLabel(kit.Span{Text: note, Color: kit.Muted}, kit.Small)))
		}
	}
	switch {
	case p.problem != nil:
		return kit.Hint(theme.WarningIcon(), say("調べられませんでした", "That could not be looked up"), p.host.Lang().Explain(p.problem))
	case len(parts) > 0:
		p.list.Content = kit.SpacedColumn(kit.Gap/2, parts...)
		p.list.Refresh()
		return p.list
	case p.asking.Running() && p.input.Len() > 0:
		return kit.Hint(theme.SearchIcon(), say("調べています…", "Looking it up…"), say("初回は辞書の読み込みに少し時間がかかります。", "The first time takes a moment, to load the dictionary."))
	case strings.TrimSpace(p.asked) != "":
		return kit.Hint(theme.InfoIcon(), say("調べる日本語はありません", "There is no Japanese to look up"),
			say("書き終えたら、英文チェックで文法を確かめましょう。", "When you have finished, have the grammar checked."),
			kit.PrimaryButton(say("英文をチェックする", "Check the English"), nil, p.sendToChecker))
	}
	return p.startView()
}

func (p *pane) startView() fyne.CanvasObject {
	say := p.host.Say
	parts := []fyne.CanvasObject{kit.NewHeading(say("こんな調べ方ができます", "Things to try"))}
	for _, example := range [][2]string{
		{"We must 環境を守る for our children.", say("英文に日本語を混ぜる", "Japanese inside a sentence")},
		{"She ongaku ni kyoumi ga aru.", say("ローマ字やかなでも", "romaji or kana")},
		{"depend _", say("_ に入る語を探す", "the words that fill _")},
		{"in/on/at the morning", say("どれが自然か比べる", "compare wordings")},
		{"look forward to", say("英語から日本語を引く", "English to Japanese")},
	} {
		parts = append(parts, kit.Flow(widget.NewButton(example[0], func() {
			p.Receive(example[0])
			p.host.Focus(p.input)
		}), container.NewCenter(kit.NewLabel(kit.Span{Text: example[1], Color: kit.Muted}, kit.Small))))
	}
	return container.NewVScroll(kit.Inset(kit.Gap, kit.Gap, kit.Column(parts...)))
}
