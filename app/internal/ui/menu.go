package ui

import (
	"context"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"eisaku/app/internal/ui/editor"
	"eisaku/app/internal/ui/kit"
	"eisaku/app/internal/ui/native"
	"eisaku/app/internal/ui/shell"
	"eisaku/resources/wording"
)

func say(ja, en string) wording.Text { return wording.Text{JA: ja, EN: en} }

func digitKey(index int) fyne.KeyName { return fyne.KeyName(strconv.Itoa(index + 1)) }

// CommandsChanged implements shell.Screen.
func (w *window) CommandsChanged() {
	if w.front == nil { // a pane's constructor asked
		return
	}
	menus := []*fyne.Menu{w.fileMenu(), w.editMenu(), w.viewMenu()}
	if commander, ok := w.front.pane.(shell.Commander); ok {
		if commands := commander.Commands(); len(commands) > 0 {
			menus = append(menus, w.menu(w.front.pane.Title(), commands...))
		}
	}
	menus = append(menus, w.menu(placedLabel(helpLabel),
		shell.Command{Label: say("使い方ガイド", "Guide (in Japanese)"), Key: fyne.KeySlash, Run: w.showGuide},
		shell.Command{Label: placedLabel(aboutLabel), Run: w.showAbout},
	))
	if !onMac {
		for _, menu := range menus {
			menu.Items = kit.FoldMenu(menu.Items, w.window.Canvas().Size().Height, w.host.Say("その他", "More"))
		}
	}
	w.window.SetMainMenu(fyne.NewMainMenu(menus...))
	wordSystemMenus(w.Lang())
}

func (w *window) menu(title wording.Text, commands ...shell.Command) *fyne.Menu {
	menu := fyne.NewMenu(title.In(w.Lang()))
	for _, command := range commands {
		menu.Items = append(menu.Items, w.item(command))
	}
	return menu
}

func (w *window) item(command shell.Command) *fyne.MenuItem {
	if command.Run == nil {
		return fyne.NewMenuItemSeparator()
	}
	return &fyne.MenuItem{
		Label:    command.Label.In(w.Lang()),
		Shortcut: spelt(command.Shortcut()),
		Checked:  command.Checked != nil && command.Checked(),
		Action: func() {
			if w.mayAct() { // shortcuts get past a dialog
				command.Run()
			}
		},
	}
}

// enterShortcut shows as Enter, which is what a PC's keyboard says, not as Return.
type enterShortcut struct{ *desktop.CustomShortcut }

func (enterShortcut) Key() fyne.KeyName { return "Enter" }

func spelt(shortcut fyne.Shortcut) fyne.Shortcut {
	if keys, ok := shortcut.(*desktop.CustomShortcut); ok && keys.KeyName == fyne.KeyReturn && !onMac {
		return enterShortcut{keys}
	}
	return shortcut
}

func (w *window) fileMenu() *fyne.Menu {
	commands := []shell.Command{{Label: say("開く…", "Open…"), Key: fyne.KeyO, Run: w.chooseAndOpen}}
	if saver, ok := w.front.pane.(shell.Saver); ok {
		commands = append(commands,
			shell.Command{Label: say("保存", "Save"), Key: fyne.KeyS, Run: func() { saver.Save(false, func() {}) }},
			shell.Command{Label: say("名前を付けて保存…", "Save As…"), Key: fyne.KeyS, Shift: true, Run: func() { saver.Save(true, func() {}) }})
	}
	commands = append(commands, shell.Command{},
		shell.Command{Label: placedLabel(settingsLabel), Key: fyne.KeyComma, Run: w.showSettings})
	menu := w.menu(say("ファイル", "File"), commands...)
	if onMac { // Quit is in the application menu, and asks as closing does
		menu.Items = append(menu.Items, w.item(shell.Command{Label: say("閉じる", "Close"), Key: fyne.KeyW, Run: w.closeFront}))
		return menu
	}
	quit := w.item(shell.Command{Label: say("終了", "Quit"), Key: fyne.KeyQ, Run: w.askToClose})
	quit.IsQuit = true
	menu.Items = append(menu.Items, fyne.NewMenuItemSeparator(), quit)
	return menu
}

// closeFront serves the Mac, where both windows share one menu bar.
func (w *window) closeFront() {
	if w.help != nil && native.HasKeyboard(w.help) {
		w.help.Close()
		return
	}
	w.askToClose()
}

func (w *window) editMenu() *fyne.Menu {
	menu := w.menu(say("編集", "Edit"))
	menu.Items = editor.EditMenu(w.Lang(), func(shortcut fyne.Shortcut) {
		if shower, ok := w.front.pane.(shell.Shower); ok && w.window.Canvas().Focused() == nil && !w.asking() {
			shower.Shown()
		}
		if focused, ok := w.window.Canvas().Focused().(fyne.Shortcutable); ok {
			focused.TypedShortcut(shortcut)
		}
	})
	if native.NeedsTextBox {
		menu.Items = append(menu.Items, w.item(shell.Command{Label: say("日本語を入力…", "Type Japanese…"), Key: fyne.KeyJ, Shift: true, Run: w.askJapanese}))
	}
	if items := w.sendItems(); len(items) > 0 {
		menu.Items = append(menu.Items, fyne.NewMenuItemSeparator(),
			&fyne.MenuItem{Label: w.host.Say("ほかのタブへ送る", "Send To"), ChildMenu: fyne.NewMenu("", items...)})
	}
	return menu
}

func (w *window) askJapanese() {
	target := w.window.Canvas().Focused()
	prompt, ok, cancel := w.host.Say("日本語を入力してください。", "Type the Japanese here."), w.host.Say("挿入", "Insert"), w.host.Say("キャンセル", "Cancel")
	shell.Run(w.host, nil, func(ctx context.Context) (string, error) { return native.AskText(ctx, prompt, ok, cancel) },
		func(text string, err error) {
			w.ShowError(err)
			w.window.RequestFocus()
			for _, r := range text {
				if target != nil {
					target.TypedRune(r)
				}
			}
		})
}

func (w *window) tabCommands() []shell.Command {
	var commands []shell.Command
	for i, t := range w.tabs {
		commands = append(commands, shell.Command{
			Label: t.pane.Title(), Key: digitKey(i), Checked: func() bool { return t == w.front }, Run: func() { w.show(t) },
		})
	}
	return commands
}

func (w *window) viewMenu() *fyne.Menu {
	return w.menu(say("表示", "View"), slices.Concat(w.tabCommands(), []shell.Command{{}}, w.zoomCommands())...)
}

func (w *window) zoomCommands() []shell.Command {
	return []shell.Command{
		{Label: say("文字を大きく", "Larger Text"), Key: fyne.KeyEqual, Run: func() { w.zoomBy(1) }},
		{Label: say("文字を小さく", "Smaller Text"), Key: fyne.KeyMinus, Run: func() { w.zoomBy(-1) }},
		{Label: say("標準の大きさ", "Normal Size"), Key: fyne.Key0, Run: func() { w.setLook(zoomKey, "100") }},
	}
}
