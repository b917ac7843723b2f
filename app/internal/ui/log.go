package ui

import (
	"bytes"
	"io"
	"log"
	"os"
	"path/filepath"
	"runtime/debug"

	"eisaku/app/internal/home"
	"eisaku/app/internal/ui/native"
	"eisaku/resources/wording"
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

// logWatcher reads the log as it passes: a line in it is all that Fyne gives
// when it cannot get a window or OpenGL.
type logWatcher struct {
	out      io.Writer
	noWindow func()
	failing  bool
}

func (w *logWatcher) Write(line []byte) (int, error) {
	n, err := w.out.Write(line)
	if w.failing { // this line was the cause, which belongs in the log
		w.failing = false
		w.noWindow()
	}
	for _, sign := range []string{"window creation error", "failed to initialise GLFW", "failed to initialise OpenGL"} {
		w.failing = w.failing || bytes.Contains(line, []byte(sign))
	}
	return n, err
}

func exitWithoutWindow() {
	native.Alert(appName, noOpenGL(home.SystemLang()))
	os.Exit(2)
}

func noOpenGL(lang wording.Lang) string {
	return lang.Say(
		"ウィンドウを開けません。Eisaku の画面表示には OpenGL 2.1 以上が必要です。\n\n"+
			"・グラフィックスドライバーを更新してください。\n"+
			"・リモートデスクトップや仮想マシンでは使えないことがあります。パソコン本体で直接起動してみてください。\n"+
			"・コマンド版（eisaku-cli）は OpenGL がなくても使えます。",
		"The window cannot open. Eisaku needs a display with OpenGL 2.1 or later.\n\n"+
			"- Update the graphics driver.\n"+
			"- Remote desktops and virtual machines often lack OpenGL: try at the computer itself.\n"+
			"- The command-line version, eisaku-cli, works without it.")
}
