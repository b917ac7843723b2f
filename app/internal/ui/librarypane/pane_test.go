package librarypane

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/shell/shelltest"
	"eisaku/engine/corpus"
	"eisaku/engine/corpus/corpustest"
	"eisaku/resources/wording"
)

func start(t *testing.T) (*shelltest.Screen, *pane) {
	s := shelltest.New(t)
	corpustest.SharePacks(s.Dir)
	p := New(s.Host).(*pane)
	s.Show(p)
	s.Settle()
	return s, p
}

func wantShown(t *testing.T, s *shelltest.Screen, texts ...string) {
	t.Helper()
	s.Settle()
	for _, text := range texts {
		if !strings.Contains(s.Text(), text) || len(s.Errors) > 0 {
			t.Fatalf("want %q in:\n%s\nerrors: %v", text, s.Text(), s.Errors)
		}
	}
}

func file(t *testing.T, dir, name, content string) string {
	path := filepath.Join(dir, name)
	if err := os.WriteFile(path, []byte(content), 0o644); err != nil {
		t.Fatal(err)
	}
	return path
}

func switchIn(object fyne.CanvasObject) *widget.Check {
	switch o := object.(type) {
	case *widget.Check:
		return o
	case *container.Scroll:
		return switchIn(o.Content)
	case *fyne.Container:
		for _, child := range o.Objects {
			if found := switchIn(child); found != nil {
				return found
			}
		}
	}
	return nil
}

func TestSearch(t *testing.T) {
	s, p := start(t)
	s.Tap("depend _ the")
	wantShown(t, s, "depend on the", "depend upon the")
	s.Language = wording.Japanese
	s.Show(p)
	wantShown(t, s, "頻度", "depend on the")
	test.Type(p.search.field, "a b c d ")
	wantShown(t, s, "5 語まで")
}

func TestRomajiAndKanaFindTheUsualSpelling(t *testing.T) {
	s, p := start(t)
	p.Open([]string{file(t, t.TempDir(), "a.tsv", "窯の環境を守る。\tWe protect the environment of the kiln.\n")})
	s.Settle()
	for _, query := range []string{"kankyou wo mamoru", "かんきょう\nand a second line"} {
		p.Receive(query)
		if wantShown(t, s, "Examples of 環境", "environment of the kiln"); strings.Contains(s.Text(), "Counts") {
			t.Errorf("%s was counted as English", query)
		}
	}
	p.Receive("tokenize")
	wantShown(t, s, "Counts")
}

func TestACorpusIsAddedSwitchedExportedAndRemoved(t *testing.T) {
	s, p := start(t)
	dir := t.TempDir()
	s.Path = file(t, dir, "pottery.tsv", "登り窯\tclimbing kiln\n登り窯を三日間たいた。\tWe fired the climbing kiln for three days.\n")
	s.Tap("Add a file…")
	p.search.field.SetText("climbing kiln")
	wantShown(t, s, "pottery", "2 pairs", "2 in your corpora", "登り窯を三日間たいた。")
	p.search.field.SetText("三日間")
	wantShown(t, s, "We fired the climbing kiln")

	use := switchIn(p.shelf.area)
	test.Tap(use)
	if s.Settle(); switchIn(p.shelf.area) != use {
		t.Error("the switch was replaced, so it loses the keyboard")
	}
	p.LibraryChanged()
	if wantShown(t, s, "No example has this phrase"); switchIn(p.shelf.area).Checked || s.LibraryChanges != 2 {
		t.Errorf("still on, or %d changes told", s.LibraryChanges)
	}

	s.Path = filepath.Join(dir, "out.tsv")
	s.Tap("Export…")
	if table, err := os.ReadFile(s.Path); err != nil || !strings.Contains(string(table), "登り窯\tclimbing kiln") {
		t.Errorf("exported %q, error %v", table, err)
	}

	s.Refuse = true
	s.Tap("Remove")
	wantShown(t, s, "2 pairs")
	s.Refuse = false
	s.Tap("Remove")
	wantShown(t, s, "Drop files or a folder here")
}

func TestSeveralFilesAreOneCorpusAndTheUnreadAreListed(t *testing.T) {
	s, p := start(t)
	dir := t.TempDir()
	p.Open([]string{file(t, dir, "a.txt", "The glaze cracked."), file(t, dir, "b.tmx", "<tmx><tu>")})
	p.Receive("glaze cracked")
	s.Settle()
	p.LibraryChanged()
	wantShown(t, s, "3 English words", "［a.txt and 1 more / a.txt］", "could not be read", "b.tmx")
}

func TestCancelAddsNothing(t *testing.T) {
	s := shelltest.New(t)
	corpustest.SharePacks(s.Dir)
	open, cancelled := s.OpenLibrary, make(chan struct{})
	s.OpenLibrary = func() (*corpus.Library, error) {
		<-cancelled // or so small an import could finish first
		return open()
	}
	p := New(s.Host).(*pane)
	s.Show(p)
	p.Open([]string{file(t, t.TempDir(), "a.txt", "The glaze cracked.")})
	s.CancelProgress()
	close(cancelled)
	if wantShown(t, s, "Drop files"); s.Status.EN != "The import was cancelled." {
		t.Errorf("status %q", s.Status.EN)
	}
}
