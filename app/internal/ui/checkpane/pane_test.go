package checkpane

import (
	"io"
	"log"
	"slices"
	"strings"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"eisaku/app/internal/store"
	"eisaku/app/internal/ui/editor"
	"eisaku/app/internal/ui/shell/shelltest"
	"eisaku/engine/check"
	"eisaku/resources/wording"
)

func TestSampleIsShownAtTheFirstStartOnly(t *testing.T) {
	screen := shelltest.New(t)
	first, second := newPane(screen.Host, &fakeEngine{}), newPane(screen.Host, &fakeEngine{})
	if first.editor.Text() != sample || first.Unsaved() || second.editor.Len() != 0 {
		t.Errorf("first %q, second %q", first.editor.Text(), second.editor.Text())
	}
}

func TestTypeAcceptAndUndo(t *testing.T) {
	f := showing(t, "")
	f.expectShown("Write some English")
	test.Type(f.pane.editor, "猫。 I saw fox.")
	f.Settle()
	f.expectMarked("fox")
	f.expectShown("Article", "fox  →  a fox", "The reason.", "saw _", "1,234  suggested", "2  yours", "as countable",
		"We saw a deer. [Stories]")

	f.Tap("Accept")
	f.expectText("猫。 I saw a fox.")
	f.expectShown("Nothing found")
	f.pane.editor.Undo()
	f.Settle()
	f.Tap("the fox")
	f.expectText("猫。 I saw the fox.")
}

func TestFixLandsRightBeforeTheNextCheck(t *testing.T) {
	f := showing(t, "Hello.\nI saw fox.")
	f.pane.editor.Replace(0, 0, "Well, 猫.\n")
	f.pane.acceptOrReveal()
	f.expectText("Well, 猫.\nHello.\nI saw a fox.")
}

func TestEditingTheWordsDropsTheirFindingAtOnce(t *testing.T) {
	f := showing(t, "I saw fox")
	f.pane.editor.Replace(9, 9, "es")
	f.expectMarked()
	f.pane.acceptOrReveal()
	f.expectText("I saw foxes")
}

func TestKeyboardAndCaretChooseTheCard(t *testing.T) {
	f := showing(t, "I saw fox.\nWe recieve it. A mansion.")
	f.command("Next Finding")
	f.expectShown("Finding 2 of 3")
	f.command("Previous Finding")
	f.command("Previous Finding")
	f.expectShown("Finding 3 of 3", "Advice")
	f.pane.editor.Select(13, 13)
	f.pane.editor.TypedKey(&fyne.KeyEvent{Name: fyne.KeyRight})
	f.command("Accept")
	f.expectText("I saw fox.\nWe receive it. A mansion.")
	f.expectShown("Finding 2 of 2")
}

func TestAcceptAllIsOneStepAndLeavesAdvice(t *testing.T) {
	const text = "I saw fox.\nA mansion to 守る. We recieve it."
	f := showing(t, text)
	f.command("Accept All")
	f.expectText("I saw a fox.\nA mansion to 守る. We receive it.")
	f.pane.editor.Undo()
	f.expectText(text)
}

func TestIgnoreRemembersContext(t *testing.T) {
	f := showing(t, "I saw fox there. You saw fox here.")
	f.Tap("Ignore")
	f.pane.editor.Replace(0, 0, "A new first line.\nAnd more. ")
	f.Settle()
	if marks := f.pane.editor.Marks(); len(marks) != 1 || f.pane.editor.Slice(marks[0].End, marks[0].End+5) != " here" {
		t.Errorf("marks = %v", marks)
	}
	f.command("Restore Ignored Findings")
	f.expectMarked("fox", "fox")
}

func TestIgnoringTheLastFindingOffersTheWayBack(t *testing.T) {
	f := showing(t, "I saw fox.")
	f.Tap("Ignore")
	f.Tap("Restore ignored findings")
	f.expectMarked("fox")
}

func TestAnIgnoredFindingDoesNotFade(t *testing.T) {
	f := showing(t, "We recieve it. Now I like dog very much.")
	f.command("Next Finding")
	f.Tap("Ignore")
	f.Tap("Accept")
	f.expectMarked()
	f.Tap("Restore ignored findings")
	f.expectMarked("like dog")
}

func TestARewrittenFindingIsNotOfferedForRestoring(t *testing.T) {
	f := showing(t, "I saw fox.")
	f.Tap("Ignore")
	f.pane.editor.Replace(len("I saw "), len("I saw fox"), "it")
	f.Settle()
	f.expectShown("Nothing found")
}

func TestTheSampleSaysThatItIsOne(t *testing.T) {
	f := showing(t, sample)
	f.expectShown("A sample (press New")
	f.pane.editor.Replace(0, 0, "Hi. ")
	f.Settle()
	f.expectShown("Untitled")
}

func TestUndoOpensTheCardOfTheFixUndone(t *testing.T) {
	f := showing(t, "I saw fox. We recieve it. A mansion.")
	f.Tap("Accept")
	f.Tap("Accept")
	f.Tap("Undo")
	f.Tap("Undo")
	f.expectShown("Finding 1 of 3")
}

func TestAShownFindingDoesNotFade(t *testing.T) {
	f := showing(t, "Hello.\nWe recieve it. I like dog")
	f.Tap("Accept")
	f.expectMarked("like dog")
	test.Type(f.pane.editor, ".") // an edit that touches it gets a new judgement
	f.Settle()
	f.expectMarked()

	f = showing(t, "We recieve it. I like dog for food.")
	f.pane.editor.Replace(len("We recieve it. I like dog "), f.pane.editor.Len(), "meat.")
	f.Settle()
	f.expectMarked("recieve")
}

func TestALowerSensitivityKeepsNothing(t *testing.T) {
	f := showing(t, "I like dog.")
	f.Tap("Thorough")
	f.expectMarked("like dog")
	f.Tap("Balanced")
	f.expectMarked()
}

func TestAHalfTypedWordIsGivenLonger(t *testing.T) {
	for typed, want := range map[string]time.Duration{"t": wordPause, " ": typingPause, ".": typingPause, "pasted": typingPause, "": typingPause} {
		if got := pauseAfter(editor.Change{Text: typed}); got != want {
			t.Errorf("%q waits %v", typed, got)
		}
	}
}

func TestCopyAll(t *testing.T) {
	f := showing(t, "One.\nTwo.")
	f.Tap("Copy all")
	if got := fyne.CurrentApp().Clipboard().Content(); got != "One.\nTwo." {
		t.Errorf("copied %q", got)
	}
}

func TestMendJoinsLines(t *testing.T) {
	const wrapped = "The first thing that we noticed when we came into the old\nhouse by the river was the smell of wood and the sound of\nwater under the floor."
	f := showing(t, wrapped)
	f.command("Mend Line Breaks")
	f.expectText(strings.ReplaceAll(wrapped, "\n", " "))
}

func TestHintModeHoldsBackTheAnswer(t *testing.T) {
	f := showing(t, "I saw fox. We recieve it.")
	f.command("Hint Mode")
	f.command("Accept All")
	f.expectShown("The hint.", "Article", "Spelling")
	for _, answer := range []string{"a fox", "receive", "The reason."} {
		if strings.Contains(f.Text(), answer) {
			t.Errorf("%q shows", answer)
		}
	}
	f.Tap("Show the answer")
	f.expectShown("a fox", "The reason.")
	f.expectText("I saw fox. We recieve it.")
}

func TestOptionsReachTheChecker(t *testing.T) {
	f := showing(t, "First.\nWe recieve it.")
	f.Tap("Thorough")
	f.command("Use the Paper's Method")
	if o := f.engine.options; o.Sensitivity != check.Thorough || !o.Paper || o.Before != "First.\n" {
		t.Errorf("options = %+v", o)
	}
	f.Tap("Add to word list")
	f.expectMarked()
	if words, _ := store.Words(f.Dir); !slices.Equal(words, []string{"recieve"}) {
		t.Errorf("saved %q", words)
	}
}

func TestWordListDialogRemovesAWord(t *testing.T) {
	f := showing(t, "We recieve it.")
	f.Tap("Add to word list")
	f.command("Word List…")
	list := f.Window().Canvas().Focused()
	list.(fyne.Shortcutable).TypedShortcut(&fyne.ShortcutSelectAll{})
	test.Type(list, "mochi")
	f.Tap("Save")
	f.expectMarked("recieve")
	if words, _ := store.Words(f.Dir); !slices.Equal(words, []string{"mochi"}) {
		t.Errorf("saved %q", words)
	}
}

func TestOnlyChangedParagraphsAreCheckedAgain(t *testing.T) {
	long := strings.Repeat("Some words. ", 200)
	f := showing(t, "I saw fox. "+long+"\nTwo. "+long+"\nThree. "+long)
	f.engine.checked = nil
	f.pane.editor.Replace(0, 0, "Well. ")
	f.Settle()
	if len(f.engine.checked) != 1 || !strings.HasPrefix(f.engine.checked[0], "Well.") {
		t.Errorf("checked %.20q", f.engine.checked)
	}
}

func TestLongTextIsCheckedInPasses(t *testing.T) {
	next := pass{engine: &fakeEngine{}, paragraphs: []string{"I saw fox.", "We recieve it.", "A mansion."}}
	for want := 1; want <= 3; want++ {
		out, err := next.run(t.Context())
		if err != nil || len(out.items) != want || out.summary.pending != (want < 3) {
			t.Fatalf("pass %d: %+v, %v", want, out.summary, err)
		}
		next.memory, next.earlier = out.memory, out.items
	}
	next.memory = memory{}
	if out, _ := next.run(t.Context()); len(out.items) != 3 {
		t.Errorf("a fresh pass kept %d findings", len(out.items))
	}
}

func TestThousandsOfFindingsMakeFewWidgets(t *testing.T) {
	f := showing(t, strings.Repeat(strings.Repeat("I saw fox. ", 10)+"\n", 500))
	f.command("Previous Finding")
	f.expectShown("Finding 5,000 of 5,000")
	if rows := len(f.pane.side.list.rows); rows == 0 || rows > 30 || f.engine.evidence > 3 {
		t.Errorf("%d rows, evidence fetched %d times", rows, f.engine.evidence)
	}
}

func TestPanicShowsAnErrorAndKeepsTheText(t *testing.T) {
	defer log.SetOutput(log.Writer())
	log.SetOutput(io.Discard)
	f := showing(t, "BOOM I saw fox.")
	f.expectShown("The check failed", "Your text is untouched")
	f.pane.editor.Replace(0, 5, "")
	f.Settle()
	f.expectShown("a fox")
}

func TestChangeOfLanguageKeepsTheWork(t *testing.T) {
	f := showing(t, "")
	test.Type(f.pane.editor, "I saw fox.")
	f.Language = wording.Japanese
	f.Show(f.pane)
	f.Settle()
	f.expectShown("冠詞", "理由です。")
	f.pane.editor.Undo()
	f.expectText("I saw ")
}

func TestReceivedTextNeverReplacesTheUsersOwn(t *testing.T) {
	f := showing(t, sample)
	f.pane.Receive("One.")
	f.pane.Receive("Two.")
	f.expectText("One.\n\nTwo.")
}

// BenchmarkKeystroke types and deletes in the middle of a long text with a
// finding every 20 words: all our work but the painting.
func BenchmarkKeystroke(b *testing.B) {
	sentence := "When we walked home through the quiet park last night I saw fox near the old gate by the river. "
	for _, c := range []struct{ name, text string }{
		{"20000 words", strings.Repeat(strings.Repeat(sentence, 5)+"\n", 200)},
		{"20000 words in one paragraph", strings.Repeat(sentence, 1000)},
		{"1000000 words", strings.Repeat(strings.Repeat(sentence, 5)+"\n", 10_000)},
	} {
		b.Run(c.name, func(b *testing.B) {
			f := showing(b, c.text)
			f.pane.editor.Select(len(c.text)/2, len(c.text)/2)
			for keys := 0; b.Loop(); keys++ {
				if keys%200 < 100 {
					f.pane.editor.TypedRune(rune("quick brown foxes "[keys%18]))
				} else {
					f.pane.editor.TypedKey(&fyne.KeyEvent{Name: fyne.KeyBackspace})
				}
				f.pane.checking.Cancel() // the next key comes before the pause ends
				f.Step()
			}
		})
	}
}

func TestTheWordListIsOfferedOnlyWhereItEndsTheFinding(t *testing.T) {
	f := fixture{Screen: shelltest.New(t), t: t}
	f.pane = newPane(f.Host, hostEngine{f.Host})
	f.Show(f.pane)
	f.pane.load("We play tennis everyday. I like the festval.", "")
	f.Settle()
	if f.expectMarked("everyday", "festval"); strings.Contains(f.Text(), "Add to word list") {
		t.Errorf("it is offered for everyday:\n%s", f.Text())
	}
	f.command("Next Finding")
	f.Tap("Add to word list")
	f.expectMarked("everyday")
}
