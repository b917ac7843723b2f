package checkpane

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2/test"
)

func (f fixture) open(name, content string) string {
	f.t.Helper()
	path := filepath.Join(f.Dir, name)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		f.t.Fatal(err)
	}
	f.pane.Open([]string{path})
	f.Settle()
	return path
}

func (f fixture) save() (saved bool) {
	f.pane.Save(false, func() { saved = true })
	f.Settle()
	return saved
}

func (f fixture) expectFile(path, want string) {
	f.t.Helper()
	if got, _ := os.ReadFile(path); string(got) != want {
		f.t.Errorf("%s holds %q, want %q", path, got, want)
	}
}

func TestOpenEditAndSave(t *testing.T) {
	f := showing(t, "")
	path := f.open("作文 1.txt", "I saw fox.")
	f.expectShown("作文 1.txt", "3 words")
	f.Tap("Accept")
	if !f.pane.Unsaved() || !f.save() || f.pane.Unsaved() {
		t.Error("the saved state is wrong")
	}
	f.expectFile(path, "I saw a fox.")
	if f.pane.editor.Undo(); !f.pane.Unsaved() {
		t.Error("an undo past the save counts as saved")
	}
}

func TestSaveNeverOverwritesAnotherFormat(t *testing.T) {
	f := showing(t, "")
	path := f.open("essay.html", "<p>I saw fox.</p>")
	f.Tap("Accept")
	if f.save() {
		t.Error("saved though the dialog was cancelled")
	}
	f.expectFile(path, "<p>I saw fox.</p>")
}

func TestFailedSaveLeavesTheWorkUnsaved(t *testing.T) {
	f := showing(t, "")
	test.Type(f.pane.editor, "Mine.")
	f.Path = filepath.Join(f.Dir, "missing", "essay.txt")
	if f.save() || !f.pane.Unsaved() || len(f.Errors) != 1 {
		t.Errorf("errors = %v", f.Errors)
	}
}

func TestOpenKeepsTheTextWhenRefusedOrFailing(t *testing.T) {
	f := showing(t, "")
	test.Type(f.pane.editor, "Mine.")
	f.open("long.txt", strings.Repeat("a ", 1_000_001))
	f.Refuse = true
	f.open("other.txt", "Other.")
	f.expectText("Mine.")
	if len(f.Errors) != 1 || f.Questions != 1 {
		t.Errorf("errors %v, questions %d", f.Errors, f.Questions)
	}
}
