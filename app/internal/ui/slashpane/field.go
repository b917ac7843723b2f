package slashpane

import (
	"unicode/utf8"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/native"
	"eisaku/app/internal/ui/shell"
)

// field is a one-line entry whose keys and pastes its owner may take over.
type field struct {
	widget.Entry
	host    *shell.Host
	onKey   func(fyne.KeyName) (taken bool)
	onPaste func(text string) (taken bool)
}

func newField(host *shell.Host, placeholder string) *field {
	f := &field{host: host}
	f.PlaceHolder, f.Wrapping = placeholder, fyne.TextWrap(fyne.TextTruncateClip)
	f.ExtendBaseWidget(f)
	return f
}

// show sets the text without reporting a change, and leaves the caret alone if there is none.
func (f *field) show(text string) {
	if f.Text != text {
		changed := f.OnChanged
		f.OnChanged = nil
		f.SetText(text)
		f.OnChanged = changed
	}
}

// edit takes the keyboard, with the caret at the end.
func (f *field) edit() {
	f.CursorColumn = utf8.RuneCountInString(f.Text)
	f.Refresh()
	f.host.Focus(f)
}

func (f *field) FocusGained() {
	f.Entry.FocusGained()
	if native.PlacesIME {
		native.PlaceIME(f.host.Window(), fyne.CurrentApp().Driver().AbsolutePositionForObject(f).Add(f.CursorPosition()), f.Size().Height)
	}
}

func (f *field) TypedKey(key *fyne.KeyEvent) {
	if f.onKey == nil || !f.onKey(key.Name) {
		f.Entry.TypedKey(key)
	}
}

func (f *field) TypedShortcut(shortcut fyne.Shortcut) {
	if paste, ok := shortcut.(*fyne.ShortcutPaste); !ok || f.onPaste == nil || !f.onPaste(paste.Clipboard.Content()) {
		f.Entry.TypedShortcut(shortcut)
	}
}
