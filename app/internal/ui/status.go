package ui

import (
	"slices"
	"strconv"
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

	bar     *widget.ProgressBar // nil until there is a status bar
	percent *kit.Text
}

func (t *task) setDone(done float64) {
	if t.done = done; t.bar != nil {
		t.bar.SetValue(done)
		t.percent.SetText(strconv.Itoa(int(done*100)) + "%")
	}
}

func (t *task) row(lang wording.Lang) fyne.CanvasObject {
	t.bar, t.percent = widget.NewProgressBar(), kit.NewText("")
	t.bar.TextFormatter = func() string { return "" } // Fyne's figure is white, even on the pale part
	t.setDone(t.done)
	title := kit.NewText(t.title.In(lang))
	title.OneLine = true
	figure := fyne.NewSize(3*theme.Size(kit.Body), title.MinSize().Height)
	end := kit.Row(container.NewCenter(container.NewGridWrap(figure, t.percent)))
	if t.cancel != nil {
		end.Add(widget.NewButtonWithIcon(lang.Say("キャンセル", "Cancel"), theme.CancelIcon(), t.cancel))
	}
	return container.NewBorder(nil, nil, nil, end, container.NewGridWithColumns(2, kit.Inset(6, 0, title), t.bar))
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
		s.taskRows.Add(t.row(s.window.Lang()))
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
	return t.setDone, func() {
		s.tasks = slices.DeleteFunc(s.tasks, func(other *task) bool { return other == t })
		s.showTasks()
	}
}
