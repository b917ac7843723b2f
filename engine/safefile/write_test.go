package safefile

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// saved returns a file that holds "earlier", alone in its folder.
func saved(t *testing.T) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "1年 A組 下書き.txt")
	if err := Write(path, []byte("earlier")); err != nil {
		t.Fatal(err)
	}
	return path
}

func wantAlone(t *testing.T, path, contents string) {
	t.Helper()
	data, err := os.ReadFile(path)
	entries, _ := os.ReadDir(filepath.Dir(path))
	if err != nil || string(data) != contents || len(entries) != 1 {
		t.Errorf("file holds %.20q (%v), want %q; its folder holds %v", data, err, contents, entries)
	}
}

func TestWriteReplaces(t *testing.T) {
	path := saved(t)
	if err := Write(path, []byte("later")); err != nil {
		t.Fatal(err)
	}
	wantAlone(t, path, "later")
}

func TestFailedFillKeepsTheFile(t *testing.T) {
	path := saved(t)
	err := WriteFrom(path, func(w io.Writer) error {
		fmt.Fprint(w, "half")
		return io.ErrUnexpectedEOF
	})
	if !errors.Is(err, io.ErrUnexpectedEOF) {
		t.Errorf("error %v", err)
	}
	wantAlone(t, path, "earlier")
}

func TestKillDuringSaveKeepsTheFile(t *testing.T) {
	if path := os.Getenv("EISAKU_TEST_SAVE"); path != "" {
		t.Fatal(WriteFrom(path, func(w io.Writer) error {
			fmt.Fprint(w, strings.Repeat("later", 100_000))
			fmt.Println("saving")
			time.Sleep(time.Minute)
			return nil
		}))
	}
	path := saved(t)
	child := exec.Command(os.Args[0], "-test.run", t.Name())
	child.Env = append(os.Environ(), "EISAKU_TEST_SAVE="+path)
	out, err := child.StdoutPipe()
	if err := errors.Join(err, child.Start()); err != nil {
		t.Fatal(err)
	}
	line, _ := bufio.NewReader(out).ReadString('\n')
	if err := child.Process.Kill(); err != nil || child.Wait() == nil || line != "saving\n" {
		t.Fatalf("child said %q; kill: %v", line, err)
	}
	if data, _ := os.ReadFile(path); string(data) != "earlier" {
		t.Errorf("file holds %.20q", data)
	}
	drafts, _ := filepath.Glob(filepath.Join(filepath.Dir(path), draftPrefix+"*"))
	if len(drafts) != 1 {
		t.Fatalf("drafts %q", drafts)
	}
	yesterday := time.Now().Add(-24 * time.Hour)
	if err := errors.Join(os.Chtimes(drafts[0], yesterday, yesterday), Write(path, []byte("next"))); err != nil {
		t.Fatal(err)
	}
	wantAlone(t, path, "next")
}

func TestRefusalsNameTheirCause(t *testing.T) {
	path := saved(t)
	if err := os.Chmod(path, 0o444); err != nil {
		t.Fatal(err)
	}
	folder := filepath.Dir(path)
	for target, want := range map[string]string{
		path:                               "No permission",
		folder:                             "is a folder",
		filepath.Join(folder, "gone", "a"): "no folder",
		filepath.Join(folder, strings.Repeat("n", 300)): "too long",
	} {
		if err := Write(target, nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("want %q, got %v", want, err)
		}
	}
	wantAlone(t, path, "earlier")
}

type note struct {
	Text string `json:"text"`
	Size int    `json:"size,omitempty"`
}

func TestVersionedJSON(t *testing.T) {
	path := filepath.Join(t.TempDir(), "note.json")
	first, second := Format{"note", 1}, Format{"note", 2}
	read := note{Size: 14}
	if err := ReadJSON(path, first, &read); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("missing file: %v", err)
	}
	if err := WriteJSON(path, first, note{Text: "<猫>"}); err != nil {
		t.Fatal(err)
	}
	wantAlone(t, path, "{\n  \"format\": \"note\",\n  \"version\": 1,\n  \"text\": \"<猫>\"\n}\n")
	if err := ReadJSON(path, second, &read); err != nil || read != (note{"<猫>", 14}) {
		t.Errorf("older file: %v, %v", read, err)
	}
	if err := WriteJSON(path, second, struct{}{}); err != nil {
		t.Fatal(err)
	}
	for _, err := range []error{ReadJSON(path, first, &read), WriteJSON(path, first, read)} {
		if !errors.Is(err, ErrNewer) {
			t.Errorf("newer file: %v", err)
		}
	}
	wantAlone(t, path, "{\n  \"format\": \"note\",\n  \"version\": 2\n}\n")
}

func TestDamagedJSON(t *testing.T) {
	path := saved(t)
	for _, contents := range []string{
		"", "null", `{"format":"note","version":1,"te`, `{"format":"note"}`,
		`{"format":"other","version":1}`, `{"format":"note","version":1,"text":5}`,
	} {
		if err := errors.Join(Write(path, []byte(contents)), ReadJSON(path, Format{"note", 1}, &note{})); !errors.Is(err, ErrDamaged) {
			t.Errorf("%q: %v", contents, err)
		}
	}
}
