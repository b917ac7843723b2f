package librarypane

import (
	"context"
	"strings"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/kit"
	"eisaku/app/internal/ui/shell"
	"eisaku/engine/corpus"
)

const (
	typingPause = 300 * time.Millisecond
	// longestQuery bounds, in characters, what another pane puts into the box.
	longestQuery = 120
)

// search is the phrase box and its answer.
type search struct {
	host    *shell.Host
	job     shell.Job
	query   string
	field   *widget.Entry
	results *container.Scroll
}

func (s *search) content() fyne.CanvasObject {
	s.field = widget.NewEntry()
	s.field.SetPlaceHolder(s.host.Say("英語の語句（_ は任意の 1 語、a/the は比較）、日本語、ローマ字", "An English phrase (_ for any word, a/the to compare), Japanese or romaji"))
	s.field.SetText(s.query)
	s.field.OnChanged = func(text string) {
		s.query = text
		s.host.After(&s.job, typingPause, s.run)
	}
	s.field.OnSubmitted = func(string) { s.run() }
	s.results = container.NewVScroll(kit.Column())
	s.run()
	return under(s.field, s.results)
}

// ask puts the start of a text into the box and searches for it.
func (s *search) ask(text string) {
	line, _, _ := strings.Cut(strings.TrimSpace(text), "\n")
	letters := []rune(line)
	s.field.SetText(string(letters[:min(len(letters), longestQuery)]))
	s.field.TypedKey(&fyne.KeyEvent{Name: fyne.KeyEnd})
	s.host.Focus(s.field)
	s.run()
}

func (s *search) run() {
	host, query := s.host, strings.TrimSpace(s.query)
	if query == "" {
		s.job.Cancel()
		s.show(s.invitation())
		return
	}
	inLibrary(host, &s.job, func(ctx context.Context, library *corpus.Library) (answer, error) {
		return answerTo(ctx, host, library, query)
	}, func(a answer, err error) {
		if err != nil {
			a = answer{refusal: err}
		}
		s.show(kit.Column(cards(host.Lang(), a)...))
	})
}

func (s *search) show(content fyne.CanvasObject) {
	s.results.Content = content
	s.results.ScrollToTop()
	s.results.Refresh()
}

func (s *search) invitation() fyne.CanvasObject {
	var samples []fyne.CanvasObject
	for _, query := range []string{"depend _ the", "play a/the piano", "in/on/at the morning"} {
		samples = append(samples, widget.NewButton(query, func() { s.ask(query) }))
	}
	return kit.Hint(theme.SearchIcon(),
		s.host.Say("その言い方は、どのくらい使われている？", "How often do people say that?"),
		s.host.Say(
			"5 語までの語句について、頻度と例文を調べられます。日本語やローマ字を入力すると、対訳のある例文を探します。",
			"Look up the counts and examples of a phrase of up to five words. Type Japanese or romaji to search translated examples."),
		samples...)
}
