// Package buffer is the editor's model: paragraphs, a selection and one undo
// history. It knows nothing of drawing. Offsets count bytes of the whole text.
package buffer

import (
	"slices"
	"sort"
	"strings"
	"unicode/utf8"
)

// Change says that the text from Start to End was replaced by Text.
type Change struct {
	Start, End int
	Text       string
}

// Shift returns where a span lies after the change, or false if the change
// reached into it.
func (c Change) Shift(start, end int) (newStart, newEnd int, ok bool) {
	switch growth := len(c.Text) - (c.End - c.Start); {
	case end <= c.Start:
		return start, end, true
	case start >= c.End:
		return start + growth, end + growth, true
	}
	return 0, 0, false
}

// Splice is a change together with its effect on the list of paragraphs.
type Splice struct {
	Change
	First, Removed, Added int
}

// Buffer is a text being edited. It always holds valid UTF-8 with \n line ends.
type Buffer struct {
	paragraphs    []string // without their newlines; at least one
	starts        []int
	anchor, caret int
	history       history
	spliced       func(Splice)
}

// New returns an empty buffer that calls spliced after each change.
func New(spliced func(Splice)) *Buffer {
	return &Buffer{paragraphs: []string{""}, starts: []int{0}, spliced: spliced}
}

// Len returns the length of the text.
func (b *Buffer) Len() int {
	last := len(b.paragraphs) - 1
	return b.starts[last] + len(b.paragraphs[last])
}

// Text returns the whole text.
func (b *Buffer) Text() string { return strings.Join(b.paragraphs, "\n") }

// Paragraphs returns the buffer's own list, valid until the next change.
func (b *Buffer) Paragraphs() []string { return b.paragraphs }

// Start returns the offset of a paragraph.
func (b *Buffer) Start(paragraph int) int { return b.starts[paragraph] }

// Locate returns the paragraph of an offset and the offset within it. An
// offset outside the text or inside a character moves to the nearest before it.
func (b *Buffer) Locate(offset int) (paragraph, within int) {
	offset = min(max(offset, 0), b.Len())
	paragraph = sort.SearchInts(b.starts, offset+1) - 1
	text, within := b.paragraphs[paragraph], offset-b.starts[paragraph]
	for within < len(text) && !utf8.RuneStart(text[within]) {
		within--
	}
	return paragraph, within
}

func (b *Buffer) snap(offset int) int {
	paragraph, within := b.Locate(offset)
	return b.starts[paragraph] + within
}

// Slice returns the text between two offsets.
func (b *Buffer) Slice(start, end int) string {
	first, from := b.Locate(start)
	last, to := b.Locate(max(start, end))
	if first == last {
		return b.paragraphs[first][from:to]
	}
	parts := slices.Clone(b.paragraphs[first : last+1])
	parts[0], parts[len(parts)-1] = parts[0][from:], parts[len(parts)-1][:to]
	return strings.Join(parts, "\n")
}

// Caret returns the moving end of the selection.
func (b *Buffer) Caret() int { return b.caret }

// Anchor returns the fixed end of the selection.
func (b *Buffer) Anchor() int { return b.anchor }

// Selection returns the ends of the selection in order.
func (b *Buffer) Selection() (start, end int) { return min(b.anchor, b.caret), max(b.anchor, b.caret) }

// Select sets the selection. Typing after it starts a new undo step.
func (b *Buffer) Select(anchor, caret int) {
	b.anchor, b.caret = b.snap(anchor), b.snap(caret)
	b.history.typing = false
}

// Reset replaces the text and forgets the history.
func (b *Buffer) Reset(text string) {
	b.history.clear()
	b.apply(Change{End: b.Len(), Text: Clean(text)}, 0, 0)
}

// Replace changes a stretch of text as one undo step and puts the caret after it.
func (b *Buffer) Replace(start, end int, text string) { b.edit(start, end, text, false) }

// Type is Replace for a keystroke: a run of them is undone a word at a time.
func (b *Buffer) Type(start, end int, text string) { b.edit(start, end, text, true) }

func (b *Buffer) edit(start, end int, text string, typing bool) {
	start, end, text = b.snap(start), b.snap(max(start, end)), Clean(text)
	if start == end && text == "" {
		return
	}
	// A clone, or the history would keep each old paragraph alive.
	removed := strings.Clone(b.Slice(start, end))
	b.history.record(step{start: start, removed: removed, inserted: text, anchor: b.anchor, caret: b.caret}, typing)
	b.apply(Change{Start: start, End: end, Text: text}, start+len(text), start+len(text))
}

func (b *Buffer) apply(c Change, anchor, caret int) {
	first, from := b.Locate(c.Start)
	last, to := b.Locate(c.End)
	added := strings.Split(b.paragraphs[first][:from]+c.Text+b.paragraphs[last][to:], "\n")
	b.paragraphs = slices.Replace(b.paragraphs, first, last+1, added...)
	b.starts = b.starts[:first+1]
	for i := first; i < len(b.paragraphs)-1; i++ {
		b.starts = append(b.starts, b.starts[i]+len(b.paragraphs[i])+1)
	}
	b.anchor, b.caret = anchor, caret
	b.spliced(Splice{Change: c, First: first, Removed: last + 1 - first, Added: len(added)})
}

// Clean returns text as a buffer would hold it.
func Clean(text string) string {
	text = strings.ToValidUTF8(text, "\uFFFD")
	return strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
}
