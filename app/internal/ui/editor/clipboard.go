package editor

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"eisaku/resources/wording"
)

// TypedShortcut implements fyne.Shortcutable.
func (e *Editor) TypedShortcut(shortcut fyne.Shortcut) {
	switch s := shortcut.(type) {
	case *desktop.CustomShortcut:
		if window, ok := e.host.Window().Canvas().(fyne.Shortcutable); !e.modifiedKey(s.KeyName, s.Modifier) && ok {
			window.TypedShortcut(shortcut)
		}
	case *fyne.ShortcutSelectAll:
		e.buffer.Select(0, e.Len())
		e.page.Refresh()
	case *fyne.ShortcutCopy:
		e.copy(s.Clipboard)
	case *fyne.ShortcutCut:
		if e.copy(s.Clipboard) {
			e.deleteTo(e.buffer.Caret())
		}
	default:
		if !e.ReadOnly {
			e.editingShortcut(shortcut)
		}
	}
}

func (e *Editor) editingShortcut(shortcut fyne.Shortcut) {
	switch s := shortcut.(type) {
	case *fyne.ShortcutPaste:
		e.Paste(s.Clipboard.Content())
	case *fyne.ShortcutUndo:
		e.Undo()
	case *fyne.ShortcutRedo:
		e.Redo()
	}
}

func (e *Editor) copy(clipboard fyne.Clipboard) bool {
	selected := e.SelectedText()
	if selected != "" {
		clipboard.SetContent(selected)
	}
	return selected != ""
}

// Paste puts text in place of the selection.
func (e *Editor) Paste(text string) {
	if start, end := e.Selection(); text != "" {
		e.Replace(start, end, text)
	}
}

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
	for _, item := range items {
		switch item.Shortcut.(type) {
		case *fyne.ShortcutSelectAll, *fyne.ShortcutCopy:
		default:
			item.Disabled = e.ReadOnly
		}
	}
	widget.ShowPopUpMenuAtPosition(fyne.NewMenu("", items...), e.host.Window().Canvas(), at)
}
