// Package editor is the text widget of every pane: quick on long texts, with
// Japanese line breaking, coloured marks and one undo history.
package editor

import (
	"runtime"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/editor/buffer"
	"eisaku/app/internal/ui/shell"
	"eisaku/resources/wording"
)

// Change is one edit.
type Change = buffer.Change

// Style is how a mark is drawn.
type Style int

// The styles of marks.
const (
	Underline Style = iota
	Dotted
)

// Mark decorates a stretch of text. It moves with edits and goes when an edit
// reaches into it.
type Mark struct {
	Start, End int
	Color      fyne.ThemeColorName
	Style      Style
	Active     bool // also washed in its colour
}

// Editor is a scrolling, wrapping text field on a sheet. Offsets count bytes
// of Text. Keep one across rebuilds of a pane: it follows the theme and the language.
type Editor struct {
	widget.BaseWidget
	Placeholder wording.Text
	Verbatim    bool // never mend pasted text, for lists with one entry a line
	MinRows     int  // of height to ask for; 0 means 3

	OnChanged func(Change)     // after every edit, also by the methods
	OnCaret   func(offset int) // after the user moves the caret without editing
	OnSubmit  func()           // if set, Enter calls it and Shift+Enter breaks the line

	host   *shell.Host
	buffer *buffer.Buffer
	rows   rows
	marks  []Mark // by Start
	page   *page
	scroll *container.Scroll

	macKeys  bool
	focused  bool
	atRowEnd bool    // a caret at a wrap is drawn on the upper row
	goalX    float32 // that vertical moves aim for; negative if none
}

// New returns an empty editor.
func New(host *shell.Host) *Editor {
	e := &Editor{host: host, macKeys: runtime.GOOS == "darwin", goalX: -1}
	e.buffer = buffer.New(e.spliced)
	e.rows = newRows(e.buffer)
	e.page = &page{editor: e}
	e.page.ExtendBaseWidget(e.page)
	e.scroll = container.NewVScroll(e.page)
	e.scroll.OnScrolled = func(fyne.Position) { e.page.Refresh() }
	e.ExtendBaseWidget(e)
	return e
}

// Text returns the whole text.
func (e *Editor) Text() string { return e.buffer.Text() }

// Len returns the length of the text without building it.
func (e *Editor) Len() int { return e.buffer.Len() }

// Slice returns the text between two offsets.
func (e *Editor) Slice(start, end int) string { return e.buffer.Slice(start, end) }

// Paragraphs returns the text's lines, for use on any goroutine. It copies no text.
func (e *Editor) Paragraphs() []string { return slices.Clone(e.buffer.Paragraphs()) }

// State names the present text; undoing back to a text gives its state again.
// Compare it with the state at the last save to know of unsaved work.
func (e *Editor) State() int { return e.buffer.State() }

// SetText starts a new document: it forgets the undo history and the marks.
// It does not check the length; see Fits.
func (e *Editor) SetText(text string) {
	e.marks = nil
	e.buffer.Reset(text)
}

// Replace edits the text as one undo step and puts the caret after the edit.
func (e *Editor) Replace(start, end int, text string) { e.buffer.Replace(start, end, text) }

// Undo takes back the last step.
func (e *Editor) Undo() { e.buffer.Undo() }

// Redo makes the last undone step again.
func (e *Editor) Redo() { e.buffer.Redo() }

// Selection returns the ends of the selection, which are equal for a bare caret.
func (e *Editor) Selection() (start, end int) { return e.buffer.Selection() }

// SelectedText returns the selected text.
func (e *Editor) SelectedText() string { return e.buffer.Slice(e.buffer.Selection()) }

// SelectedOrAll returns the selected text, or with no selection the whole text.
func (e *Editor) SelectedOrAll() string {
	if selected := e.SelectedText(); selected != "" {
		return selected
	}
	return e.Text()
}

// Select sets the selection and scrolls to it.
func (e *Editor) Select(start, end int) {
	e.buffer.Select(start, end)
	e.atRowEnd, e.goalX = false, -1
	e.revealCaret()
}

// SetMarks replaces the marks, and keeps the slice.
func (e *Editor) SetMarks(marks []Mark) {
	slices.SortStableFunc(marks, func(a, b Mark) int { return a.Start - b.Start })
	e.marks = marks
	e.page.Refresh()
}

// Marks returns the marks where they now lie, in order.
func (e *Editor) Marks() []Mark { return e.marks }

func (e *Editor) spliced(s buffer.Splice) {
	e.rows.splice(s)
	kept := e.marks[:0]
	for _, mark := range e.marks {
		var ok bool
		if mark.Start, mark.End, ok = s.Shift(mark.Start, mark.End); ok {
			kept = append(kept, mark)
		}
	}
	e.marks, e.atRowEnd, e.goalX = kept, false, -1
	e.revealCaret()
	if e.OnChanged != nil {
		e.OnChanged(s.Change)
	}
}
