package lookuppane

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/kit"
	"eisaku/engine/lookup"
)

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
	case p.usesPaper():
		parts = append(parts, kit.NewNote(say("論文の手法で調べています。時制や冠詞は文に合わせません。「表現検索」メニューで元に戻せます。",
			"This is the paper's method, which does not fit tense or articles to the sentence. The Lookup menu turns it off.")))
	case isBuilt(&span.Candidates[0]) && span.Candidates[0].Uses == 0:
		parts = append(parts, kit.NewNote(say("実例の見つからない言い方です。意味を確かめてから、クリックか Enter で置き換えてください。",
			"No example of this wording was found. Check that it says what you mean, then click it or press Enter.")))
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
	if p.split.Compact() {
		p.split.ShowSide()
	} else {
		p.host.Focus(p.input)
	}
}

// row is one phrase of the list. The chosen one is bold and outlined.
func (p *pane) row(index int, phrase string, tapped func(), trailing ...fyne.CanvasObject) fyne.CanvasObject {
	sheet, text := kit.NewSheet(), kit.NewRichText(kit.Span{Text: phrase, Bold: index == p.choice})
	if index == p.choice {
		sheet.StrokeColor, sheet.StrokeWidth = kit.Color(kit.Accent), 2
	}
	text.SizeName = kit.Large
	label := container.NewVBox(layout.NewSpacer(), kit.Inset(kit.Gap/2, 0, text), layout.NewSpacer())
	row := container.NewStack(newTarget(sheet, tapped), kit.Inset(2, 1.5*kit.Gap, container.NewBorder(nil, nil, nil, kit.Row(trailing...), label)))
	if index == p.choice {
		p.chosenRow = row
	}
	return row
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
