package ui

import (
	"bytes"
	"io"
	"log"
	"os"
	"runtime/debug"

	"eisaku/app/internal/home"
	"eisaku/app/internal/ui/native"
	"eisaku/resources/wording"
)

// needingDisplay runs a step of opening the window. For some faults of the
// display GLFW panics; for others it makes no window, and the first use panics.
func needingDisplay(step func()) {
	defer func() {
		if cause := recover(); cause != nil {
			log.Printf("opening the window: %v\n%s", cause, debug.Stack())
			exitWithoutWindow()
		}
	}()
	step()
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
