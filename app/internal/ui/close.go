package ui

import (
	"log"
	"slices"

	"eisaku/app/internal/ui/shell"
)

func (w *window) askToClose() {
	if !w.mayAct() {
		return
	}
	if slices.ContainsFunc(w.status.tasks, func(t *task) bool { return t.cancel != nil }) {
		w.Confirm(say("実行中の処理があります。中止して終了しますか？", "A task is still running. Stop it and quit?"),
			say("終了する", "Quit"), func() { w.closeAfter(w.tabs) })
		return
	}
	w.closeAfter(w.tabs)
}

// closeAfter asks about each tab's unsaved work in turn, then closes.
func (w *window) closeAfter(tabs []*tab) {
	for i, t := range tabs {
		if saver, ok := t.pane.(shell.Saver); ok && saver.Unsaved() {
			w.show(t)
			w.ConfirmDiscard(saver, func() { w.closeAfter(tabs[i+1:]) })
			return
		}
	}
	for _, t := range w.tabs {
		w.writeDraft(t, false)
	}
	w.stop()
	w.window.Close()
}

// finish runs after the window has gone. If it went without asking, as at a
// logout, the drafts are brought up to date.
func (w *window) finish() {
	unasked := w.ctx.Err() == nil
	w.stop()
	for _, t := range w.tabs {
		if unasked && t.drafted.Running() {
			w.writeDraft(t, t.unsaved)
		}
	}
	w.disk.wait()
	w.drafts.Release()
	if err := w.temporary.remove(); err != nil {
		log.Print(err)
	}
}
