// Package librarypane is the pane for searching the corpus and for the user's own corpora.
package librarypane

import (
	"context"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"

	"eisaku/app/internal/ui/kit"
	"eisaku/app/internal/ui/shell"
	"eisaku/engine/corpus"
	"eisaku/resources/wording"
)

type pane struct {
	host   *shell.Host
	search *search
	shelf  *shelf
	split  *kit.Split
}

// New returns the pane.
func New(host *shell.Host) shell.Pane {
	return &pane{host: host, search: &search{host: host}, shelf: &shelf{host: host}}
}

// Title implements shell.Pane.
func (p *pane) Title() wording.Text { return wording.Text{JA: "コーパス", EN: "Corpus"} }

// Content implements shell.Pane.
func (p *pane) Content() fyne.CanvasObject {
	p.split = kit.NewSplit(
		kit.Part{Label: p.host.Say("語句を調べる", "Search"), Content: p.search.content()},
		kit.Part{Label: p.host.Say("マイコーパス", "Your corpora"), Content: p.shelf.content()}, 0.4)
	return kit.Page(nil, p.split.Content)
}

// Shown implements shell.Shower.
func (p *pane) Shown() {
	p.focusSearch()
	p.shelf.reload()
}

func (p *pane) focusSearch() {
	p.split.ShowMain()
	p.host.Focus(p.search.field)
}

// showShelf takes the keyboard from the search box if it hides that.
func (p *pane) showShelf() {
	if p.split.ShowSide(); p.split.Compact() {
		p.host.Focus(p.shelf.addButton)
	}
}

// Commands implements shell.Commander.
func (p *pane) Commands() []shell.Command {
	onShelf := func(run func()) func() {
		return func() {
			p.showShelf()
			run()
		}
	}
	return []shell.Command{
		{Label: wording.Text{JA: "語句を調べる", EN: "Search for a phrase"}, Key: fyne.KeyF, Run: func() {
			p.focusSearch()
			p.search.field.TypedShortcut(&fyne.ShortcutSelectAll{})
		}},
		{Label: wording.Text{JA: "結果を下へスクロール", EN: "Scroll the results down"}, Key: fyne.KeyJ, Run: func() { kit.ScrollByKey(p.search.results, fyne.KeyPageDown) }},
		{Label: wording.Text{JA: "結果を上へスクロール", EN: "Scroll the results up"}, Key: fyne.KeyK, Run: func() { kit.ScrollByKey(p.search.results, fyne.KeyPageUp) }},
		{},
		{Label: wording.Text{JA: "ファイルを追加…", EN: "Add a file…"}, Key: fyne.KeyN, Run: onShelf(p.shelf.chooseFile)},
		{Label: wording.Text{JA: "フォルダーを追加…", EN: "Add a folder…"}, Key: fyne.KeyN, Shift: true, Run: onShelf(p.shelf.chooseFolder)},
	}
}

// Receive implements shell.Receiver.
func (p *pane) Receive(text string) { p.search.ask(text) }

// TextToSend implements shell.Sender.
func (p *pane) TextToSend() string { return p.search.query }

// LibraryChanged implements shell.LibraryWatcher.
func (p *pane) LibraryChanged() { p.search.run() }

// Endings implements shell.Opener.
func (p *pane) Endings() []string { return append(corpus.Endings(), shell.Folder) }

// Open implements shell.Opener: the files become one corpus.
func (p *pane) Open(paths []string) {
	p.showShelf()
	p.shelf.add(paths...)
}

// inLibrary is shell.Run for work that needs the library.
func inLibrary[T any](host *shell.Host, job *shell.Job, work func(context.Context, *corpus.Library) (T, error), done func(T, error)) {
	shell.Run(host, job, func(ctx context.Context) (result T, err error) {
		library, err := host.Library()
		if err != nil {
			return result, err
		}
		return work(ctx, library)
	}, done)
}

// under sets content below a bar, and keeps the bar first for the Tab key.
func under(bar, content fyne.CanvasObject) fyne.CanvasObject {
	top := kit.Column(bar, kit.Row())
	return container.New(layout.NewBorderLayout(top, nil, nil, nil), top, content)
}
