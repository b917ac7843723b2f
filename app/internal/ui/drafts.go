package ui

import (
	"log"
	"os"
	"slices"
	"time"

	"eisaku/app/internal/store"
	"eisaku/app/internal/ui/shell"
	"eisaku/resources/wording"
)

// draftDelay is the most typing that a crash can cost.
const draftDelay = time.Second

func (w *window) claimDrafts() {
	var err error
	if w.drafts, err = store.ClaimDrafts(w.dir); err != nil {
		w.noteProblem(wording.Errorf(err,
			"データフォルダー %s に書き込めません。このまま使えますが、設定や下書きは残りません。作業は「保存」でファイルに残してください。",
			"The data folder %s cannot be written. Eisaku still works, but keeps no settings or drafts. Use Save to keep your work.", w.dir))
		w.disk.failed = func(error) {}
		return
	}
	w.noteProblem(w.drafts.Problems)
}

func (w *window) restoreDrafts() {
	if w.drafts == nil {
		return
	}
	for _, t := range slices.Backward(w.tabs) {
		draft, left := w.drafts.Left[string(t.id)]
		if drafter, ok := t.pane.(shell.Drafter); ok && left {
			w.show(t)
			drafter.Restore(shell.Draft(draft))
			w.SetStatus(say("前回保存されなかった内容を復元しました。", "Your unsaved work from last time has been restored."))
		}
	}
	w.drafts.Left = nil
}

// Edited implements shell.Screen.
func (w *window) Edited(pane shell.Pane) {
	t := w.tabOf(func(t *tab) bool { return t.pane == pane })
	saver, ok := pane.(shell.Saver)
	if t == nil || !ok || t.content == nil {
		return
	}
	if unsaved := saver.Unsaved(); unsaved != t.unsaved {
		t.unsaved = unsaved
		w.buildHeader()
	}
	if !t.drafted.Running() {
		w.host.After(&t.drafted, draftDelay, func() { w.writeDraft(t, saver.Unsaved()) })
	}
}

func (w *window) writeDraft(t *tab, keep bool) {
	drafter, ok := t.pane.(shell.Drafter)
	if !ok || w.drafts == nil {
		return
	}
	name := string(t.id)
	write := func() error { return w.drafts.Drop(name) }
	if keep {
		draft := store.Draft(drafter.Draft())
		write = func() error { return w.drafts.Keep(name, draft) }
	}
	w.disk.add("draft "+name, write)
}

func (w *window) askToClose() {
	if w.asking() {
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
	if w.packsDir != "" {
		if err := os.RemoveAll(w.packsDir); err != nil {
			log.Print(err)
		}
	}
}
