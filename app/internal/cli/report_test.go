package cli

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestReport(t *testing.T) {
	dir := t.TempDir()
	table, old, out := filepath.Join(dir, "回答.csv"), filepath.Join(dir, "Mari.jtd"), filepath.Join(dir, "添削 結果")
	if err := errors.Join(os.WriteFile(old, []byte("x"), 0o600),
		os.WriteFile(table, []byte("Name,Plan,Story\nAoi,I will write about my old dog.,He is kind.\n"), 0o600)); err != nil {
		t.Fatal(err)
	}
	stdout, stderr, status := run(t, "", "report", table, old, "-o", out, "--essay-column", "story", "--format", "html", "--hints")
	copyPath := filepath.Join(out, "Marked copies (hints only)", "Aoi.html")
	if page, _ := os.ReadFile(copyPath); status != statusDone || !strings.Contains(string(page), "He is kind.") ||
		!strings.HasPrefix(stdout, copyPath+"\tWords: 3") || !strings.Contains(stderr, "essay column [C: Story]") || !strings.Contains(stderr, "Ichitaro") {
		t.Errorf("status %d, out %q, error %q", status, stdout, stderr)
	}
	for want, args := range map[string][]string{
		"a folder to write in":          {table},
		"Its columns are A: Name":       {table, "-o", out, "--name-column", "Pupil"},
		"No essay could be marked":      {old, "-o", out},
		"Give a folder to save in":      {table, "-o", old},
		"There are no essays in " + out: {out, "-o", out},
	} {
		if _, stderr, status := run(t, "", append([]string{"report"}, args...)...); status != statusFailed || !strings.Contains(stderr, want) {
			t.Errorf("%q: status %d, error %q", args, status, stderr)
		}
	}
}
