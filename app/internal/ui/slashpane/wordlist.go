package slashpane

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/kit"
	"eisaku/engine/slash"
)

// wordList is the editable list of hard words beside the passage.
type wordList struct {
	pane    *pane
	entries []slash.Entry
	content fyne.CanvasObject
	heading *kit.Text
	list    *widget.List
	empty   fyne.CanvasObject
	adding  *field
	rows    map[widget.ListItemID]*entryRow // the row that last showed each entry
}

// entryRow is one recycled row of the list.
type entryRow struct {
	widget.BaseWidget
	key           string
	base, meaning *field
	remove        *widget.Button
}

func (r *entryRow) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.NewBorder(nil, nil, nil, r.remove, container.New(entryColumns{}, r.base, r.meaning)))
}

// entryColumns gives the meaning more room than the word.
type entryColumns struct{}

func (entryColumns) MinSize(objects []fyne.CanvasObject) fyne.Size {
	return objects[0].MinSize().AddWidthHeight(objects[1].MinSize().Width, 0)
}

func (entryColumns) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	divide := float32(int(size.Width * 0.38))
	kit.Place(objects[0], 0, 0, divide-kit.Gap/2, size.Height)
	kit.Place(objects[1], divide, 0, size.Width-divide, size.Height)
}

func newWordList(p *pane) *wordList {
	say := p.host.Say
	w := &wordList{pane: p, heading: kit.NewText(""), rows: map[widget.ListItemID]*entryRow{}}
	w.list = widget.NewList(func() int { return len(w.entries) }, w.newRow, w.fillRow)
	w.list.HideSeparators, w.heading.OneLine = true, true
	w.list.OnSelected = func(widget.ListItemID) { w.list.UnselectAll() }
	w.empty = kit.Hint(nil, say("難しい単語はありません", "No hard words"), say("このレベルで載せる単語はありません。下の欄から追加できます。", "None at this level. You can add some below."))
	adding := newField(p.host, say("単語や熟語", "Word or phrase"))
	w.adding, adding.onKey = adding, func(key fyne.KeyName) bool {
		return key != fyne.KeyReturn && key != fyne.KeyEnter && w.steer(key, len(w.entries))
	}
	adding.OnSubmitted = func(spelling string) {
		w.add(spelling)
		adding.SetText("")
	}
	add := widget.NewButtonWithIcon(say("追加", "Add"), theme.ContentAddIcon(), func() { adding.OnSubmitted(adding.Text) })
	w.content = container.NewBorder(kit.Inset(kit.Gap/2, 2, w.heading), kit.Inset(kit.Gap/2, 0, container.NewBorder(nil, nil, nil, add, adding)), nil, nil,
		container.NewStack(w.list, w.empty))
	return w
}

func (w *wordList) load() {
	w.entries = w.pane.lesson.Entries()
	w.heading.SetSpans(kit.Span{Text: w.pane.host.Sayf("単語リスト（%d 語）", "Word list (%d)", len(w.entries)), Bold: true},
		kit.Span{Text: w.pane.host.Say("　意味は書き換えられます", "   You can edit the meanings"), Color: kit.Muted})
	if len(w.entries) == 0 {
		w.empty.Show()
	} else {
		w.empty.Hide()
	}
	w.list.Refresh()
}

func (w *wordList) newRow() fyne.CanvasObject {
	host := w.pane.host
	row := &entryRow{base: newField(host, ""), meaning: newField(host, host.Say("意味", "Meaning")), remove: kit.QuietButton("", theme.CancelIcon(), nil)}
	row.ExtendBaseWidget(row)
	return row
}

func (w *wordList) fillRow(index widget.ListItemID, object fyne.CanvasObject) {
	row, entry, p := object.(*entryRow), w.entries[index], w.pane
	// A row that has scrolled away must not take typing meant for its earlier entry.
	if canvas := p.host.Window().Canvas(); row.key != entry.Key && (canvas.Focused() == row.base || canvas.Focused() == row.meaning) {
		canvas.Unfocus()
	}
	row.key, w.rows[index] = entry.Key, row
	steer := func(key fyne.KeyName) bool { return w.steer(key, index) }
	row.base.onKey, row.meaning.onKey = steer, steer
	row.base.show(entry.Base)
	row.meaning.show(entry.Meaning)
	edited := func(string) {
		p.change(p.lesson.WithEntry(slash.Entry{Key: entry.Key, Base: row.base.Text, Meaning: row.meaning.Text}), "entry "+entry.Key)
	}
	row.base.OnChanged, row.meaning.OnChanged = edited, edited
	row.remove.OnTapped = func() { p.change(p.lesson.WithoutEntry(entry.Key), "") }
}

// steer moves from a row by the keys that a field has no use for. Tab cannot reach rows that are out of view.
func (w *wordList) steer(key fyne.KeyName, from int) (taken bool) {
	switch key {
	case fyne.KeyDown, fyne.KeyReturn, fyne.KeyEnter:
		w.edit(from + 1)
	case fyne.KeyUp:
		w.edit(max(from-1, 0))
	case fyne.KeyEscape:
		w.pane.Shown()
	default:
		return false
	}
	return true
}

// edit gives the keyboard to an entry's meaning, or beyond the last to the field for adding one.
func (w *wordList) edit(index int) {
	target := w.adding
	if index < len(w.entries) {
		w.list.ScrollTo(index)
		if row := w.rows[index]; row != nil && row.key == w.entries[index].Key {
			target = row.meaning
		}
	}
	target.edit()
}

func (w *wordList) add(spelling string) {
	lesson, err := w.pane.lesson.WithWord(slash.Word{Text: spelling}.Bare())
	if w.pane.host.ShowError(err); err != nil {
		return
	}
	before := w.entries
	w.pane.change(lesson, "")
	for i, entry := range w.entries {
		if i == len(before) || entry != before[i] {
			w.list.ScrollTo(i)
			break
		}
	}
}
