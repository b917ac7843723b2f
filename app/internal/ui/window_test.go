package ui

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/lang"
	"fyne.io/fyne/v2/storage"
	"fyne.io/fyne/v2/test"

	"eisaku/app/internal/ui/kit"
	"eisaku/app/internal/ui/native"
	"eisaku/app/internal/ui/shell"
	"eisaku/app/internal/ui/shell/shelltest"
	"eisaku/engine/corpus"
	"eisaku/resources/wording"
)

// notePane is a pane that can do a little of everything.
type notePane struct {
	host        *shell.Host
	name        string
	endings     []string
	text, saved string
	opened      []string
}

func (p *notePane) Title() wording.Text { return say("メモ"+p.name, p.name) }
func (p *notePane) Content() fyne.CanvasObject {
	return kit.NewText(p.host.Say("中身", "Inside ") + p.name)
}
func (p *notePane) Endings() []string         { return p.endings }
func (p *notePane) Open(paths []string)       { p.opened = paths }
func (p *notePane) TextToSend() string        { return p.text }
func (p *notePane) Unsaved() bool             { return p.text != p.saved }
func (p *notePane) Draft() shell.Draft        { return shell.Draft{Text: p.text} }
func (p *notePane) Restore(draft shell.Draft) { p.Receive(draft.Text) }

func (p *notePane) Receive(text string) {
	p.text = text
	p.host.Edited(p)
}

func (p *notePane) Save(_ bool, saved func()) {
	p.saved = p.text
	p.host.Edited(p)
	saved()
}

type testWindow struct {
	*window
	t      *testing.T
	a, b   *notePane
	posted chan func()
}

func started(t *testing.T, dir string, files ...string) *testWindow {
	previous := log.Writer()
	log.SetOutput(io.Discard)
	w := &testWindow{
		t: t, posted: make(chan func(), 1000),
		a: &notePane{name: "A", endings: []string{".txt"}}, b: &notePane{name: "B", endings: []string{".txt", ".csv", shell.Folder}},
	}
	maker := func(p *notePane) func(*shell.Host) shell.Pane {
		return func(host *shell.Host) shell.Pane {
			p.host = host
			return p
		}
	}
	w.window = newWindow(surroundings{
		app: test.NewTempApp(t), dir: dir, systemLang: wording.English,
		panes: []paneMaker{{"a", maker(w.a)}, {"b", maker(w.b)}},
		openPacks: func(_ context.Context, dir string, progress func(float64)) (*corpus.Library, error) {
			progress(0.5)
			return nil, os.MkdirAll(filepath.Join(dir, "packs"), 0o700)
		},
		post:  func(f func()) { w.posted <- f },
		timer: func(time.Duration) <-chan time.Time { return time.After(0) },
	})
	t.Cleanup(func() {
		w.finish()
		log.SetOutput(previous)
	})
	w.start(files)
	w.settle()
	return w
}

func (w *testWindow) settle() {
	for w.ctx.Err() == nil && (w.host.Busy() || len(w.posted) > 0) {
		(<-w.posted)()
	}
	w.disk.wait()
}

func (w *testWindow) tap(label string) {
	w.t.Helper()
	button := shelltest.ButtonOf(w.Window(), label)
	if button == nil {
		w.t.Fatalf("no button %q in:\n%s", label, shelltest.TextOf(w.Window()))
	}
	test.Tap(button)
	w.settle()
}

func (w *testWindow) expectShown(want string) {
	w.t.Helper()
	if shown := shelltest.TextOf(w.Window()); !strings.Contains(shown, want) {
		w.t.Errorf("%q is not in:\n%s", want, shown)
	}
}

func TestSettingsApplyAtOnceAndLast(t *testing.T) {
	dir := t.TempDir()
	w := started(t, dir)
	w.showSettings()
	w.tap("日本語")
	w.tap("ダーク")
	w.tap("150%")
	w.tap("閉じる")
	w.expectShown("中身A")
	w.finish()

	w = started(t, dir)
	look := w.app.Settings().Theme()
	if r, _, _, _ := look.Color(kit.Surface, w.variant).RGBA(); w.Lang() != wording.Japanese || look.Size(kit.Body) != 21 || r > 0x8000 {
		t.Errorf("the next start has %v", w.settings)
	}
}

func TestCrashRestoresTheDraft(t *testing.T) {
	dir := t.TempDir()
	w := started(t, dir)
	w.Send("b", "half an essay")
	w.settle()
	w.expectShown("B *")
	w.drafts.Release() // all that a crash does

	next := started(t, dir)
	if next.b.text != "half an essay" || next.front.id != "b" {
		t.Errorf("restored %q in %s", next.b.text, next.front.id)
	}
}

func TestAFileNamedAtTheStartSparesARestoredDraft(t *testing.T) {
	dir := t.TempDir()
	w := started(t, dir)
	w.Send("b", "half a lesson")
	w.finish()
	if next := started(t, dir, "/essay.txt"); next.b.text != "half a lesson" || next.b.opened != nil || next.a.opened == nil {
		t.Errorf("A opened %v and B %v", next.a.opened, next.b.opened)
	}
}

func TestLogoutKeepsTheLastSecond(t *testing.T) {
	dir := t.TempDir()
	w := started(t, dir)
	w.a.Receive("just typed")
	w.finish()
	if got := started(t, dir).a.text; got != "just typed" {
		t.Errorf("restored %q", got)
	}
}

func TestClosingAsksAboutEachPane(t *testing.T) {
	dir := t.TempDir()
	w := started(t, dir)
	w.a.Receive("keep")
	w.Send("b", "drop")
	w.askToClose()
	w.Window().Canvas().OnTypedKey()(&fyne.KeyEvent{Name: fyne.KeyEscape})
	if w.ctx.Err() != nil || w.asking() {
		t.Fatal("Escape did not cancel")
	}
	w.askToClose()
	w.tap("Save")
	w.expectShown("“B” has changes")
	w.tap("Don't save")
	if w.ctx.Err() == nil || w.a.saved != "keep" || w.b.saved != "" {
		t.Errorf("closed: %v; saved %q and %q", w.ctx.Err(), w.a.saved, w.b.saved)
	}
	w.finish()
	if next := started(t, dir); next.a.text+next.b.text != "" {
		t.Error("a draft outlived an orderly close")
	}
}

func TestFilesGoToThePaneThatTakesThem(t *testing.T) {
	folder := t.TempDir()
	w := started(t, t.TempDir(), "/old.doc")
	if !slices.Equal(w.a.opened, []string{"/old.doc"}) {
		t.Errorf("A opened %v", w.a.opened)
	}
	for _, path := range []string{filepath.FromSlash("/クラス 1.CSV"), folder, filepath.FromSlash("/front.txt")} {
		w.dropped(fyne.Position{}, []fyne.URI{storage.NewFileURI(path)})
		if !slices.Equal(w.b.opened, []string{path}) || w.front.id != "b" {
			t.Errorf("%s: B opened %v", path, w.b.opened)
		}
	}
}

func TestUnwritableDataFolderStillWorks(t *testing.T) {
	file := filepath.Join(t.TempDir(), "file")
	if err := os.WriteFile(file, nil, 0o600); err != nil {
		t.Fatal(err)
	}
	w := started(t, filepath.Join(file, "data"))
	w.expectShown("cannot be written")
	w.tap("OK")
	w.a.Receive("text")
	w.settle()
	if _, err := w.host.Library(); err != nil || w.asking() {
		t.Errorf("library: %v; shown:\n%s", err, shelltest.TextOf(w.Window()))
	}
	w.finish()
	if _, err := os.Stat(w.temporary.dir); w.temporary.dir == "" || !errors.Is(err, os.ErrNotExist) {
		t.Errorf("temporary packs in %q: %v", w.temporary.dir, err)
	}
}

func TestSaveDialogAddsTheEndingAndAsksBeforeReplacing(t *testing.T) {
	w, chosen := started(t, t.TempDir()), ""
	existing := filepath.Join(t.TempDir(), "essay.txt")
	if err := os.WriteFile(existing, []byte("old"), 0o600); err != nil {
		t.Fatal(err)
	}
	if native.HasDialogs {
		t.Skip("the system's dialog needs a person")
	}
	w.ChooseSaveFile(wording.Text{}, filepath.Join(filepath.Dir(existing), "new.txt"), func(path string) { chosen = path })
	test.Type(w.Window().Canvas().Focused(), "essay")
	w.tap("Save")
	w.tap("Replace")
	if kept, _ := os.ReadFile(existing); chosen != existing || string(kept) != "old" {
		t.Errorf("chose %q; the file holds %q", chosen, kept)
	}
}

func TestProgressCanBeCancelled(t *testing.T) {
	w, cancelled := started(t, t.TempDir()), false
	set, remove := w.ShowProgress(say("処理中", "Working"), func() { cancelled = true })
	set(0.25)
	w.expectShown("25%")
	w.tap("Cancel")
	if remove(); !cancelled || strings.Contains(shelltest.TextOf(w.Window()), "Working") {
		t.Errorf("cancelled: %v", cancelled)
	}
}

func TestHelpFollowsTheLanguageAndKeepsItsPage(t *testing.T) {
	w := started(t, t.TempDir())
	w.showAbout()
	w.setLook(languageKey, "ja")
	if shown := shelltest.TextOf(w.help); !strings.Contains(shown, "CC BY-SA") || !strings.Contains(shown, "バージョン") {
		t.Errorf("About shows:\n%s", shown)
	}
}

func TestFyneFollowsTheLanguage(t *testing.T) {
	w := started(t, t.TempDir())
	for language, want := range map[string]string{"ja": "貼り付け", "en": "Paste"} {
		if w.setLook(languageKey, language); lang.L("Paste") != want {
			t.Errorf("in %s it says %s", language, lang.L("Paste"))
		}
	}
}

func TestEveryProblemOfTheStartIsTold(t *testing.T) {
	dir := t.TempDir()
	if err := os.CopyFS(dir, fstest.MapFS{"settings.json": {Data: []byte("{")}, "drafts/1/a.json": {Data: []byte("{")}}); err != nil {
		t.Fatal(err)
	}
	w := started(t, dir)
	w.expectShown("settings.json")
	w.expectShown("a.json")
}

// menuItems lists the items of every menu and submenu.
func (w *window) menuItems() (items []*fyne.MenuItem) {
	for _, menu := range w.window.MainMenu().Items {
		items = append(items, menu.Items...)
	}
	for i := 0; i < len(items); i++ {
		if child := items[i].ChildMenu; child != nil {
			items = append(items, child.Items...)
		}
	}
	return items
}

func TestTabsFitAndEveryShortcutIsUnique(t *testing.T) {
	w := newWindow(surroundings{
		app: test.NewTempApp(t), dir: t.TempDir(), panes: allPanes(), post: func(func()) {}, timer: time.After,
		openPacks: func(context.Context, string, func(float64)) (*corpus.Library, error) {
			return nil, errors.ErrUnsupported
		},
	})
	defer w.finish()
	w.window.Resize(fyne.NewSize(683, 340))
	for _, tab := range w.tabs {
		w.show(tab)
		if width := w.header.MinSize().Width; width > 683 {
			t.Errorf("%s: the tabs need a width of %v", tab.id, width)
		}
		owners := map[string]string{}
		for _, item := range w.menuItems() {
			if keys, ok := item.Shortcut.(fyne.KeyboardShortcut); ok {
				name := fmt.Sprint(keys.Mod(), keys.Key())
				if owner, taken := owners[name]; taken {
					t.Errorf("%s: %q and %q share %s", tab.id, owner, item.Label, name)
				}
				owners[name] = item.Label
			}
		}
	}
}

func TestMissingOpenGLIsNoticed(t *testing.T) {
	var written strings.Builder
	alerts := 0
	defer log.SetOutput(log.Writer())
	log.SetOutput(&logWatcher{out: &written, noWindow: func() { alerts++ }})
	fyne.LogError("something else", io.EOF)
	fyne.LogError("window creation error", errors.New("WGL: no OpenGL"))
	if alerts != 1 || !strings.Contains(written.String(), "WGL") {
		t.Errorf("%d alerts after:\n%s", alerts, written.String())
	}
}
