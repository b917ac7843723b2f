package librarypane

import (
	"fmt"
	"strings"

	"fyne.io/fyne/v2"

	"eisaku/app/internal/ui/kit"
	"eisaku/engine/corpus"
	"eisaku/japanese"
	"eisaku/resources/wording"
)

const shownBars = 10

func cards(lang wording.Lang, a answer) []fyne.CanvasObject {
	if len(a.spelt) == 0 {
		return cardsAsTyped(lang, a)
	}
	spelt := examplesCard(lang.Sayf("「%s」の例文", "Examples of %s", a.speltAs()), a.spelt)
	if a.isEnglish() {
		return append(cardsAsTyped(lang, a), spelt)
	}
	return []fyne.CanvasObject{spelt}
}

func cardsAsTyped(lang wording.Lang, a answer) (cards []fyne.CanvasObject) {
	switch {
	case a.refusal != nil:
		cards = append(cards, kit.Card(kit.NewText(lang.Explain(a.refusal))))
	case len(a.counts) > 0:
		cards = append(cards, countsCard(lang, a.counts))
	case !japanese.Contains(a.query):
		return []fyne.CanvasObject{kit.Card(kit.NewText(lang.Say("当てはまる語句はコーパスにありません。", "No phrase in the corpus fits.")))}
	}
	switch title := lang.Say("例文", "Examples"); {
	case len(a.examples) > 0:
		cards = append(cards, examplesCard(title, a.examples))
	case a.refusal == nil && len(a.spelt) == 0:
		cards = append(cards, kit.Card(kit.NewHeading(title), kit.NewNote(lang.Say(
			"この語句を含む例文はありません。英文や対訳をマイコーパスに追加すると、その中からも探します。",
			"No example has this phrase. Add English texts or pairs as your own corpus, and they are searched too."))))
	}
	return cards
}

func countsCard(lang wording.Lang, counts []corpus.PhraseCount) fyne.CanvasObject {
	var bars []kit.Bar
	for i, c := range counts[:min(len(counts), shownBars)] {
		bar := kit.Bar{Label: c.Phrase, Value: float64(c.Count), Figure: kit.Count(c.Count)}
		if len(counts) > 1 {
			bar.Figure += fmt.Sprintf(" (%.0f%%)", 100*c.Share)
		}
		if i == 0 && c.Count > 0 {
			bar.Color = kit.Accent
		}
		if c.Own > 0 {
			bar.Note = lang.Sayf("マイコーパスに %s 回", "%s in your corpora", kit.Count(c.Own))
		}
		bars = append(bars, bar)
	}
	return kit.Card(kit.NewHeading(lang.Say("頻度", "Counts")), kit.BarChart(bars), kit.NewNote(lang.Say(
		"日常的な英文とマイコーパスを重く数えた値です。少ない言い方や 0 の言い方が、誤りとは限りません。",
		"Everyday prose and your own corpora count extra. A low count, or 0, does not make a wording wrong.")))
}

func examplesCard(title string, examples []illustration) fyne.CanvasObject {
	parts := []fyne.CanvasObject{kit.NewHeading(title)}
	for _, e := range examples {
		below := append(marked(e.Japanese, e.phrase, kit.Muted), kit.Span{Text: "［" + e.Citation() + "］", Color: kit.Muted})
		translation := kit.NewRichText(below...)
		translation.SizeName = kit.Small
		parts = append(parts, kit.SpacedColumn(0, kit.NewRichText(marked(e.English, e.phrase, kit.Ink)...), translation))
	}
	return kit.Card(parts...)
}

// marked picks out the phrase in a sentence, where it stands as typed.
func marked(text, phrase string, color fyne.ThemeColorName) []kit.Span {
	isLetter := func(at int) bool { return at >= 0 && at < len(text) && 'a' <= text[at]|0x20 && text[at]|0x20 <= 'z' }
	for at := range text {
		end := at + len(phrase)
		if end > len(text) || !strings.EqualFold(text[at:end], phrase) || isLetter(at-1) && isLetter(at) || isLetter(end-1) && isLetter(end) {
			continue
		}
		return []kit.Span{{Text: text[:at], Color: color}, {Text: text[at:end], Color: kit.Accent, Bold: true}, {Text: text[end:], Color: color}}
	}
	return []kit.Span{{Text: text, Color: color}}
}
