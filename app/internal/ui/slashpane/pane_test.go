package slashpane

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"eisaku/app/internal/ui/shell"
	"eisaku/app/internal/ui/shell/shelltest"
	"eisaku/engine/slash"
	"eisaku/resources/wording"
)

const passage = "Ice\nWhen the glacier melted, the villagers moved to the coast."

func pasted(t *testing.T) (*shelltest.Screen, *pane) {
	t.Helper()
	s := shelltest.New(t)
	p := New(s.Host).(*pane)
	s.Show(p)
	p.editor.Paste(passage)
	s.Settle()
	if p.view != runningView || p.lesson.Title != "Ice" {
		t.Fatalf("after a paste: view %d, title %q, errors %v", p.view, p.lesson.Title, s.Errors)
	}
	return s, p
}

func clickAfter(p *pane, word string) {
	at := p.board.spots[slices.IndexFunc(p.board.words, func(w slash.Word) bool { return w.Text == word })]
	test.TapAt(p.board, fyne.NewPos(at.gapMiddle(), at.Y+5))
}

func wantSlashed(t *testing.T, p *pane, part string) {
	t.Helper()
	if got := p.lesson.Slashed(); !strings.Contains(got, part) {
		t.Errorf("no %q in %q", part, got)
	}
}

func TestClicksSurviveLevelsAndEditsAndCanBeUndone(t *testing.T) {
	s, p := pasted(t)
	clickAfter(p, "When")
	clickAfter(p, "melted,")
	s.Tap("Undo")
	wantSlashed(t, p, "melted, / the")
	s.Tap("Redo")
	s.Tap("Advanced")
	s.Tap("Text")
	p.editor.Replace(p.editor.Len(), p.editor.Len(), " They stayed.")
	s.Tap("Divide")
	wantSlashed(t, p, "When / the glacier melted, the villagers moved to the coast. They stayed.")
	s.Language = wording.Japanese
	s.Show(p)
	if shown := s.Text(); !strings.Contains(shown, "villagers") || !strings.Contains(shown, "氷河") || !strings.Contains(shown, "上級") {
		t.Errorf("after a change of language:\n%s", shown)
	}
}

func TestTheKeyboardMovesAndTogglesAndShowsReasons(t *testing.T) {
	s, p := pasted(t)
	p.board.TypedKey(&fyne.KeyEvent{Name: fyne.KeySpace})
	p.board.TypedRune(' ')
	wantSlashed(t, p, "When / the")
	for range 3 {
		p.board.TypedKey(&fyne.KeyEvent{Name: fyne.KeyRight})
	}
	if !strings.Contains(s.Text(), "After punctuation") {
		t.Errorf("no reason in:\n%s", s.Text())
	}
	p.board.TypedShortcut(&fyne.ShortcutUndo{})
	wantSlashed(t, p, "When the")
}

func TestJapaneseIsTypedAndPastedIntoCells(t *testing.T) {
	s, p := pasted(t)
	s.Tap("Columns")
	test.TapAt(p.board, fyne.NewPos(p.board.divide+20, p.board.rows[0].top+5))
	test.Type(p.board.cell, "氷河が解けると")
	p.board.cell.TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
	clipboard := test.NewClipboard()
	clipboard.SetContent("村人は\n海岸へ")
	p.board.cell.TypedShortcut(&fyne.ShortcutPaste{Clipboard: clipboard})
	for _, want := range []string{"氷河が解けると", "村人は", "海岸へ"} {
		if !strings.Contains(s.Text(), want) {
			t.Errorf("no %q in:\n%s", want, s.Text())
		}
	}
	s.Tap("Undo")
	s.Tap("Undo")
	if got := p.lesson.Chunks()[0].Japanese; got != "" {
		t.Errorf("after two undos: %q", got)
	}
}

func TestTheReaderKeepsItsPaceToTheEnd(t *testing.T) {
	s, p := pasted(t)
	s.Tap("Reader")
	if got := p.reader.timeFor(p.reader.chunks[0]); got != 2*time.Second {
		t.Errorf("%q at 120 words a minute takes %v", p.reader.chunks[0].Text, got)
	}
	s.Tap("Play")
	if p.reader.playing || !strings.HasSuffix(p.reader.chunk.String(), "coast.") {
		t.Errorf("stopped at %q", p.reader.chunk.String())
	}
}

func TestSavingLearnsAndTheLessonOpensAgain(t *testing.T) {
	s, p := pasted(t)
	clickAfter(p, "When")
	p.words.add("moved")
	want := p.lesson
	if s.Tap("Save"); !p.Unsaved() {
		t.Fatal("a cancelled save counted")
	}
	s.Path = filepath.Join(t.TempDir(), "a.eisaku")
	if s.Tap("Save"); p.Unsaved() || p.divider.Style.Sentences() != 1 {
		t.Fatalf("unsaved %v, learnt %d, errors %v", p.Unsaved(), p.divider.Style.Sentences(), s.Errors)
	}
	p.Receive("Something else.")
	s.Settle()
	p.Open([]string{s.Path})
	if s.Settle(); !p.lesson.Equal(want) || p.Unsaved() || s.Questions != 1 {
		t.Errorf("opened %q after %d questions", p.lesson.Slashed(), s.Questions)
	}
	p.resetStyle()
	if s.Settle(); p.divider.Style.Sentences() != 0 {
		t.Error("the style was not forgotten")
	}
}

func TestADraftBringsBackUndividedText(t *testing.T) {
	s, p := pasted(t)
	clickAfter(p, "When")
	s.Tap("Text")
	p.editor.Replace(p.editor.Len(), p.editor.Len(), " More")
	restored := New(s.Host).(*pane)
	s.Show(restored)
	restored.Restore(p.Draft())
	s.Tap("Divide")
	wantSlashed(t, restored, "When / the")
	if wantSlashed(t, restored, "More"); !restored.Unsaved() {
		t.Error("a draft counts as saved")
	}
}

func TestAHandoutIsSavedAndOpened(t *testing.T) {
	s, _ := pasted(t)
	s.Settings["slash.handout.kind"], s.Settings["slash.handout.ending"] = "articles", ".html"
	s.Path = filepath.Join(t.TempDir(), "a.html")
	s.Tap("Handout…")
	s.Tap("Save and open…")
	page, err := os.ReadFile(s.Path)
	if !strings.Contains(string(page), "(<b>the</b>)") || !slices.Equal(s.Launched, []string{s.Path}) {
		t.Errorf("launched %q, errors %v, %v", s.Launched, err, s.Errors)
	}
}

func run(t *testing.T, s *shelltest.Screen, p *pane, label string) {
	t.Helper()
	commands := p.Commands()
	commands[slices.IndexFunc(commands, func(c shell.Command) bool { return c.Label.EN == label })].Run()
	s.Settle()
}

func TestTheWordListIsWorkedByKeys(t *testing.T) {
	s, p := pasted(t)
	p.board.moveTo(3)
	run(t, s, p, "List the Word Before the Cursor")
	run(t, s, p, "Go to the Word List or Back")
	focused := s.Window().Canvas().Focused
	focused().TypedKey(&fyne.KeyEvent{Name: fyne.KeyDown})
	focused().TypedRune('！')
	focused().TypedKey(&fyne.KeyEvent{Name: fyne.KeyEscape})
	if entry := p.lesson.Entries()[1]; entry.Base != "melt" || entry.Meaning != "溶ける！" || focused() != p.board {
		t.Errorf("entry %v, focus on %T", entry, focused())
	}
}

func TestAStyleIsImportedAndSwitched(t *testing.T) {
	s, p := pasted(t)
	p.Receive("He loves the color of leaves.")
	s.Settle()
	s.Path = filepath.Join(t.TempDir(), "old.txt")
	slashed := "I like the smell / of tea. We saw the top / of Fuji. She knows the name / of it. Draw a map / of town. We need a photo / of you."
	if err := os.WriteFile(s.Path, []byte(slashed), 0o644); err != nil {
		t.Fatal(err)
	}
	run(t, s, p, "Learn and Use My Style")
	run(t, s, p, "Learn a Style from a File…")
	wantSlashed(t, p, "color / of")
	run(t, s, p, "Learn and Use My Style")
	wantSlashed(t, p, "color of")
}

func TestTheHandoutDialogNamesAWordWithNoMeaning(t *testing.T) {
	s, p := pasted(t)
	p.words.add("zzyzx")
	s.Settings[glossarySetting] = "true"
	if s.Tap("Handout…"); !strings.Contains(s.Text(), "such as zzyzx") {
		t.Errorf("no warning in:\n%s", s.Text())
	}
}

func TestTheHandoutDialogSaysHowToGetAnswers(t *testing.T) {
	s, _ := pasted(t)
	if s.Tap("Handout…"); !strings.Contains(s.Text(), "For a sheet with answers") {
		t.Errorf("no advice in:\n%s", s.Text())
	}
}
