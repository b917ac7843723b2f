package librarypane

import (
	"context"
	"fmt"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/kit"
	"eisaku/app/internal/ui/shell"
	"eisaku/engine/corpus"
	"eisaku/japanese"
)

const (
	typingPause   = 300 * time.Millisecond
	shownBars     = 10
	shownExamples = 12
	// illustrated is how many of the commonest wordings get examples.
	illustrated = 3
)

// search is the phrase box and its answer.
type search struct {
	host    *shell.Host
	job     shell.Job
	query   string
	field   *widget.Entry
	results *fyne.Container
}

type answer struct {
	counts   []corpus.PhraseCount
	refusal  error // why the query cannot be counted
	examples []illustration
}

type illustration struct {
	phrase string
	corpus.Example
}

func (s *search) content() fyne.CanvasObject {
	s.field = widget.NewEntry()
	s.field.SetPlaceHolder(s.host.Say("語句を入力（_ は任意の 1 語、a/the は比較）", "Type a phrase (_ for any word, a/the to compare)"))
	s.field.SetText(s.query)
	s.field.OnChanged = func(text string) {
		s.query = text
		s.host.After(&s.job, typingPause, s.run)
	}
	s.field.OnSubmitted = func(string) { s.run() }
	s.results = container.NewStack()
	s.run()
	return container.NewBorder(kit.Column(s.field, kit.Row()), nil, nil, nil, s.results)
}

func (s *search) run() {
	query := strings.TrimSpace(s.query)
	if query == "" {
		s.job.Cancel()
		s.show(s.invitation())
		return
	}
	shell.Run(s.host, &s.job, func(context.Context) (answer, error) {
		library, err := s.host.Library()
		if err != nil {
			return answer{}, err
		}
		return ask(library, query), nil
	}, func(a answer, err error) {
		if err != nil {
			a.refusal = err
		}
		s.show(container.NewVScroll(kit.Column(s.cards(a)...)))
	})
}

func ask(library *corpus.Library, query string) answer {
	var a answer
	if !japanese.Contains(query) {
		a.counts, a.refusal = library.Phrase(query)
	}
	phrases := []string{query}
	if len(a.counts) > 0 {
		phrases = nil
		for _, c := range a.counts[:min(len(a.counts), illustrated)] {
			phrases = append(phrases, c.Phrase)
		}
	}
	for _, phrase := range phrases {
		for _, e := range library.Examples(phrase, shownExamples/len(phrases)) {
			a.examples = append(a.examples, illustration{phrase, e})
		}
	}
	return a
}

func (s *search) show(content fyne.CanvasObject) {
	s.results.Objects = []fyne.CanvasObject{content}
	s.results.Refresh()
}

func (s *search) invitation() fyne.CanvasObject {
	var samples []fyne.CanvasObject
	for _, query := range []string{"depend _ the", "play a/the piano", "in/on/at the morning"} {
		samples = append(samples, widget.NewButton(query, func() { s.field.SetText(query) }))
	}
	return kit.Hint(theme.SearchIcon(),
		s.host.Say("その言い方は、どのくらい使われている？", "How often do people say that?"),
		s.host.Say(
			"5 語までの語句について、頻度と例文を調べられます。日本語を入力すると、対訳のある例文を探します。",
			"Look up the counts and examples of a phrase of up to five words. Type Japanese to search translated examples."),
		samples...)
}

func (s *search) cards(a answer) []fyne.CanvasObject {
	var cards []fyne.CanvasObject
	switch {
	case a.refusal != nil:
		cards = append(cards, kit.Card(kit.NewText(s.host.Lang().Explain(a.refusal))))
	case len(a.counts) > 0:
		cards = append(cards, s.countsCard(a.counts))
	case !japanese.Contains(s.query):
		cards = append(cards, kit.Card(kit.NewText(s.host.Say("当てはまる語句はコーパスにありません。", "No phrase in the corpus fits."))))
	}
	if a.refusal == nil || len(a.examples) > 0 {
		cards = append(cards, s.examplesCard(a.examples))
	}
	return cards
}

func (s *search) countsCard(counts []corpus.PhraseCount) fyne.CanvasObject {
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
			bar.Note = s.host.Sayf("マイコーパスに %s 回", "%s in your corpora", kit.Count(c.Own))
		}
		bars = append(bars, bar)
	}
	return kit.Card(kit.NewHeading(s.host.Say("頻度", "Counts")), kit.BarChart(bars), kit.NewNote(s.host.Say(
		"日常的な英文とマイコーパスを重く数えた値です。少ない言い方や 0 の言い方が、誤りとは限りません。",
		"Everyday prose and your own corpora count extra. A low count, or 0, does not make a wording wrong.")))
}

func (s *search) examplesCard(examples []illustration) fyne.CanvasObject {
	parts := []fyne.CanvasObject{kit.NewHeading(s.host.Say("例文", "Examples"))}
	if len(examples) == 0 {
		parts = append(parts, kit.NewNote(s.host.Say(
			"この語句を含む例文はありません。英文や対訳をマイコーパスに追加すると、その中からも探します。",
			"No example has this phrase. Add English texts or pairs as your own corpus, and they are searched too.")))
	}
	for _, e := range examples {
		below := append(marked(e.Japanese, e.phrase, kit.Muted), kit.Span{Text: "［" + e.Source + "］", Color: kit.Muted})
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
