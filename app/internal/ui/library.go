package ui

import (
	"errors"
	"os"
	"sync"

	"eisaku/app/internal/ui/shell"
	"eisaku/engine/corpus"
	"eisaku/engine/safefile"
)

// openLibrary runs off the main goroutine. A bar appears only if there is unpacking to do.
func (w *window) openLibrary() (*corpus.Library, error) {
	var (
		appear sync.Once
		set    = func(float64) {}
		remove = func() {}
	)
	defer w.Post(func() { remove() })
	report := w.host.Throttle(func(done float64) { set(done) })
	progress := func(done float64) {
		appear.Do(func() {
			w.Post(func() {
				set, remove = w.ShowProgress(say("辞書データを準備しています（初回のみ）", "Preparing the language data (first start only)"), nil)
			})
		})
		report(done)
	}
	library, err := w.openPacks(w.ctx, w.dir, progress)
	if err == nil || w.drafts != nil {
		return library, err
	}
	// The data folder is read-only and holds no packs: unpack them for this run.
	return w.temporary.open(func(dir string) (*corpus.Library, error) { return w.openPacks(w.ctx, dir, progress) })
}

// temporaryPacks is a library in a folder that lasts for one run.
type temporaryPacks struct {
	mu      sync.Mutex
	dir     string
	library *corpus.Library
}

func (t *temporaryPacks) open(openIn func(dir string) (*corpus.Library, error)) (*corpus.Library, error) {
	t.mu.Lock()
	defer t.mu.Unlock()
	var err error
	if t.dir, err = os.MkdirTemp("", "eisaku-"); err != nil {
		return nil, safefile.WriteError(os.TempDir(), err)
	}
	t.library, err = openIn(t.dir)
	return t.library, err
}

// remove closes the library first, since Windows will not delete an open file.
func (t *temporaryPacks) remove() (err error) {
	t.mu.Lock()
	defer t.mu.Unlock()
	if t.library != nil {
		err = t.library.Close()
	}
	return errors.Join(err, os.RemoveAll(t.dir)) // which ignores ""
}

// LibraryChanged implements shell.Screen.
func (w *window) LibraryChanged() {
	for _, t := range w.tabs {
		if watcher, ok := t.pane.(shell.LibraryWatcher); ok && t.content != nil {
			watcher.LibraryChanged()
		}
	}
}
