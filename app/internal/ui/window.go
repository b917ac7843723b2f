package ui

import (
	"context"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"eisaku/app/internal/store"
	"eisaku/app/internal/ui/kit"
	"eisaku/app/internal/ui/shell"
	"eisaku/engine/corpus"
	"eisaku/resources/wording"
)

// surroundings is what a window takes from outside; tests bring their own.
type surroundings struct {
	app        fyne.App
	dir        string
	systemLang wording.Lang
	panes      []paneMaker
	openPacks  func(ctx context.Context, dir string, progress func(float64)) (*corpus.Library, error)
	post       func(func())
	timer      func(time.Duration) <-chan time.Time
}

// window is the main window, and its panes' shell.Screen.
type window struct {
	surroundings
	window fyne.Window
	host   *shell.Host
	ctx    context.Context
	stop   context.CancelFunc

	settings map[string]string
	variant  fyne.ThemeVariant // the system's, when the content was built
	problems []error           // met before there was a window to tell of them

	tabs   []*tab
	front  *tab
	frame  *fyne.Container
	header *fyne.Container
	stage  *fyne.Container
	status statusBar

	help     fyne.Window // nil unless it is open
	helpPage string

	drafts    *store.Drafts // nil if the data folder cannot be written
	disk      *diskQueue
	temporary temporaryPacks
	choosing  bool // a native dialog is open
}

func newWindow(around surroundings) *window {
	w := &window{surroundings: around, header: container.NewStack(), stage: container.NewStack()}
	w.ctx, w.stop = context.WithCancel(context.Background())
	w.host = shell.NewHost(w.ctx, w, w.openLibrary)
	w.disk = &diskQueue{failed: func(err error) { w.Post(func() { w.status.warn(err) }) }}
	w.status.window = w
	var err error
	w.settings, err = store.Settings(w.dir)
	w.noteProblem(err)
	w.claimDrafts()
	w.applyTheme()

	needingDisplay(func() { w.window = w.app.NewWindow(appName) })
	w.window.SetMaster()
	w.window.SetPadded(false)
	w.window.SetCloseIntercept(w.askToClose)
	w.window.SetOnDropped(w.dropped)
	w.app.Settings().AddListener(func(settings fyne.Settings) {
		if settings.ThemeVariant() != w.variant {
			w.rebuild()
		}
	})
	for _, maker := range w.panes {
		w.tabs = append(w.tabs, &tab{id: maker.id, pane: maker.make(w.host)})
	}
	w.front = w.tabs[0]
	w.rebuild()
	w.window.Resize(fyne.NewSize(1180, 640))
	return w
}

// start does what has to wait until the window is on the screen.
func (w *window) start(files []string) {
	shell.Run(w.host, nil, func(context.Context) (*corpus.Library, error) { return w.host.Library() },
		func(_ *corpus.Library, err error) { w.ShowError(err) })
	w.show(w.front)
	w.restoreDrafts()
	if len(files) > 0 {
		w.show(w.tabs[0]) // a restored tab in front would take the files in place of its draft
		w.open(files)
	}
	if len(w.problems) > 0 {
		w.showErrors(w.problems...)
	}
}

// rebuild makes every widget again, in the present language and theme.
func (w *window) rebuild() {
	w.variant = w.app.Settings().ThemeVariant()
	translateFyne(w.Lang())
	w.window.SetTitle(w.Lang().Say("Eisaku（英作）", appName))
	w.stage.RemoveAll()
	for _, t := range w.tabs {
		if t.content != nil {
			w.build(t)
		}
	}
	w.frame = container.New(frame{&w.status}, w.header, w.stage, w.status.build())
	w.window.SetContent(kit.Ringed(w.frame))
	w.show(w.front)
	if w.help != nil {
		w.fillHelp(w.helpPage)
	}
}

// Lang implements shell.Screen.
func (w *window) Lang() wording.Lang {
	if chosen := wording.Lang(w.settings[languageKey]); chosen == wording.Japanese || chosen == wording.English {
		return chosen
	}
	return w.systemLang
}

// Window implements shell.Screen.
func (w *window) Window() fyne.Window { return w.window }

// DataDir implements shell.Screen.
func (w *window) DataDir() string { return w.dir }

// Setting implements shell.Screen.
func (w *window) Setting(key string) string { return w.settings[key] }

// SetSetting implements shell.Screen.
func (w *window) SetSetting(key, value string) {
	if w.settings[key] != value {
		w.settings[key] = value
		w.disk.add("setting "+key, func() error { return store.SetSetting(w.dir, key, value) })
	}
}

// Post implements shell.Screen.
func (w *window) Post(f func()) {
	if w.ctx.Err() == nil {
		w.post(f)
	}
}

// Timer implements shell.Screen.
func (w *window) Timer(d time.Duration) <-chan time.Time { return w.timer(d) }

func (w *window) noteProblem(err error) {
	if err != nil {
		w.problems = append(w.problems, err)
	}
}
