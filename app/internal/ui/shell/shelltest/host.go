// Package shelltest gives panes' tests a host on Fyne's test driver.
package shelltest

import (
	"context"
	"errors"
	"sync/atomic"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"eisaku/app/internal/ui/kit"
	"eisaku/app/internal/ui/shell"
	"eisaku/engine/corpus"
	"eisaku/resources/wording"
)

// Screen records what a pane asks of the window and answers as a test says.
// Results of background work arrive only inside Settle and Step.
type Screen struct {
	Host *shell.Host // for the pane's constructor

	// OpenLibrary supplies the library. By default it unpacks the built-in
	// packs into Dir, which takes seconds, and only if the pane asks.
	OpenLibrary func() (*corpus.Library, error)
	Language    wording.Lang
	Dir         string
	Settings    map[string]string
	Path        string // the answer to every file dialog; "" cancels
	Refuse      bool   // answer Cancel to every question

	Errors         []error
	Status         wording.Text
	Questions      int
	Launched       []string
	Sent           map[shell.PaneID]string
	Edits          int
	LibraryChanges int
	CancelProgress func() // presses Cancel on the latest progress bar; nil if none shows

	t      testing.TB
	window fyne.Window
	posted chan func()
}

// New starts a test app in English, with the real theme and an empty data folder.
func New(t testing.TB) *Screen {
	app := test.NewTempApp(t)
	app.Settings().SetTheme(kit.NewTheme(kit.Light, 1))
	s := &Screen{
		Language: wording.English, Dir: t.TempDir(),
		Settings: map[string]string{}, Sent: map[shell.PaneID]string{},
		t: t, window: app.NewWindow(""), posted: make(chan func(), 1<<14),
	}
	s.window.SetPadded(false)
	var opened atomic.Pointer[corpus.Library]
	s.OpenLibrary = func() (*corpus.Library, error) {
		library, err := corpus.Open(t.Context(), s.Dir, nil)
		opened.Store(library)
		return library, err
	}
	s.Host = shell.NewHost(t.Context(), s, func() (*corpus.Library, error) { return s.OpenLibrary() })
	t.Cleanup(func() {
		s.Settle()
		if library := opened.Load(); library != nil {
			if err := library.Close(); err != nil {
				t.Error(err)
			}
		}
	})
	return s
}

// Show builds the pane's content and shows it, as the window does at first and
// after a change of language.
func (s *Screen) Show(pane shell.Pane) {
	s.window.SetContent(pane.Content())
	s.window.Resize(fyne.NewSize(1200, 640))
	if shower, ok := pane.(shell.Shower); ok {
		shower.Shown()
	}
}

// Settle delivers results until no job is left. Delays take no time.
func (s *Screen) Settle() {
	s.t.Helper()
	for s.Host.Busy() || len(s.posted) > 0 {
		s.Step()
	}
}

// Step waits for one posted function and runs it.
func (s *Screen) Step() {
	s.t.Helper()
	select {
	case f := <-s.posted:
		f()
	case <-time.After(5 * time.Minute):
		s.t.Fatal("background work did not finish")
	}
}

// Lang implements shell.Screen.
func (s *Screen) Lang() wording.Lang { return s.Language }

// Window implements shell.Screen.
func (s *Screen) Window() fyne.Window { return s.window }

// DataDir implements shell.Screen.
func (s *Screen) DataDir() string { return s.Dir }

// Setting implements shell.Screen.
func (s *Screen) Setting(key string) string { return s.Settings[key] }

// SetSetting implements shell.Screen.
func (s *Screen) SetSetting(key, value string) { s.Settings[key] = value }

// ShowError implements shell.Screen.
func (s *Screen) ShowError(err error) {
	if err != nil && !errors.Is(err, context.Canceled) {
		s.Errors = append(s.Errors, err)
	}
}

// SetStatus implements shell.Screen.
func (s *Screen) SetStatus(message wording.Text) { s.Status = message }

// ShowProgress implements shell.Screen.
func (s *Screen) ShowProgress(_ wording.Text, cancel func()) (func(float64), func()) {
	s.CancelProgress = cancel
	return func(float64) {}, func() { s.CancelProgress = nil }
}

// Confirm implements shell.Screen.
func (s *Screen) Confirm(_, _ wording.Text, yes func()) {
	s.Questions++
	if !s.Refuse {
		yes()
	}
}

// ConfirmDiscard implements shell.Screen. It never saves.
func (s *Screen) ConfirmDiscard(work shell.Saver, proceed func()) {
	if work.Unsaved() {
		s.Confirm(wording.Text{}, wording.Text{}, proceed)
		return
	}
	proceed()
}

// ChooseFile implements shell.Screen.
func (s *Screen) ChooseFile(title wording.Text, _ []string, chosen func(string)) {
	s.ChooseFolder(title, chosen)
}

// ChooseSaveFile implements shell.Screen.
func (s *Screen) ChooseSaveFile(title wording.Text, _ string, chosen func(string)) {
	s.ChooseFolder(title, chosen)
}

// ChooseFolder implements shell.Screen.
func (s *Screen) ChooseFolder(_ wording.Text, chosen func(string)) {
	if s.Path != "" {
		chosen(s.Path)
	}
}

// Launch implements shell.Screen.
func (s *Screen) Launch(target string) { s.Launched = append(s.Launched, target) }

// Send implements shell.Screen.
func (s *Screen) Send(to shell.PaneID, text string) { s.Sent[to] = text }

// Edited implements shell.Screen.
func (s *Screen) Edited(shell.Pane) { s.Edits++ }

// CommandsChanged implements shell.Screen.
func (s *Screen) CommandsChanged() {}

// LibraryChanged implements shell.Screen.
func (s *Screen) LibraryChanged() { s.LibraryChanges++ }

// Post implements shell.Screen.
func (s *Screen) Post(f func()) { s.posted <- f }

// Timer implements shell.Screen.
func (s *Screen) Timer(time.Duration) <-chan time.Time { return time.After(0) }
