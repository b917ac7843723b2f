package chooser

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/kit"
)

// list shows the entries of a folder.
type list struct{ widget.List }

func newList(c *chooser) *list {
	l := &list{}
	l.HideSeparators = true
	l.Length = func() int { return len(c.entries) }
	l.CreateItem = func() fyne.CanvasObject {
		name := kit.NewText("")
		name.OneLine = true
		return container.NewBorder(nil, nil, widget.NewIcon(nil), nil, kit.Inset(2, 0, name))
	}
	l.UpdateItem = func(index int, item fyne.CanvasObject) {
		parts, icon := item.(*fyne.Container).Objects, theme.FileIcon()
		if c.entries[index].folder {
			icon = theme.FolderIcon()
		}
		parts[0].(*fyne.Container).Objects[0].(*kit.Text).SetText(c.entries[index].name)
		parts[1].(*widget.Icon).SetResource(icon)
	}
	l.OnSelected = func(index int) {
		if index < len(c.entries) {
			c.pick(c.entries[index])
		}
	}
	l.ExtendBaseWidget(l)
	return l
}

// TypedKey lets Enter pick an entry, as Space does.
func (l *list) TypedKey(key *fyne.KeyEvent) {
	if key.Name == fyne.KeyReturn {
		key = &fyne.KeyEvent{Name: fyne.KeySpace}
	}
	l.List.TypedKey(key)
}

// rewind goes back to the top before the entries change. Fyne has no call that moves a list's cursor.
func (l *list) rewind() {
	for range l.Length() {
		l.List.TypedKey(&fyne.KeyEvent{Name: fyne.KeyUp})
	}
	l.UnselectAll()
	l.ScrollToTop()
}
