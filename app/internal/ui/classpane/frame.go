package classpane

import (
	"path/filepath"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/kit"
	"eisaku/engine/check"
	"eisaku/engine/report"
)

// show builds the whole pane from its state.
func (p *pane) show() {
	switch {
	case p.marked != nil:
		p.root.Objects = []fyne.CanvasObject{kit.Page(p.toolbar(), p.results())}
	case p.marking.Running():
		p.root.Objects = []fyne.CanvasObject{kit.Hint(theme.DocumentIcon(),
			p.host.Say("作文を添削しています…", "Marking the essays…"),
			p.host.Say("進み具合はウィンドウの下に表示されます。", "The progress is shown at the foot of the window."))}
	default:
		p.root.Objects = []fyne.CanvasObject{kit.Hint(theme.FolderOpenIcon(),
			p.host.Say("クラス全員の作文を、まとめて添削します", "Mark a whole class at once"),
			p.host.Say("作文（Word・PDF・テキスト）の入ったフォルダーか、Google フォームや Microsoft Forms の回答（CSV・Excel）を開いてください。ここにドロップしても開けます。",
				"Open a folder of essays (Word, PDF or text), or the answers from Google or Microsoft Forms (CSV or Excel). You can also drop them here."),
			kit.PrimaryButton(p.host.Say("フォルダーを開く", "Open a folder"), theme.FolderOpenIcon(), p.chooseFolder),
			widget.NewButtonWithIcon(p.host.Say("表を開く", "Open a table"), theme.GridIcon(), p.chooseTable))}
	}
	p.root.Refresh()
}

func labelled(label string, control fyne.CanvasObject) fyne.CanvasObject {
	return kit.Row(kit.NewLabel(kit.Span{Text: label, Color: kit.Muted}, kit.Small), control)
}

// setting is a choice among values, of which the first is the default.
func (p *pane) setting(key string, values, labels []string) fyne.CanvasObject {
	return kit.Choice(labels, max(0, slices.Index(values, p.host.Setting(key))), func(i int) {
		p.host.SetSetting(key, values[i])
		p.outdate()
		p.showDetail()
	})
}

func (p *pane) toolbar() fyne.CanvasObject {
	say := p.host.Say
	levels := []check.Sensitivity{check.Careful, check.Balanced, check.Thorough}
	save := kit.PrimaryButton(say("添削を保存…", "Save the report…"), theme.DocumentSaveIcon(), func() { p.Save(false, nil) })
	if !p.canSave() {
		save.Disable()
	}
	rows := []fyne.CanvasObject{kit.Flow(
		kit.QuietButton(say("フォルダーを開く", "Open a folder"), theme.FolderOpenIcon(), p.chooseFolder),
		kit.QuietButton(say("表を開く", "Open a table"), theme.GridIcon(), p.chooseTable),
		labelled(say("指摘の量", "Sensitivity"), kit.Choice([]string{say("控えめ", "Careful"), say("標準", "Balanced"), say("念入り", "Thorough")},
			slices.Index(levels, p.sensitivity()), func(i int) {
				p.host.SetSetting(sensitivityKey, string(levels[i]))
				p.markAgain(func(*report.Table) {})
			})),
		labelled(say("返却用", "Copies"), p.setting(hintsKey, []string{"off", "on"}, []string{say("答えつき", "With answers"), say("ヒントのみ", "Hints only")})),
		p.setting(formatKey, []string{string(report.Word), string(report.HTML)}, []string{"Word", "HTML"}),
		save,
	)}
	if len(p.batch.Tables) == 1 {
		rows = append(rows, kit.Flow(
			p.columnChoice(say("作文の列", "Essay column"), false, func(t *report.Table) *int { return &t.Essay }),
			p.columnChoice(say("氏名の列", "Name column"), true, func(t *report.Table) *int { return &t.Name }),
			p.columnChoice(say("出席番号の列", "Number column"), true, func(t *report.Table) *int { return &t.Number })))
	}
	if p.written != nil {
		rows = append(rows, p.savedCard(*p.written))
	}
	return kit.Column(rows...)
}

func (p *pane) columnChoice(label string, optional bool, column func(*report.Table) *int) fyne.CanvasObject {
	table := p.batch.Tables[0]
	options, first := table.Columns(), 0
	if optional {
		options, first = append([]string{p.host.Say("なし", "None")}, options...), report.NoColumn
	}
	choice := widget.NewSelect(options, nil)
	choice.SetSelectedIndex(*column(table) - first)
	choice.OnChanged = func(string) {
		p.markAgain(func(t *report.Table) { *column(t) = choice.SelectedIndex() + first })
	}
	if p.marking.Running() {
		choice.Disable()
	}
	return labelled(label, container.NewGridWrap(fyne.NewSize(13*theme.Size(kit.Body), choice.MinSize().Height), choice))
}

// outdate warns against printing files that no longer match the screen.
func (p *pane) outdate() {
	p.outdated = true
	p.savedNote.SetSpans(kit.Span{Bold: true, Color: kit.Orange, Text: p.host.Say(
		"保存したあとの変更は、ファイルに入っていません。もう一度保存してください。", "The saved files do not have your latest changes. Save again.")})
}

func (p *pane) savedCard(written report.Written) fyne.CanvasObject {
	folder := filepath.Dir(written.Summary)
	opener := func(ja, en string, icon fyne.Resource, path string) fyne.CanvasObject {
		return widget.NewButtonWithIcon(p.host.Say(ja, en), icon, func() { p.host.Launch(path) })
	}
	p.savedNote = kit.NewRichText(
		kit.Span{Text: p.host.Sayf("%d 人分の添削を保存しました。", "Marked copies saved: %d. ", len(written.Copies)), Bold: true, Color: kit.Green},
		kit.Span{Text: folder, Color: kit.Muted})
	if p.outdated {
		p.outdate()
	}
	return kit.Card(p.savedNote,
		kit.Flow(
			opener("全員分を開く（印刷用）", "Open all copies to print", theme.DocumentPrintIcon(), written.AllCopies),
			opener("まとめを開く", "Open the summary", theme.DocumentIcon(), written.Summary),
			opener("集計表を開く", "Open the table", theme.GridIcon(), written.Workbook),
			opener("保存先を開く", "Show the folder", theme.FolderIcon(), folder)))
}
