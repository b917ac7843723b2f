// Package corpustest gives tests a library without unpacking the built-in packs each time.
package corpustest

import (
	"os"
	"path/filepath"
	"testing"

	"eisaku/engine/corpus"
	"eisaku/engine/internal/pack/packtest"
)

// Library opens the real built-in packs in a data folder of the test's own.
func Library(t testing.TB) *corpus.Library {
	t.Helper()
	library, err := corpus.Open(t.Context(), Home(t), nil)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if err := library.Close(); err != nil {
			t.Error(err)
		}
	})
	return library
}

// Home returns a new data folder on which SharePacks has been called.
func Home(t testing.TB) string {
	dir := t.TempDir()
	SharePacks(dir)
	return dir
}

// SharePacks links an empty data folder to built-in packs that all test runs
// share. Where links are not allowed, the folder unpacks its own.
func SharePacks(dir string) {
	if shared := packtest.SharedDir(); os.MkdirAll(shared, 0o755) == nil {
		_ = os.Symlink(shared, filepath.Join(dir, "packs"))
	}
}
