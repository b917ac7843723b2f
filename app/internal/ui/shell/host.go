package shell

import (
	"context"
	"sync"
	"sync/atomic"
	"time"

	"fyne.io/fyne/v2"

	"eisaku/engine/corpus"
	"eisaku/resources/wording"
)

// Screen is what the window does for its panes. shelltest has a stand-in.
type Screen interface {
	Lang() wording.Lang
	Window() fyne.Window
	// DataDir is the data folder. It may be read-only.
	DataDir() string

	// Setting returns a small remembered value, or "". Keys look like "slash.level".
	Setting(key string) string
	SetSetting(key, value string)

	// ShowError explains err in a dialog. It ignores nil and context.Canceled.
	ShowError(err error)
	// SetStatus shows a passing message at the foot of the window.
	SetStatus(message wording.Text)
	// ShowProgress adds a bar at the foot of the window, with a Cancel button
	// unless cancel is nil. Panes use RunWithProgress instead.
	ShowProgress(title wording.Text, cancel func()) (set func(done float64), remove func())
	// Confirm asks a question and calls yes if the user presses the action's button.
	Confirm(question, action wording.Text, yes func())
	// ConfirmDiscard calls proceed at once if nothing is unsaved, else after
	// the user has saved the work or chosen to drop it.
	ConfirmDiscard(work Saver, proceed func())

	// ChooseFile, ChooseSaveFile and ChooseFolder call chosen unless the user
	// cancels. Endings have their dot. ChooseSaveFile suggests name, keeps its
	// ending, has asked before naming an existing file, and writes nothing.
	ChooseFile(title wording.Text, endings []string, chosen func(path string))
	ChooseSaveFile(title wording.Text, name string, chosen func(path string))
	ChooseFolder(title wording.Text, chosen func(path string))
	// Launch opens an absolute path or an http(s) URL in the system's own app.
	Launch(pathOrURL string)

	// Send hands text to a Receiver and brings it to the front.
	Send(to PaneID, text string)
	// Edited notes that a pane's work or its saved state changed. It is cheap.
	Edited(pane Pane)
	// CommandsChanged rebuilds the front pane's menu.
	CommandsChanged()
	// LibraryChanged tells every LibraryWatcher.
	LibraryChanged()

	// Post runs f on the main goroutine. It may be called from any goroutine.
	Post(f func())
	// Timer returns a channel that delivers after d.
	Timer(d time.Duration) <-chan time.Time
}

// Host is what a pane is given: the screen, the engine and background work.
type Host struct {
	Screen

	ctx     context.Context
	library func() (*corpus.Library, error)
	shared  sync.Map // reflect.Type → *sharedValue
	jobs    atomic.Int64
}

// NewHost makes a host whose jobs end with ctx. It calls open once, in the
// first job that needs the library.
func NewHost(ctx context.Context, screen Screen, open func() (*corpus.Library, error)) *Host {
	return &Host{Screen: screen, ctx: ctx, library: sync.OnceValues(open)}
}

// Say picks the form for the window's language.
func (h *Host) Say(ja, en string) string { return h.Lang().Say(ja, en) }

// Sayf picks the format for the window's language and fills it in.
func (h *Host) Sayf(ja, en string, args ...any) string { return h.Lang().Sayf(ja, en, args...) }

// Focus gives the keyboard to a widget, if it is on the screen.
func (h *Host) Focus(target interface {
	fyne.Focusable
	fyne.CanvasObject
}) {
	if h.Window().Canvas().Focused() != target {
		h.Window().Canvas().Focus(target)
	}
}
