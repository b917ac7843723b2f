package classpane

import (
	"context"
	"maps"
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/kit"
	"eisaku/app/internal/ui/shell"
	"eisaku/engine/report"
)

// savedReport is the last report that was saved.
type savedReport struct {
	files    *report.Written // nil once essays have been marked anew
	rejected rejections
	options  report.Options
}

// Unsaved is about the teacher's own decisions; marking can be done again at any time.
func (p *pane) Unsaved() bool { return p.marked != nil && !maps.Equal(p.rejected, p.saved.rejected) }

func (p *pane) canSave() bool {
	return p.marked != nil && len(p.marked.Pupils) > 0 && !p.marking.Running() && !p.saving.Running()
}

// Save always asks where, and writes in a new folder there.
func (p *pane) Save(_ bool, saved func()) {
	if !p.canSave() {
		p.host.SetStatus(say("添削が終わると保存できます。", "You can save once essays have been marked."))
		return
	}
	p.host.ChooseFolder(say("保存する場所（中に新しいフォルダーを作ります）", "Where to save (a new folder is made there)"),
		func(parent string) { p.saveIn(parent, saved) })
}

func (p *pane) saveIn(parent string, saved func()) {
	class, options, rejected := p.approvedClass(), p.options(), p.rejected.clone()
	shell.RunWithProgress(p.host, &p.saving, say("添削を保存しています…", "Saving the marked copies…"),
		func(ctx context.Context, progress func(float64)) (report.Written, error) {
			return class.Write(ctx, class.NewFolder(parent, options.Lang), options, progress)
		},
		func(files report.Written, err error) {
			if err == nil {
				p.saved, p.selected = savedReport{&files, rejected, options}, 0
				p.host.Edited(p)
			}
			p.finish(err)
			if err == nil {
				saved()
			}
		})
	p.rebuild()
}

func (p *pane) savedCard() fyne.CanvasObject {
	files := *p.saved.files
	folder := filepath.Dir(files.Summary)
	opener := func(ja, en string, icon fyne.Resource, path string) fyne.CanvasObject {
		return widget.NewButtonWithIcon(p.host.Say(ja, en), icon, func() { p.host.Launch(path) })
	}
	news := kit.Span{Bold: true, Color: kit.Green, Text: p.host.Sayf("%d 人分の添削を保存しました。", "Marked copies saved: %d.", len(files.Copies))}
	if now := p.options(); p.Unsaved() || now.Hints != p.saved.options.Hints || now.Format != p.saved.options.Format {
		news.Color, news.Text = kit.Orange, p.host.Say(
			"保存したあとの変更は、ファイルに入っていません。もう一度保存してください。", "The saved files do not have your latest changes. Save again.")
	}
	return kit.Card(kit.NewRichText(news),
		kit.Flow(
			opener("全員分を開く（印刷用）", "Open all copies to print", theme.DocumentPrintIcon(), files.AllCopies),
			opener("まとめを開く", "Open the summary", theme.DocumentIcon(), files.Summary),
			opener("集計表を開く", "Open the table", theme.GridIcon(), files.Workbook),
			opener("保存先を開く", "Show the folder", theme.FolderIcon(), folder)),
		kit.NewNote(folder))
}
