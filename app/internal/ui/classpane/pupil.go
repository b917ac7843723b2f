package classpane

import (
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/kit"
	"eisaku/engine/report"
)

// More than this would make the window slow; the saved report holds everything.
const (
	mostShown      = 150
	mostBytesShown = 20_000
)

func (p *pane) moreNote() fyne.CanvasObject {
	return kit.NewNote(p.host.Say("長いため、画面には途中までを表示しています。保存した添削にはすべて載ります。",
		"Only the first part is shown here. The saved report has everything."))
}

func (p *pane) pupilPage(pupil report.Pupil) fyne.CanvasObject {
	lang := p.host.Lang()
	score, essay := kit.NewNote(""), kit.NewRichText()
	if width := p.root.Size().Width; width == 0 || !kit.Narrow(width) {
		essay.SizeName = kit.Large
	}
	// The widgets stay, so that ticking a box keeps the keyboard's place.
	update := func() {
		score.SetText(p.approved(pupil).Tally().Score(lang))
		essay.SetSpans(p.essaySpans(pupil)...)
	}
	update()
	notes := pupil.Notes()
	advice := p.host.Say("チェックを外した指摘は、返却用の添削にも集計にも入りません。", "Untick a finding to leave it out of the marked copy and the counts.")
	if len(notes) == 0 {
		advice = p.host.Say("直すところは見つかりませんでした。", "Nothing to correct was found.")
	}
	rows := []fyne.CanvasObject{kit.NewNote(advice)}
	for _, note := range notes[:min(len(notes), mostShown)] {
		rows = append(rows, p.noteRow(note, p.keyOf(pupil, note.Finding), func() {
			update()
			p.list.RefreshItem(p.selected)
		}))
	}
	if len(notes) > mostShown || len(pupil.Text) > mostBytesShown {
		rows = append(rows, p.moreNote())
	}
	return kit.Beside(p.scrolling(kit.Card(kit.NewHeading(pupil.Name), score, essay)), p.scrolling(kit.Card(rows...)), 0.5)
}

func colorOf(note report.Note) fyne.ThemeColorName {
	if note.Advice {
		return kit.Muted
	}
	return kit.Red
}

func (p *pane) essaySpans(pupil report.Pupil) []kit.Span {
	var spans []kit.Span
	room := mostBytesShown
	for i, paragraph := range pupil.Paragraphs() {
		if i > 0 {
			spans = append(spans, kit.Span{Text: "\n"})
		}
		for _, piece := range paragraph {
			if room -= len(piece.Text); room < 0 {
				return append(spans, kit.Span{Text: strings.ToValidUTF8(piece.Text[:len(piece.Text)+room], "") + "…"})
			}
			if note := piece.Note; note == nil || p.rejected[p.keyOf(pupil, note.Finding)] {
				spans = append(spans, kit.Span{Text: piece.Text})
			} else {
				spans = append(spans, kit.Span{Text: piece.Text, Color: colorOf(*note), Underline: true},
					kit.Span{Text: superscript(note.Number), Color: colorOf(*note), Bold: true})
			}
		}
	}
	return spans
}

func superscript(n int) string {
	return strings.Map(func(digit rune) rune { return []rune("⁰¹²³⁴⁵⁶⁷⁸⁹")[digit-'0'] }, fmt.Sprint(n))
}

// noteRow always shows the teacher the fix, and under it what the pupil will read.
func (p *pane) noteRow(note report.Note, key findingKey, changed func()) fyne.CanvasObject {
	why := note.Reason
	if p.options().Hints {
		why = note.Hint
	}
	headline := kit.NewRichText(p.noteSpans(note, p.rejected[key])...)
	tick := &widget.Check{Checked: !p.rejected[key], OnChanged: func(kept bool) {
		p.keep(key, kept)
		headline.SetSpans(p.noteSpans(note, !kept)...)
		changed()
	}}
	text := kit.SpacedColumn(0, headline, kit.NewNote(why.In(p.host.Lang())))
	return container.NewBorder(nil, nil, tick, nil, kit.Inset(0, kit.Gap/2, text))
}

func (p *pane) noteSpans(note report.Note, rejected bool) []kit.Span {
	lang, color := p.host.Lang(), colorOf(note)
	if rejected {
		color = kit.Muted
	}
	spans := []kit.Span{{Text: fmt.Sprintf("%d  ", note.Number), Bold: true, Color: color}, {Text: note.Wrong}}
	if fix := note.Fix(lang); fix != "" {
		spans = append(spans, kit.Span{Text: " → "}, kit.Span{Text: fix, Bold: true, Color: color, Strike: rejected})
	}
	return append(spans, kit.Span{Text: "   " + note.Label(lang), Color: kit.Muted})
}
