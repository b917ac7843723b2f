package checkpane

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/kit"
	"eisaku/app/internal/ui/shell"
	"eisaku/resources/wording"
)

func say(ja, en string) wording.Text { return wording.Text{JA: ja, EN: en} }

func (p *pane) buildToolbar() {
	var names []string
	for _, l := range levels() {
		names = append(names, l.name.In(p.host.Lang()))
	}
	hints := widget.NewCheck(p.host.Say("ヒントモード", "Hint mode"), nil)
	hints.Checked, hints.OnChanged = p.on(hintsKey), func(bool) { p.toggle(hintsKey) }
	p.toolbar.Objects = []fyne.CanvasObject{kit.Toolbar(
		kit.QuietButton(p.host.Say("新規", "New"), theme.FileIcon(), func() { p.startNew("") }),
		kit.QuietButton(p.host.Say("開く", "Open"), theme.FolderOpenIcon(), p.chooseAndOpen),
		kit.QuietButton(p.host.Say("保存", "Save"), theme.DocumentSaveIcon(), func() { p.Save(false, p.Shown) }),
		kit.QuietButton(p.host.Say("元に戻す", "Undo"), theme.ContentUndoIcon(), p.undo),
		kit.QuietButton(p.host.Say("全文をコピー", "Copy all"), theme.ContentCopyIcon(), p.copyAll),
		kit.Inset(0, kit.Gap, kit.Row(
			kit.NewLabel(kit.Span{Text: p.host.Say("指摘の量", "Sensitivity"), Color: kit.Muted}, kit.Body),
			kit.Choice(names, p.level(), p.setLevel))),
		hints,
	)}
	p.toolbar.Refresh()
}

func (p *pane) Commands() []shell.Command {
	commands := []shell.Command{
		{Label: say("次の指摘", "Next Finding"), Key: fyne.KeyG, Run: func() { p.step(1) }},
		{Label: say("前の指摘", "Previous Finding"), Key: fyne.KeyG, Shift: true, Run: func() { p.step(-1) }},
		{Label: say("修正する", "Accept"), Key: fyne.KeyReturn, Run: p.acceptOrReveal},
		{Label: say("無視する", "Ignore"), Key: fyne.KeyI, Run: p.ignore},
		{Label: say("すべて修正する", "Accept All"), Key: fyne.KeyReturn, Shift: true, Run: p.acceptAll},
		{Label: say("無視した指摘を戻す", "Restore Ignored Findings"), Run: p.restoreIgnored},
		{},
	}
	for i, l := range levels() {
		commands = append(commands, shell.Command{
			Label:   say("指摘の量："+l.name.JA, "Sensitivity: "+l.name.EN),
			Checked: func() bool { return p.level() == i },
			Run:     func() { p.setLevel(i) },
		})
	}
	toggle := func(label wording.Text, shortcut fyne.KeyName, key string) shell.Command {
		return shell.Command{Label: label, Key: shortcut, Checked: func() bool { return p.on(key) }, Run: func() { p.toggle(key) }}
	}
	return append(commands,
		shell.Command{},
		toggle(say("ヒントモード", "Hint Mode"), fyne.KeyE, hintsKey),
		toggle(say("論文の手法でチェック（比較用）", "Use the Paper's Method"), "", paperKey),
		shell.Command{Label: say("単語リスト…", "Word List…"), Run: p.editWords},
		shell.Command{},
		shell.Command{Label: say("新しい文章", "New Text"), Key: fyne.KeyN, Run: func() { p.startNew("") }},
		shell.Command{Label: say("全文をコピー", "Copy All"), Key: fyne.KeyC, Shift: true, Run: p.copyAll},
		shell.Command{Label: say("改行を整える", "Mend Line Breaks"), Run: p.mend},
	)
}
