package slash

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"eisaku/engine/safefile"
)

// toggled changes the gap after the first occurrence of a word.
func toggled(t *testing.T, lesson Lesson, after string) Lesson {
	t.Helper()
	lesson, ok := lesson.Toggle(slices.IndexFunc(lesson.Words(), func(w Word) bool { return w.Text == after }))
	if !ok {
		t.Fatalf("cannot toggle after %q", after)
	}
	return lesson
}

func TestChangesSurviveLevelsAndEdits(t *testing.T) {
	original := fresh(t, Intermediate, passage)
	lesson := toggled(t, toggled(t, original, "links"), "comes,")
	if strings.Contains(original.Slashed(), "links /") || !toggled(t, toggled(t, lesson, "links"), "comes,").Equal(original) {
		t.Fatal("toggling changed the earlier lesson, or twice is not the same as never")
	}
	edits := strings.NewReplacer("The ferry", "Listen. The small ferry", "the two", "both", "fruit", "bread")
	for _, lesson := range []Lesson{lesson, revised(t, Divider{}, lesson, edits.Replace(passage))} {
		for _, lesson.Level = range Levels() {
			if got := lesson.Slashed(); !strings.Contains(got, "links / ") || !strings.Contains(got, "comes, the") {
				t.Errorf("%s: %q", lesson.Level, got)
			}
		}
	}
	if other := revised(t, Divider{}, lesson, "The page links nothing. Night comes, I sleep."); slices.ContainsFunc(other.Words(), func(w Word) bool { return w.Changed }) {
		t.Errorf("changes strayed into another text: %q", other.Slashed())
	}
}

func TestAnUntouchedSentenceKeepsItsSlashes(t *testing.T) {
	lesson := revised(t, Divider{Paper: true}, Lesson{}, passage)
	if got := revised(t, Divider{}, lesson, passage+" Yes.").Slashed(); got != lesson.Slashed()+" Yes." {
		t.Errorf("%q, from %q", got, lesson.Slashed())
	}
}

func TestSentenceEndsToggleOnlyWhenShown(t *testing.T) {
	lesson := fresh(t, Advanced, "Go. Now.\nStop.")
	if _, ok := lesson.Toggle(0); ok {
		t.Error("a hidden end was removed")
	}
	lesson.EndMarks = true
	if _, ok := lesson.Toggle(1); ok || toggled(t, lesson, "Go.").Slashed() != "Go. Now. //\nStop. //" {
		t.Errorf("paragraph's end toggled: %v; %q", ok, toggled(t, lesson, "Go.").Slashed())
	}
}

func japaneseOf(lesson Lesson) string {
	var cells []string
	for _, chunk := range lesson.Chunks() {
		cells = append(cells, chunk.Japanese)
	}
	return strings.Join(cells, "|")
}

func TestJapaneseFollowsItsChunk(t *testing.T) {
	lesson := fresh(t, Advanced, "Ken bought a scarf / for his aunt / yesterday.").WithJapanese(0, SplitJapanese("ケンは買った / おばに\r\n昨日\n余り\n")...)
	for _, c := range []struct {
		lesson Lesson
		want   string
	}{
		{lesson, "ケンは買った|おばに|昨日 余り"},
		{toggled(t, lesson, "scarf"), "ケンは買った おばに|昨日 余り"},
		{toggled(t, toggled(t, lesson, "scarf"), "scarf"), "ケンは買った|おばに|昨日 余り"},
		{revised(t, Divider{}, lesson, "Kenji bought a scarf for his aunt today."), "ケンは買った|おばに|昨日 余り"},
		{revised(t, Divider{}, lesson, "Ken bought a scarf yesterday."), "ケンは買った|昨日 余り"},
	} {
		if got := japaneseOf(c.lesson); got != c.want {
			t.Errorf("%q: %q, want %q", c.lesson.Slashed(), got, c.want)
		}
	}
}

func basesOf(lesson Lesson) (bases []string) {
	for _, entry := range lesson.Entries() {
		bases = append(bases, entry.Base)
	}
	return bases
}

func TestTheWordListSuitsTheLevelAndKeepsEdits(t *testing.T) {
	const text = "Tanaka said that 300 glaciers were shrinking. The glaciers reflect a lot of light."
	lesson := fresh(t, Beginner, text)
	easy := basesOf(lesson)
	lesson.Level = Advanced
	if !slices.Equal(easy, []string{"glacier", "shrink", "reflect"}) || slices.Contains(basesOf(lesson), "reflect") || lesson.Entries()[0].Meaning != "氷河" {
		t.Fatalf("beginner %q, advanced %v", easy, lesson.Entries())
	}
	lesson, err := lesson.WithEntry(Entry{Key: "glacier", Base: "glacier", Meaning: "氷の川"}).WithoutEntry("shrink").WithWord("said")
	if err != nil {
		t.Fatal(err)
	}
	lesson = revised(t, Divider{}, lesson, text+" Good.")
	if !slices.Equal(basesOf(lesson), []string{"say", "glacier"}) || lesson.Entries()[1].Meaning != "氷の川" || !lesson.Words()[1].Hard {
		t.Errorf("entries %v", lesson.Entries())
	}
}

func TestAPhraseIsOneEntryAndAllItsWordsAreMarked(t *testing.T) {
	lesson, err := fresh(t, Intermediate, "We put up with it.").WithWord("Look after")
	if err != nil {
		t.Fatal(err)
	}
	var hard []string
	for _, w := range lesson.Words() {
		if w.Hard {
			hard = append(hard, w.Text)
		}
	}
	entries := lesson.Entries()
	if strings.Join(hard, " ") != "put up with" || len(entries) != 2 || entries[0].Part.JA != "熟" || entries[1].Meaning != "〜の世話をする" {
		t.Errorf("marked %q, entries %v", hard, entries)
	}
}

func TestALessonOpensUnchanged(t *testing.T) {
	lesson := toggled(t, fresh(t, Beginner, passage+"\n<b>&\"</b> 日本語"), "links").WithJapanese(1, "つなぐ").WithoutEntry("pier")
	lesson.Title, lesson.EndMarks = "船", true
	path := filepath.Join(t.TempDir(), "a"+Ending)
	if err := lesson.Save(path); err != nil {
		t.Fatal(err)
	}
	if opened, err := OpenLesson(path); err != nil || !opened.Equal(lesson) || !slices.Equal(opened.Words(), lesson.Words()) || opened.Equal(lesson.WithoutChanges()) {
		t.Errorf("%q, %v", opened.Slashed(), err)
	}
}

func TestAVersion1LessonOpens(t *testing.T) {
	lesson, err := OpenLesson("testdata/version1.eisaku")
	if err != nil {
		t.Fatal(err)
	}
	if lesson.Slashed() != "At dawn the glacier / groaned / like a ship. //" || japaneseOf(lesson) != "夜明けに氷河は||" || !slices.Equal(basesOf(lesson), []string{"glacier"}) {
		t.Errorf("%q, %q, %q", lesson.Slashed(), japaneseOf(lesson), basesOf(lesson))
	}
}

func TestBadLessonsAreRefused(t *testing.T) {
	good, err := os.ReadFile("testdata/version1.eisaku")
	if err != nil {
		t.Fatal(err)
	}
	path := filepath.Join(t.TempDir(), "a"+Ending)
	for _, c := range []struct {
		from, to string
		want     error
	}{
		{`"word": 3`, `"word": 30`, safefile.ErrDamaged}, {`a ship.`, `a big ship.`, safefile.ErrDamaged},
		{`"intermediate"`, `"hard"`, safefile.ErrDamaged}, {`"version": 1`, `"version": 2`, safefile.ErrNewer},
	} {
		if err := os.WriteFile(path, bytes.Replace(good, []byte(c.from), []byte(c.to), 1), 0o644); err != nil {
			t.Fatal(err)
		}
		if _, err := OpenLesson(path); !errors.Is(err, c.want) {
			t.Errorf("%s: %v", c.to, err)
		}
	}
	if err := (Lesson{}).Save(path); !errors.Is(err, safefile.ErrNewer) {
		t.Errorf("saving over a newer file: %v", err)
	}
}

func TestSplitTitle(t *testing.T) {
	for text, want := range map[string]string{
		"Lesson 3: The Ferry\n\nIt leaves at six.":                                                "Lesson 3: The Ferry",
		"It leaves at six.\nWe are late.":                                                         "",
		"The ferry leaves from\nthe north pier.":                                                  "",
		"Lesson 4\nWho Rang the Bell?\nPart 1\nIt was Ken.":                                       "Lesson 4 Who Rang the Bell? Part 1",
		"The Ferry\nIt leaves from the north pier at six and it comes back late in the\nevening.": "The Ferry",
		"Who rang the bell?\nIt was Ken.":                                                         "",
		"Ken: Good Morning Emma!\nEmma: Hello.":                                                   "",
		"Eggs\nMilk\nFlour\nSugar\nSalt":                                                          "",
		"Only one line":                                                                           "",
	} {
		if title, rest := SplitTitle(text); title != want || ink(title+rest) != ink(text) {
			t.Errorf("%q: %q, %q", text, title, rest)
		}
	}
}
