package lookuppane

import (
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/kit"
	"eisaku/app/internal/ui/native"
	"eisaku/app/internal/ui/shell"
	"eisaku/engine/lookup"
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
	p.results, p.side = container.NewStack(), container.NewStack()
	p.book.reload()
	p.refresh()
	main := container.NewBorder(p.input, nil, nil, nil, kit.Inset(kit.Gap/2, 0, p.results))
	return kit.Page(kit.Flow(tools...), kit.Beside(main, p.side, 0.38))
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
	p.host.SetStatus(copied())
}

func fill(area *fyne.Container, content fyne.CanvasObject) {
	area.Objects = []fyne.CanvasObject{content}
	area.Refresh()
}

func (p *pane) refresh() {
	if p.results != nil {
		fill(p.results, p.resultsView())
		p.refreshSide()
	}
}

func (p *pane) resultsView() fyne.CanvasObject {
	say := p.host.Say
	var parts []fyne.CanvasObject
	if len(p.answer.Spans) > 0 {
		parts = p.spanView(&p.answer.Spans[p.span])
	} else if len(p.answer.Counts) > 0 {
		parts = append(parts, kit.NewHeading(say("コーパスでの使われ方", "How the corpus says it")))
		for i, c := range p.answer.Counts {
			note := p.host.Sayf("%s 回（%.0f%%）", "%s times (%.0f%%)", kit.Count(c.Count), 100*c.Share)
			parts = append(parts, p.row(i, c.Phrase, func() { p.choose(i) }, kit.NewLabel(kit.Span{Text: note, Color: kit.Muted}, kit.Small)))
		}
	}
	if len(p.answer.Japanese) > 0 {
		parts = append(parts, kit.Card(kit.NewNote(p.host.Sayf("「%s」の日本語", "Japanese for “%s”", strings.TrimSpace(p.asked))), kit.NewHeading(strings.Join(p.answer.Japanese, "、"))))
	}
	switch {
	case p.problem != nil:
		return kit.Hint(theme.WarningIcon(), say("調べられませんでした", "That could not be looked up"), p.host.Lang().Explain(p.problem))
	case len(parts) > 0:
		return container.NewVScroll(kit.SpacedColumn(kit.Gap/2, parts...))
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

func (p *pane) spanView(span *lookup.Span) []fyne.CanvasObject {
	say := p.host.Say
	heading := kit.NewHeading(span.Japanese)
	heading.OneLine = true
	var turner fyne.CanvasObject
	if count := len(p.answer.Spans); count > 1 {
		turner = kit.Row(
			kit.QuietButton(say("前へ", "Back"), theme.NavigateBackIcon(), func() { p.goTo(p.span - 1) }),
			kit.NewLabel(kit.Span{Text: fmt.Sprintf("%d / %d", p.span+1, count), Color: kit.Muted}, kit.Small),
			kit.QuietButton(say("次へ", "Next"), theme.NavigateNextIcon(), func() { p.goTo(p.span + 1) }))
	}
	parts := []fyne.CanvasObject{container.NewBorder(nil, nil, nil, turner, kit.Inset(kit.Gap/2, 0, heading))}
	switch {
	case len(span.Candidates) == 0:
		return append(parts, kit.Card(kit.NewText(span.Problem().In(p.host.Lang()))))
	case span.Piece:
		parts = append(parts, kit.NewNote(say("まとめて訳せないため、区切って調べました。語順や形は文に合わせて直してください。",
			"The Japanese could not be taken whole, so it is answered in pieces. Adjust their order and form yourself.")))
	default:
		parts = append(parts, kit.NewNote(say("クリックするか Enter を押すと置き換わります。", "Click a phrase, or press Enter, to put it in.")))
	}
	colors := map[lookup.Source]fyne.ThemeColorName{lookup.Corpus: kit.Green, lookup.Dictionary: kit.Teal, lookup.Pattern: kit.Blue, lookup.Composed: kit.Orange}
	for i, c := range span.Candidates {
		star := "☆"
		if p.book.has(p.entry(i)) {
			star = "★"
		}
		trailing := []fyne.CanvasObject{
			kit.Badge(c.Source.Name().In(p.host.Lang()), colors[c.Source]),
			kit.QuietButton(say("詳しく", "Details"), nil, func() { p.explain(i) }),
			kit.QuietButton(star, nil, func() { p.star(i) }),
		}
		if c.Spelling != "" {
			trailing = append([]fyne.CanvasObject{kit.NewLabel(kit.Span{Text: c.Spelling, Color: kit.Muted}, kit.Small)}, trailing...)
		}
		parts = append(parts, p.row(i, c.English, func() { p.use(i) }, trailing...))
	}
	return parts
}

func (p *pane) explain(choice int) {
	if p.showBook {
		p.toggleBook()
	}
	p.choose(choice)
	p.host.Focus(p.input)
}

// row is one phrase of the list. The chosen one is bold and outlined.
func (p *pane) row(index int, phrase string, tapped func(), trailing ...fyne.CanvasObject) fyne.CanvasObject {
	sheet, text := kit.NewSheet(), kit.NewRichText(kit.Span{Text: phrase, Bold: index == p.choice})
	if index == p.choice {
		sheet.StrokeColor, sheet.StrokeWidth = kit.Color(kit.Accent), 2
	}
	text.SizeName = kit.Large
	label := container.NewVBox(layout.NewSpacer(), kit.Inset(kit.Gap/2, 0, text), layout.NewSpacer())
	return container.NewStack(newTarget(sheet, tapped), kit.Inset(2, 1.5*kit.Gap, container.NewBorder(nil, nil, nil, kit.Row(trailing...), label)))
}

// target is a background that takes clicks.
type target struct {
	widget.BaseWidget
	sheet  *canvas.Rectangle
	tapped func()
}

func newTarget(sheet *canvas.Rectangle, tapped func()) *target {
	t := &target{sheet: sheet, tapped: tapped}
	t.ExtendBaseWidget(t)
	return t
}

func (t *target) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(t.sheet) }
func (t *target) Tapped(*fyne.PointEvent)             { t.tapped() }
func (t *target) Cursor() desktop.Cursor              { return desktop.PointerCursor }
