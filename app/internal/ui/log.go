package ui

import (
	"log"
	"os"
	"path/filepath"
	"runtime/debug"
)

// startLog sends the log and any crash report to window.log, since a windowed
// program has no terminal, and tells the user if the window cannot open.
func startLog(dir string) {
	watcher := &logWatcher{out: os.Stderr, noWindow: exitWithoutWindow}
	if file, err := openLog(dir); err == nil {
		watcher.out = file
		_ = debug.SetCrashOutput(file, debug.CrashOptions{}) // the terminal still gets the report
	}
	log.SetOutput(watcher)
}

func openLog(dir string) (*os.File, error) {
	const limit = 256 << 10
	if err := os.MkdirAll(dir, 0o755); err != nil {
		return nil, err
	}
	path, mode := filepath.Join(dir, "window.log"), os.O_APPEND
	if info, err := os.Stat(path); err == nil && info.Size() > limit {
		mode = os.O_TRUNC
	}
	return os.OpenFile(path, os.O_CREATE|os.O_WRONLY|mode, 0o600)
}
