package ui

import (
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/kit"
	"eisaku/resources/wording"
)

// statusBar is the foot of the window: running tasks above a passing message.
type statusBar struct {
	window  *window
	tasks   []*task
	message kit.Span
	expiry  *time.Timer

	taskRows *fyne.Container
	line     *kit.Text
}

type task struct {
	title  wording.Text
	cancel func()
	done   float64
	bar    *widget.ProgressBar
}

func (s *statusBar) build() fyne.CanvasObject {
	s.taskRows, s.line = kit.Column(), kit.NewRichText(s.message)
	s.line.SizeName = kit.Small
	s.showTasks()
	return kit.Inset(2, 2*kit.Gap, kit.SpacedColumn(2, s.taskRows, s.line))
}

func (s *statusBar) showTasks() {
	if s.taskRows == nil {
		return
	}
	s.taskRows.Objects = nil
	for _, t := range s.tasks {
		t.bar = widget.NewProgressBar()
		t.bar.Value = t.done
		var cancel fyne.CanvasObject
		if t.cancel != nil {
			cancel = widget.NewButtonWithIcon(s.window.host.Say("キャンセル", "Cancel"), theme.CancelIcon(), t.cancel)
		}
		title := kit.NewText(t.title.In(s.window.Lang()))
		title.OneLine = true
		s.taskRows.Add(container.NewBorder(nil, nil, nil, cancel, container.NewGridWithColumns(2, kit.Inset(6, 0, title), t.bar)))
	}
	s.taskRows.Hidden = len(s.tasks) == 0
	s.taskRows.Refresh()
	s.window.arrange()
}

func (s *statusBar) empty() bool { return len(s.tasks) == 0 && s.message.Text == "" }

func (s *statusBar) say(message kit.Span, lasting time.Duration) {
	s.message = message
	if s.line != nil {
		s.line.SetSpans(message)
		s.window.arrange()
	}
	if s.expiry != nil {
		s.expiry.Stop()
	}
	if message.Text != "" {
		s.expiry = time.AfterFunc(lasting, func() { s.window.Post(func() { s.say(kit.Span{}, 0) }) })
	}
}

// warn tells of a failure that should not interrupt typing.
func (s *statusBar) warn(err error) {
	s.say(kit.Span{Text: s.window.Lang().Explain(err), Color: kit.Red, Bold: true}, time.Minute)
}

// SetStatus implements shell.Screen.
func (w *window) SetStatus(message wording.Text) {
	w.status.say(kit.Span{Text: message.In(w.Lang())}, 12*time.Second)
}

// ShowProgress implements shell.Screen.
func (w *window) ShowProgress(title wording.Text, cancel func()) (set func(float64), remove func()) {
	s, t := &w.status, &task{title: title, cancel: cancel}
	s.tasks = append(s.tasks, t)
	s.showTasks()
	set = func(done float64) {
		if t.done = done; t.bar != nil {
			t.bar.SetValue(done)
		}
	}
	return set, func() {
		s.tasks = slices.DeleteFunc(s.tasks, func(other *task) bool { return other == t })
		s.showTasks()
	}
}
