package editor

import (
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"

	"eisaku/app/internal/ui/shell/shelltest"
)

func shown(t *testing.T, text string) (*Editor, *shelltest.Screen) {
	screen := shelltest.New(t)
	e := New(screen.Host)
	screen.Window().SetContent(e)
	screen.Window().Resize(fyne.NewSize(400, 200))
	e.SetText(text)
	screen.Host.Focus(e)
	return e, screen
}

func press(e *Editor, keys ...fyne.KeyName) {
	for _, key := range keys {
		e.TypedKey(&fyne.KeyEvent{Name: key})
	}
}

func click(e *Editor, at fyne.Position) {
	e.page.MouseDown(&desktop.MouseEvent{PointEvent: fyne.PointEvent{Position: at}, Button: desktop.MouseButtonPrimary})
}

func expect(t *testing.T, got, want string) {
	t.Helper()
	if got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestKeysSelectCutAndPaste(t *testing.T) {
	e, _ := shown(t, "")
	clipboard := test.NewClipboard()
	test.Type(e, "I like 猫x")
	press(e, fyne.KeyBackspace, fyne.KeyReturn, fyne.KeyUp, fyne.KeyEnd)
	e.plainKey(fyne.KeyLeft, true)
	e.plainKey(fyne.KeyLeft, true)
	e.TypedShortcut(&fyne.ShortcutCut{Clipboard: clipboard})
	press(e, fyne.KeyDown)
	e.TypedShortcut(&fyne.ShortcutPaste{Clipboard: clipboard})
	expect(t, e.Text(), "I like\n 猫")

	e.Undo()
	e.Undo()
	expect(t, e.SelectedText(), " 猫")
	e.TypedShortcut(&desktop.CustomShortcut{KeyName: fyne.KeyZ, Modifier: fyne.KeyModifierShortcutDefault | fyne.KeyModifierShift})
	expect(t, e.Text(), "I like\n")
}

func TestEveryCaretPlaceCanBeClicked(t *testing.T) {
	e, _ := shown(t, "A long first sentence wraps, そして日本語の文も次の行へ続いていきます。\tAVAWAY")
	if e.rows.count() < 2 {
		t.Fatal("the text did not wrap")
	}
	clicked := -1
	e.OnCaret = func(offset int) { clicked = offset }
	for offset := range e.Text() {
		e.Select(offset, offset)
		at := e.caretPosition().AddXY(0, 4)
		e.Select(0, 0)
		if click(e, at); clicked != offset {
			t.Errorf("a click at the caret of %d gave %d", offset, clicked)
		}
	}
}

func TestMouseSelects(t *testing.T) {
	e, _ := shown(t, "one two three\nfour")
	e.Select(5, 5)
	click(e, e.caretPosition())
	e.page.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: fyne.NewPos(390, 190)}})
	expect(t, e.SelectedText(), "wo three\nfour")
}

func TestEndStaysOnAWrappedRow(t *testing.T) {
	e, _ := shown(t, strings.Repeat("あ", 60))
	press(e, fyne.KeyEnd, fyne.KeyEnd)
	if e.caretRow() != 0 || e.buffer.Caret() != e.rows.at(1).start {
		t.Errorf("the caret is at %d in row %d", e.buffer.Caret(), e.caretRow())
	}
}

func TestMarksFollowEdits(t *testing.T) {
	e, _ := shown(t, "one two three")
	e.SetMarks([]Mark{{Start: 8, End: 13}, {Start: 0, End: 3}, {Start: 4, End: 7}})
	e.Replace(5, 6, "猫")
	if want := []Mark{{Start: 0, End: 3}, {Start: 10, End: 15}}; !slices.Equal(e.Marks(), want) {
		t.Errorf("marks = %v", e.Marks())
	}
}

func TestPasteIsMendedAsItsOwnStep(t *testing.T) {
	const pasted = "The ﬁrst thing that we noticed when we came into the old\nhouse by the river was the smell of wood and the sound of\nwater under the floor."
	e, screen := shown(t, "")
	e.Paste(pasted)
	expect(t, e.Text(), strings.NewReplacer("\n", " ", "ﬁ", "fi").Replace(pasted))
	if screen.Status.JA == "" {
		t.Error("the user was not told")
	}
	e.Undo()
	expect(t, e.Text(), pasted)
}

func TestTooLongAPasteIsRefused(t *testing.T) {
	e, screen := shown(t, "my own words ")
	e.Paste(strings.Repeat("a ", 999_999))
	if e.Text() != "my own words " || len(screen.Errors) != 1 {
		t.Errorf("%d bytes, errors %v", e.Len(), screen.Errors)
	}
}

func TestOddTextsDrawOnlyTheView(t *testing.T) {
	e, _ := shown(t, "")
	for _, text := range []string{
		"😀👨‍👩‍👧\x00\xff\u202e", strings.Repeat("x", 1<<20), strings.Repeat(" ", 1<<20), strings.Repeat("\n", 50_000), strings.Repeat("\u200b", 5000),
	} {
		e.SetText(text)
		e.Select(e.Len(), e.Len())
		test.Type(e, "!")
		press(e, fyne.KeyUp, fyne.KeyPageDown)
		if drawn := len(test.WidgetRenderer(e.page).Objects()); drawn == 0 || drawn > 12 || !strings.HasSuffix(e.Text(), "!") {
			t.Errorf("%.10q: %d objects", text, drawn)
		}
	}
}

func TestChordsFollowEachSystem(t *testing.T) {
	const control, option, command = fyne.KeyModifierControl, fyne.KeyModifierAlt, fyne.KeyModifierSuper
	e, _ := shown(t, "")
	for _, c := range []struct {
		mac bool
		chord
		before, after string // | is the caret
	}{
		{false, chord{control, fyne.KeyRight}, "o|ne two", "one |two"},
		{false, chord{control, fyne.KeyRight}, "o|ne\n\ntwo", "one|\n\ntwo"},
		{false, chord{control, fyne.KeyDelete}, "one |two three", "one |three"},
		{false, chord{control, fyne.KeyBackspace}, "one two |three", "one |three"},
		{false, chord{control, fyne.KeyDown}, "o|ne\ntwo", "one\n|two"},
		{false, chord{control, fyne.KeyUp}, "one\n|two", "|one\ntwo"},
		{false, chord{option, fyne.KeyRight}, "o|ne two", "o|ne two"},
		{true, chord{option, fyne.KeyRight}, "o|ne two", "one| two"},
		{true, chord{option, fyne.KeyDown}, "one|\ntwo", "one\ntwo|"},
		{true, chord{control, fyne.KeyA}, "one\ntw|o", "one\n|two"},
		{true, chord{command, fyne.KeyUp}, "one\ntw|o", "|one\ntwo"},
		{true, chord{command, fyne.KeyBackspace}, "one\ntwo th|ree", "one\n|ree"},
	} {
		e.macKeys = c.mac
		e.SetText(strings.Replace(c.before, "|", "", 1))
		e.moveTo(strings.Index(c.before, "|"), false)
		e.TypedShortcut(&desktop.CustomShortcut{KeyName: c.key, Modifier: c.modifier})
		e.TypedRune('|')
		expect(t, e.Text(), c.after)
	}
}

func TestPageDownKeepsTheCaretsPlaceInTheView(t *testing.T) {
	e, _ := shown(t, strings.Repeat("line\n", 50))
	press(e, fyne.KeyPageDown)
	if inView := e.caretPosition().Y - e.scroll.Offset.Y; e.caretRow() == 0 || inView != marginY {
		t.Errorf("row %d is %v from the top", e.caretRow(), inView)
	}
}

func TestARowNeverBeginsInAnotherFont(t *testing.T) {
	e, _ := shown(t, "😀 Hello")
	drawn := test.WidgetRenderer(e.page).Objects()[0].(*canvas.Text)
	lead, _, _ := strings.Cut(drawn.Text, "😀")
	if left := drawn.Position().X; lead == "" || left+e.rows.ruler.Width(lead[:1]) > 0 || left+e.rows.ruler.Width(lead) != marginX {
		t.Errorf("%q is drawn at %v", drawn.Text, left)
	}
}
