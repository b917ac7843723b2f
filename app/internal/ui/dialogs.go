package ui

import (
	"context"
	"errors"
	"log"
	"path/filepath"
	"strings"

	"eisaku/app/internal/ui/kit"
	"eisaku/app/internal/ui/native"
	"eisaku/app/internal/ui/shell"
	"eisaku/resources/wording"
)

// asking reports whether a dialog or a pop-up menu is waiting for the user.
func (w *window) asking() bool { return w.choosing || w.window.Canvas().Overlays().Top() != nil }

// mayAct reports whether a command may run now.
func (w *window) mayAct() bool {
	if w.choosing {
		w.pointToChooser()
	}
	return !w.asking()
}

func (w *window) cancelAnswer() kit.Answer {
	return kit.Answer{Label: w.host.Say("キャンセル", "Cancel")}
}

// ShowError implements shell.Screen.
func (w *window) ShowError(err error) {
	if err == nil || errors.Is(err, context.Canceled) {
		return
	}
	if w.front == nil { // a pane's constructor: there is nothing to show it on yet
		w.noteProblem(err)
		return
	}
	w.showErrors(err)
}

func (w *window) showErrors(errs ...error) {
	body := kit.Column()
	for _, err := range errs {
		log.Print(err)
		body.Add(kit.NewText(w.Lang().Explain(err)))
	}
	kit.ShowDialog(w.window, w.host.Say("問題が起きました", "There is a problem"), body, kit.Answer{Label: "OK"})
}

// Confirm implements shell.Screen.
func (w *window) Confirm(question, action wording.Text, yes func()) {
	kit.ShowDialog(w.window, w.host.Say("確認", "Please confirm"), kit.NewText(question.In(w.Lang())),
		w.cancelAnswer(), kit.Answer{Label: action.In(w.Lang()), Run: yes})
}

// ConfirmDiscard implements shell.Screen.
func (w *window) ConfirmDiscard(work shell.Saver, proceed func()) {
	if !work.Unsaved() {
		proceed()
		return
	}
	kit.ShowDialog(w.window, w.host.Say("変更を保存しますか？", "Save your changes?"),
		kit.NewText(w.host.Sayf("「%s」に、まだ保存していない変更があります。保存しないと、変更は失われます。",
			"“%s” has changes that are not saved. They will be lost unless you save them.", w.front.pane.Title().In(w.Lang()))),
		w.cancelAnswer(),
		kit.Answer{Label: w.host.Say("保存しない", "Don't save"), Run: proceed},
		kit.Answer{Label: w.host.Say("保存する", "Save"), Run: func() { work.Save(false, proceed) }})
}

// Launch implements shell.Screen.
func (w *window) Launch(target string) {
	shell.Run(w.host, nil, func(context.Context) (struct{}, error) {
		if !filepath.IsAbs(target) && !strings.HasPrefix(target, "https://") && !strings.HasPrefix(target, "http://") {
			return struct{}{}, errors.ErrUnsupported
		}
		return struct{}{}, native.Launch(target)
	}, func(_ struct{}, err error) {
		if err != nil {
			w.ShowError(wording.Errorf(err, "%s を開けるアプリが見つかりません。", "No app could be found to open %s.", target))
		}
	})
}
