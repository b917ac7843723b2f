// Package librarypane is the pane for searching the corpus and for the user's own corpora.
package librarypane

import (
	"fyne.io/fyne/v2"

	"eisaku/app/internal/ui/kit"
	"eisaku/app/internal/ui/shell"
	"eisaku/engine/corpus"
	"eisaku/resources/wording"
)

type pane struct {
	search *search
	shelf  *shelf
}

// New returns the pane.
func New(host *shell.Host) shell.Pane {
	return &pane{search: &search{host: host}, shelf: &shelf{host: host}}
}

// Title implements shell.Pane.
func (p *pane) Title() wording.Text { return wording.Text{JA: "コーパス", EN: "Corpus"} }

// Content implements shell.Pane.
func (p *pane) Content() fyne.CanvasObject {
	return kit.Page(nil, kit.Beside(p.search.content(), p.shelf.content(), 0.4))
}

// Shown implements shell.Shower.
func (p *pane) Shown() {
	p.search.host.Focus(p.search.field)
	p.shelf.reload()
}

// LibraryChanged implements shell.LibraryWatcher.
func (p *pane) LibraryChanged() { p.search.run() }

// Endings implements shell.Opener.
func (p *pane) Endings() []string { return append(corpus.Endings(), shell.Folder) }

// Open implements shell.Opener: the files become one corpus.
func (p *pane) Open(paths []string) { p.shelf.add(paths...) }
