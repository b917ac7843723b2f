package editor

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"eisaku/app/internal/ui/editor/buffer"
	"eisaku/engine/document"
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

// Fits reports whether text is short enough for an editor, and tells the user if not.
func (e *Editor) Fits(text string) bool {
	err := document.CheckLength(text)
	e.host.ShowError(err)
	return err == nil
}

// Paste puts text in place of the selection and mends its hard line breaks.
// The mending is a step of its own, so one undo gives the text as it came.
func (e *Editor) Paste(text string) {
	start, end := e.Selection()
	if text == "" || !e.Fits(e.Slice(0, start)+text+e.Slice(end, e.Len())) {
		return
	}
	text = buffer.Clean(text)
	e.Replace(start, end, text)
	if e.Verbatim {
		return
	}
	if mended := document.Mend(text); mended != text {
		e.Replace(start, start+len(text), mended)
		e.host.SetStatus(wording.Text{
			JA: "貼り付けた文章の改行やハイフンを整えました。「元に戻す」で整える前に戻せます。",
			EN: "Line breaks and hyphens in the pasted text were mended. Undo gives it back as it came.",
		})
	}
}
