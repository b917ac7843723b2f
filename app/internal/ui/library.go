package ui

import (
	"os"
	"sync"

	"eisaku/app/internal/ui/shell"
	"eisaku/engine/corpus"
	"eisaku/resources/wording"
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
				set, remove = w.ShowProgress(wording.Text{
					JA: "辞書データを準備しています（初回のみ）",
					EN: "Preparing the language data (first start only)",
				}, nil)
			})
		})
		report(done)
	}
	library, err := w.openPacks(w.ctx, w.dir, progress)
	if err == nil || w.drafts != nil {
		return library, err
	}
	// The data folder is read-only and holds no packs: unpack them for this run.
	dir, tempErr := os.MkdirTemp("", "eisaku-")
	if tempErr != nil {
		return nil, err
	}
	w.Post(func() { w.packsDir = dir })
	return w.openPacks(w.ctx, dir, progress)
}

// LibraryChanged implements shell.Screen.
func (w *window) LibraryChanged() {
	for _, t := range w.tabs {
		if watcher, ok := t.pane.(shell.LibraryWatcher); ok && t.content != nil {
			watcher.LibraryChanged()
		}
	}
}
