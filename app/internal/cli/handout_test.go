package cli

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestHandoutFromAPassageAndFromALesson(t *testing.T) {
	dir := t.TempDir()
	lesson, sheet := filepath.Join(dir, "a.eisaku"), filepath.Join(dir, "a.html")
	if _, errs, status := run(t, "Ice\nThe / glacier moved.", "handout", "-o", lesson); status != statusDone {
		t.Fatal(errs)
	}
	if _, errs, status := run(t, "", "handout", lesson, "-o", sheet, "--kind", "add-slashes", "--paper", "B5", "--with-answers"); status != statusDone {
		t.Fatal(errs)
	}
	page, err := os.ReadFile(sheet)
	for _, want := range []string{"<h1>Ice</h1>", "<h1>Ice（解答例）</h1>", "The<b>\u00a0/</b>", "size: 515.9pt 728.5pt"} {
		if !strings.Contains(string(page), want) {
			t.Errorf("no %q; %v", want, err)
		}
	}
}

func TestHandoutExplainsWhatIsWrong(t *testing.T) {
	source := filepath.Join(t.TempDir(), "a.html")
	if err := os.WriteFile(source, []byte("Go home."), 0o644); err != nil {
		t.Fatal(err)
	}
	for want, args := range map[string][]string{
		"where to write": {source}, "the passage itself": {source, "-o", source}, "End its name": {source, "-o", source + ".xyz"},
	} {
		if _, errs, status := run(t, "", append([]string{"handout"}, args...)...); status != statusFailed || !strings.Contains(errs, want) {
			t.Errorf("%q: %q", args, errs)
		}
	}
}
