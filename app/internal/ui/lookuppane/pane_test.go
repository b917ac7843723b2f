package lookuppane

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"eisaku/app/internal/ui/shell/shelltest"
	"eisaku/engine/corpus/corpustest"
)

func open(t *testing.T, text string) (*shelltest.Screen, *pane) {
	s := shelltest.New(t)
	corpustest.SharePacks(s.Dir)
	p := New(s.Host).(*pane)
	s.Show(p)
	p.Receive(text)
	s.Settle()
	return s, p
}

func enter(s *shelltest.Screen, p *pane) {
	p.input.TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
	s.Settle()
}

func TestEnterReplacesEachSpanInTurn(t *testing.T) {
	s, p := open(t, "I ate a りんご and 宿題を忘れた.")
	enter(s, p)
	enter(s, p)
	if got := p.input.Text(); got != "I ate an apple and forgot my homework." || !strings.Contains(s.Text(), "no Japanese") {
		t.Errorf("%s\n%s", got, s.Text())
	}
	if p.input.Undo(); p.input.Text() != "I ate an apple and 宿題を忘れた." {
		t.Error(p.input.Text())
	}
}

func TestACandidateForAnOlderTextIsNotApplied(t *testing.T) {
	s, p := open(t, "I ate a りんご.")
	p.input.Replace(0, 1, "Somebody")
	if enter(s, p); p.input.Text() != "Somebody ate a りんご." {
		t.Error(p.input.Text())
	}
}

func TestReceivedTextCanBeUndoneInOneStep(t *testing.T) {
	s, p := open(t, "My draft.")
	p.Receive("Another text.")
	s.Settle()
	if p.input.Undo(); p.input.Text() != "My draft." {
		t.Error(p.input.Text())
	}
}

func TestTheWebIsSearchedOnlyOnRequest(t *testing.T) {
	s, _ := open(t, "in/on/at the morning")
	if len(s.Launched) > 0 {
		t.Fatal(s.Launched)
	}
	if s.Tap("Search the web"); len(s.Launched) != 1 || !strings.HasSuffix(s.Launched[0], "%22in+the+morning%22") {
		t.Error(s.Launched)
	}
}

func TestStarredPhrasesAreKeptAndExported(t *testing.T) {
	s, p := open(t, "Hello. I ate a ringo.")
	s.Tap("☆")
	s.Path = filepath.Join(t.TempDir(), "cards.txt")
	s.Tap("Phrasebook")
	s.Tap("Export for Anki…")
	if cards, err := os.ReadFile(s.Path); err != nil || !strings.HasSuffix(string(cards), "\t\"apple — I ate an apple.\"\n") {
		t.Errorf("%s, %v", cards, err)
	}
	s.Tap("★")
	if p.book.reload(); len(p.book.entries) > 0 || len(s.Errors) > 0 {
		t.Error(p.book.entries, s.Errors)
	}
}

func TestACardHasNoHalfTranslatedSentence(t *testing.T) {
	s, p := open(t, "I ate a りんご and 宿題を忘れた.")
	p.star(0)
	if s.Settle(); len(p.book.entries) != 1 || p.book.entries[0] != (entry{Japanese: "りんご", English: "apple"}) {
		t.Error(p.book.entries)
	}
}

func TestTheChosenRowIsScrolledIntoView(t *testing.T) {
	s, p := open(t, "depend _")
	p.choose(-1)
	s.Settle()
	top := p.chosenRow.Position().Y - p.list.Offset.Y
	if p.list.Offset.Y == 0 || top < 0 || top+p.chosenRow.Size().Height > p.list.Size().Height+1 {
		t.Errorf("the row is at %v of %v", top, p.list.Size().Height)
	}
}

func TestAStoredPhrasebookOpens(t *testing.T) {
	book, cards := phrasebook{path: "testdata/phrasebook-1.json"}, &strings.Builder{}
	book.reload()
	want := "#separator:tab\n#html:false\n\"窓を開ける\"\t\"open the window — Please open the window.\"\n\"#傘\"\t\"an \"\"umbrella\"\"\"\n"
	if err := writeAnki(cards, book.entries); err != nil || book.unread != nil || cards.String() != want {
		t.Errorf("%v, %v\n%s", err, book.unread, cards)
	}
}

func TestAnUnreadablePhrasebookIsNotOverwritten(t *testing.T) {
	for _, content := range []string{`{"format":"eisaku-phrasebook","version":2}`, `{"format":"eisaku-phr`} {
		book := phrasebook{path: filepath.Join(t.TempDir(), "phrasebook.json")}
		if err := os.WriteFile(book.path, []byte(content), 0o644); err != nil {
			t.Fatal(err)
		}
		err := book.set(entry{Japanese: "猫", English: "cat"}, true)
		if kept, _ := os.ReadFile(book.path); err == nil || string(kept) != content {
			t.Errorf("%v, %s", err, kept)
		}
	}
}
