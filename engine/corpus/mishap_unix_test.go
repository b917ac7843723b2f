//go:build unix

package corpus

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"eisaku/engine/internal/ngram"
)

// TestMishap is the child process of the tests below. It starts up and imports
// a text while suffering what EISAKU_TEST_MISHAP says, and prints the outcome.
func TestMishap(t *testing.T) {
	mishap, dir, found := strings.Cut(os.Getenv("EISAKU_TEST_MISHAP"), ":")
	if !found {
		t.Skip("runs only as a child process")
	}
	dieAt := func(when string, share float64) func(float64) {
		return func(done float64) {
			if mishap == when && done > share {
				must(t, syscall.Kill(os.Getpid(), syscall.SIGKILL))
				select {}
			}
		}
	}
	switch {
	case mishap == "full disk": // a limit on file size fails a write half way, as a full disk does
		must(t, syscall.Setrlimit(syscall.RLIMIT_FSIZE, &syscall.Rlimit{Cur: 100, Max: 100}))
	case mishap == "read-only" && os.Geteuid() == 0: // permissions do not bind root
		const nobody = 65534
		must(t, syscall.Setuid(nobody))
	}
	library, err := Open(t.Context(), dir, dieAt("killed at start", 0.3))
	if err == nil {
		fmt.Println("started with", kilns(library), "kilns")
		what := textImport("second", "A climbing kiln is long.")
		what.Progress = dieAt("killed in import", 0.95)
		_, _, err = library.Add(t.Context(), what)
	}
	fmt.Println(err)
}

func suffer(t *testing.T, mishap, dir string, want ...string) {
	t.Helper()
	child := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^TestMishap$")
	child.Env = append(os.Environ(), "EISAKU_TEST_MISHAP="+mishap+":"+dir)
	out, err := child.CombinedOutput()
	for _, text := range want {
		if !strings.Contains(fmt.Sprint(string(out), err), text) {
			t.Fatalf("%s: want %q in %q, error %v", mishap, text, out, err)
		}
	}
}

func unfinished(dir string) []string {
	found, _ := filepath.Glob(filepath.Join(dir, "*", "unfinished-*"))
	return found
}

func TestAnImportThatDiesLosesNothing(t *testing.T) {
	dir := sharedHome(t)
	add(t, openHome(t, dir), "first", kilnText)
	suffer(t, "full disk", dir, "started with 2", "disk is full")
	suffer(t, "killed in import", dir, "started with 2", "killed")
	left := len(inCorpora(dir, "unfinished-*"))
	library := openHome(t, dir)
	if left != 1 || len(inCorpora(dir, "unfinished-*")) != 0 || len(list(t, library)) != 1 || kilns(library) != 2 {
		t.Errorf("%d folders left by the kill; now %v and %+v", left, unfinished(dir), list(t, library))
	}
	if add(t, library, "second", "A climbing kiln is long."); kilns(library) != 3 {
		t.Error("the import cannot be repeated")
	}
}

func TestAFirstStartThatDiesIsFinishedByTheNext(t *testing.T) {
	// Unlike t.TempDir, this is within reach of the child that is nobody.
	dir, err := os.MkdirTemp("", "英作 データ")
	must(t, err)
	t.Cleanup(func() { must(t, errors.Join(setWritable(dir, true), os.RemoveAll(dir))) })
	must(t, setWritable(dir, false))
	suffer(t, "read-only", dir, "No permission", "EISAKU_HOME")
	must(t, setWritable(dir, true))
	suffer(t, "full disk", dir, "disk is full")
	suffer(t, "killed at start", dir, "killed")
	left := len(unfinished(dir))
	library := openHome(t, dir)
	if left != 1 || len(unfinished(dir)) != 0 || ngram.New(library.Packs()).Count("play", "the", "piano") == 0 {
		t.Errorf("%d folders left by the kill; now %v", left, unfinished(dir))
	}

	add(t, library, "first", kilnText)
	must(t, setWritable(dir, false))
	suffer(t, "read-only", dir, "started with 2", "No permission")
}

func setWritable(dir string, writable bool) error {
	mode := os.FileMode(0o555)
	if writable {
		mode = 0o755
	}
	return filepath.WalkDir(dir, func(path string, _ os.DirEntry, err error) error { return errors.Join(err, os.Chmod(path, mode)) })
}
