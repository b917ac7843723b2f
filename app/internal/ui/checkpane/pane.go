// Package checkpane is the pane that checks English as it is typed.
package checkpane

import (
	"sync"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"eisaku/app/internal/store"
	"eisaku/app/internal/ui/editor"
	"eisaku/app/internal/ui/kit"
	"eisaku/app/internal/ui/shell"
	"eisaku/resources/wording"
)

type pane struct {
	host   *shell.Host
	engine engine
	editor *editor.Editor

	words     []string // the personal word list
	wordsFile sync.Mutex

	file     file
	review   review
	revealed map[string]bool // in hint mode, the contexts whose answers were asked for
	lookedUp string          // the context of the phrase last sent to the lookup pane
	evidence evidence

	checking shell.Job
	memory   memory
	summary  summary

	toolbar *fyne.Container
	footer  *kit.Text
	side    *side
}

// New returns the pane.
func New(host *shell.Host) shell.Pane { return newPane(host, hostEngine{host}) }

func newPane(host *shell.Host, analysis engine) *pane {
	p := &pane{host: host, engine: analysis, editor: editor.New(host), revealed: map[string]bool{}}
	p.editor.Placeholder = wording.Text{
		JA: "ここに英文を入力するか、貼り付けてください。",
		EN: "Type or paste your English here.",
	}
	var err error
	p.words, err = store.Words(host.DataDir())
	host.ShowError(err)
	if host.Setting(welcomedKey) == "" {
		host.SetSetting(welcomedKey, "yes")
		p.editor.SetText(sample)
	}
	p.file.savedState = p.editor.State()
	p.editor.OnChanged, p.editor.OnCaret = p.edited, p.caretMoved
	return p
}

func (p *pane) Title() wording.Text { return wording.Text{JA: "英文チェック", EN: "Check"} }

func (p *pane) Content() fyne.CanvasObject {
	p.toolbar, p.footer, p.side = kit.Column(), kit.NewNote(""), newSide(p)
	p.footer.OneLine = true
	p.buildToolbar()
	p.editor.Refresh()
	p.check()
	p.showReview()
	return kit.Page(p.toolbar, kit.Beside(container.NewBorder(nil, kit.Inset(0, kit.Gap/2, p.footer), nil, nil, p.editor), p.side.content, 0.36))
}

func (p *pane) Shown() { p.host.Focus(p.editor) }

func (p *pane) LibraryChanged() { p.checkAfresh() }

func (p *pane) showsSample() bool { return p.editor.Len() == len(sample) && p.editor.Text() == sample }

const sample = `Last Sunday I went to zoo with my sister. We saw elephant and many monkey. My sister like animals, so she took a lot of picture.

After lunch we discussed about our summer plans. I want to 環境を守る, so I will join a volunteer group. My teacher gave me an useful advice, and I enjoyed to talk with her.`
