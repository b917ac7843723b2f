package ui

import (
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
