package help

import (
	"regexp"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"eisaku/app/internal/ui/shell/shelltest"
	"eisaku/resources/wording"
)

// Marks that Markdown did not take, as happens to ** beside a Japanese bracket, or the name of a missing picture.
var leftOver = regexp.MustCompile(`.*(\*\*|\]\(|\|---|^\d\d-\S+\.png$).*`)

func TestEveryPageShowsWithoutLeftOverMarks(t *testing.T) {
	window := shelltest.New(t).Window()
	pages, current := append(GuidePages(), About(wording.Japanese, "data")), ""
	Fill(window, pages, "", func(name string) { current = name })
	window.Resize(fyne.NewSize(900, 600))
	for _, page := range pages {
		if current != page.Name {
			t.Fatalf("Right turned to %q, not %q", current, page.Name)
		}
		for line := range strings.Lines(shelltest.TextOf(window)) {
			if leftOver.MatchString(strings.TrimSpace(line)) {
				t.Errorf("%s shows %q", page.Name, line)
			}
		}
		window.Canvas().OnTypedKey()(&fyne.KeyEvent{Name: fyne.KeyRight})
	}
}

func TestMarkdownJoinsLinesAsEachLanguageDoes(t *testing.T) {
	shelltest.New(t)
	window := test.NewTempWindow(t, markdown("one\ntwo\n\n日本語の\n**文**\\*"))
	if got := shelltest.TextOf(window); got != "one two\n日本語の文*" {
		t.Errorf("got %q", got)
	}
}
