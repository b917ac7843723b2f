package editor

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"eisaku/resources/wording"
)

// EditMenu returns the editing commands, each of which hands its shortcut to perform.
func EditMenu(lang wording.Lang, perform func(fyne.Shortcut)) []*fyne.MenuItem {
	item := func(ja, en string, shortcut fyne.Shortcut) *fyne.MenuItem {
		return &fyne.MenuItem{Label: lang.Say(ja, en), Shortcut: shortcut, Action: func() { perform(shortcut) }}
	}
	clipboard := fyne.CurrentApp().Clipboard()
	redo := item("やり直す", "Redo", &fyne.ShortcutRedo{})
	if fyne.KeyModifierShortcutDefault == fyne.KeyModifierSuper {
		redo.Shortcut = &desktop.CustomShortcut{KeyName: fyne.KeyZ, Modifier: fyne.KeyModifierSuper | fyne.KeyModifierShift}
	}
	return []*fyne.MenuItem{
		item("元に戻す", "Undo", &fyne.ShortcutUndo{}),
		redo,
		fyne.NewMenuItemSeparator(),
		item("切り取り", "Cut", &fyne.ShortcutCut{Clipboard: clipboard}),
		item("コピー", "Copy", &fyne.ShortcutCopy{Clipboard: clipboard}),
		item("貼り付け", "Paste", &fyne.ShortcutPaste{Clipboard: clipboard}),
		item("すべて選択", "Select All", &fyne.ShortcutSelectAll{}),
	}
}

func (e *Editor) showMenu(at fyne.Position) {
	items := EditMenu(e.host.Lang(), e.TypedShortcut)
	widget.ShowPopUpMenuAtPosition(fyne.NewMenu("", items...), e.host.Window().Canvas(), at)
}
