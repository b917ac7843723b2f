package checkpane

import (
	"context"
	"path/filepath"
	"strings"

	"eisaku/app/internal/ui/shell"
	"eisaku/engine/document"
	"eisaku/engine/safefile"
	"eisaku/resources/wording"
)

const textEnding = ".txt"

// file is where the text came from and whether it has changed since.
type file struct {
	path       string
	savedState int
	documents  int // how many have been started, so that a slow save knows its own
	opening    shell.Job
	saving     shell.Job
}

const neverSaved = -1

func (p *pane) Endings() []string { return document.Endings() }

func (p *pane) chooseAndOpen() {
	p.host.ChooseFile(wording.Text{JA: "ファイルを開く", EN: "Open a file"}, p.Endings(), func(path string) { p.Open([]string{path}) })
}

func (p *pane) Open(paths []string) {
	path := paths[0]
	shell.RunWithProgress(p.host, &p.file.opening, wording.Textf("%s を開いています", "Opening %s", filepath.Base(path)),
		func(ctx context.Context, _ func(float64)) (string, error) {
			text, err := document.ReadFile(path)
			if err != nil {
				return "", err
			}
			if err := ctx.Err(); err != nil {
				return "", err
			}
			return text, document.CheckLength(text)
		}, func(text string, err error) {
			if err != nil {
				p.host.ShowError(err)
				return
			}
			// Asked only now, so that nothing typed during the reading is lost.
			p.host.ConfirmDiscard(p, func() { p.load(text, path) })
			if len(paths) > 1 {
				p.host.SetStatus(wording.Text{
					JA: "最初のファイルを開きました。まとめて添削するには、フォルダーを開いてください。",
					EN: "The first file was opened. To mark many at once, open their folder.",
				})
			}
		})
}

func (p *pane) startNew(text string) { p.host.ConfirmDiscard(p, func() { p.load(text, "") }) }

func (p *pane) load(text, path string) {
	p.review, p.summary = review{}, summary{}
	clear(p.revealed)
	p.editor.SetText(text)
	p.file.path, p.file.savedState = path, p.editor.State()
	p.file.documents++
	p.host.Edited(p)
	p.check()
	p.showReview()
	p.Shown()
}

func (p *pane) Unsaved() bool {
	return p.editor.State() != p.file.savedState && (p.editor.Len() > 0 || p.file.path != "")
}

// Save writes plain text, and so never over the Word file or PDF that the text came from.
func (p *pane) Save(rename bool, saved func()) {
	path := p.file.path
	ending := filepath.Ext(path)
	if !rename && strings.EqualFold(ending, textEnding) {
		p.write(path, saved)
		return
	}
	name := strings.TrimSuffix(path, ending)
	if path == "" {
		name = p.host.Say("英作文", "essay")
	}
	p.host.ChooseSaveFile(wording.Text{JA: "名前を付けて保存", EN: "Save as"}, name+textEnding, func(path string) { p.write(path, saved) })
}

func (p *pane) write(path string, saved func()) {
	if p.file.saving.Running() { // two writes at once could land in either order
		p.host.SetStatus(wording.Text{JA: "まだ保存中です。少し待ってから、もう一度お試しください。", EN: "Still saving. Try again in a moment."})
		return
	}
	text, state, documents := p.editor.Text(), p.editor.State(), p.file.documents
	shell.Run(p.host, &p.file.saving, func(context.Context) (struct{}, error) {
		return struct{}{}, safefile.Write(path, []byte(text))
	}, func(_ struct{}, err error) {
		if err != nil {
			p.host.ShowError(err)
			return
		}
		p.host.SetStatus(wording.Textf("%s に保存しました。", "Saved to %s.", path))
		if documents == p.file.documents {
			p.file.path, p.file.savedState = path, state
			p.host.Edited(p)
			p.showFooter()
		}
		if p.editor.State() == state { // else what was typed meanwhile is not on disk
			saved()
		}
	})
}

func (p *pane) Draft() shell.Draft { return shell.Draft{Text: p.editor.Text(), Path: p.file.path} }

func (p *pane) Restore(draft shell.Draft) {
	p.load(draft.Text, draft.Path)
	p.file.savedState = neverSaved
	p.host.Edited(p)
}
