package store

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"eisaku/engine/safefile"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func claimed(t *testing.T, dir string) *Drafts {
	t.Helper()
	drafts, err := ClaimDrafts(dir)
	must(t, err)
	t.Cleanup(drafts.Release)
	return drafts
}

func TestOpensVersion1(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "山田 太郎")
	must(t, os.CopyFS(dir, os.DirFS("testdata/v1")))
	if settings, err := Settings(dir); err != nil || settings["language"] != "ja" {
		t.Errorf("settings = %v, %v", settings, err)
	}
	if words, err := Words(dir); err != nil || !slices.Equal(words, []string{"Eisaku", "takoyaki"}) {
		t.Errorf("words = %v, %v", words, err)
	}
	if got := claimed(t, dir).Left["check"]; got != (Draft{Text: "I want to 環境を守る.", Path: "essay.txt"}) {
		t.Errorf("draft = %+v", got)
	}
}

func TestChangesKeepWhatAnotherCopyWrote(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "new")
	must(t, SetSetting(dir, "a", "1"))
	must(t, SetSetting(dir, "b", "2"))
	if settings, _ := Settings(dir); settings["a"] != "1" || settings["b"] != "2" {
		t.Errorf("settings = %v", settings)
	}
	must(t, ChangeWords(dir, []string{"mochi", "anko"}, nil))
	must(t, ChangeWords(dir, []string{"udon", "anko"}, []string{"mochi"}))
	if words, _ := Words(dir); !slices.Equal(words, []string{"anko", "udon"}) {
		t.Errorf("words = %v", words)
	}
}

func TestDamagedFileIsSetAside(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "words.json")
	must(t, os.WriteFile(path, []byte(`{"words": ["mochi"`), 0o600))
	if _, err := Words(dir); !errors.Is(err, safefile.ErrDamaged) {
		t.Errorf("error = %v", err)
	}
	must(t, ChangeWords(dir, []string{"udon"}, nil))
	if kept, _ := os.ReadFile(path + ".damaged"); string(kept) != `{"words": ["mochi"` {
		t.Errorf("kept %q", kept)
	}
}

func TestNewerFilesAreLeftAlone(t *testing.T) {
	dir := t.TempDir()
	newer := map[string]string{
		"settings.json":       `{"format": "eisaku-settings", "version": 99}`,
		"drafts/1/check.json": `{"format": "eisaku-draft", "version": 99}`,
	}
	must(t, os.MkdirAll(filepath.Join(dir, "drafts", "1"), 0o700))
	for name, content := range newer {
		must(t, os.WriteFile(filepath.Join(dir, name), []byte(content), 0o600))
	}
	if err := SetSetting(dir, "a", "1"); !errors.Is(err, safefile.ErrNewer) {
		t.Errorf("SetSetting: %v", err)
	}
	drafts := claimed(t, dir)
	if !errors.Is(drafts.Problems, safefile.ErrNewer) {
		t.Errorf("Problems = %v", drafts.Problems)
	}
	must(t, drafts.Keep("check", Draft{Text: "mine"}))
	must(t, drafts.Drop("check"))
	for name, content := range newer {
		if got, _ := os.ReadFile(filepath.Join(dir, name)); string(got) != content {
			t.Errorf("%s became %q", name, got)
		}
	}
}

func TestTwoCopiesKeepTheirOwnDrafts(t *testing.T) {
	dir := t.TempDir()
	first := claimed(t, dir)
	must(t, first.Keep("check", Draft{Text: "first"}))
	second := claimed(t, dir)
	if len(second.Left) > 0 {
		t.Fatalf("the second copy took %v", second.Left)
	}
	must(t, second.Keep("check", Draft{Text: "second"}))
	must(t, first.Drop("check"))
	first.Release()
	second.Release() // with its draft left, as in a crash

	if got := claimed(t, dir).Left["check"].Text; got != "second" {
		t.Errorf("the next start found %q", got)
	}
}

func TestUnwritableFolderIsAnError(t *testing.T) {
	file := filepath.Join(t.TempDir(), "file")
	must(t, os.WriteFile(file, nil, 0o600))
	if _, err := ClaimDrafts(file); err == nil {
		t.Error("claimed drafts below a file")
	}
}
