package slash

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// This teacher cuts before every "of", and nowhere else.
const teachersText = `I like the smell / of coffee. We saw the top / of Fuji. She knows the name / of it.
He broke the leg / of a chair. They heard the sound / of rain. I forgot the end / of the story.
Draw a map / of your town. We need a photo / of you.`

func mustStyle(t *testing.T) func(*Style, error) *Style {
	return func(style *Style, err error) *Style {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		return style
	}
}

func TestAStyleShiftsLaterResultsUntilSwitchedOffOrReset(t *testing.T) {
	const unseen, other = "He loves the color of leaves.", "After the rain stopped, / we set off."
	dir, must := t.TempDir(), mustStyle(t)
	divide := func(style *Style, text string) string {
		return revised(t, Divider{Style: style}, Lesson{}, text).Slashed()
	}
	style := must(OpenStyle(dir))
	standard := divide(style, unseen)
	for range 2 {
		if _, sentences, err := style.Learn(fresh(t, Intermediate, teachersText)); sentences != 8 || err != nil {
			t.Fatalf("learnt %d, %v", sentences, err)
		}
	}
	style = must(OpenStyle(dir))
	learnt := divide(style, unseen)
	if strings.Contains(standard, "/ of") || learnt != "He loves the color / of leaves." || style.Sentences() != 8 {
		t.Errorf("before %q; after %d sentences %q", standard, style.Sentences(), learnt)
	}
	if got := divide(style, strings.Replace(other, " / ", " ", 1)); got != other {
		t.Errorf("the style spoilt %q", got)
	}
	must(style.Switch(false))
	if style = must(OpenStyle(dir)); divide(style, unseen) != standard {
		t.Error("a style that is off was applied")
	}
	if style = must(style.Switch(true)); divide(style, unseen) != learnt {
		t.Error("switching off lost the style")
	}
	must(style.Reset())
	if divide(must(OpenStyle(dir)), unseen) != standard {
		t.Error("a style outlived its reset")
	}
}

func TestAStyleAlsoShiftsThePapersMethod(t *testing.T) {
	const unseen = "They said that the shop was closed."
	lesson := fresh(t, Intermediate, "He said that / it was late. She said that / the bus was full. I think that / the plan is good. We know that / the road is long.")
	style, _, err := mustStyle(t)(OpenStyle(t.TempDir())).Learn(lesson)
	if err != nil {
		t.Fatal(err)
	}
	before, after := revised(t, Divider{Paper: true}, Lesson{}, unseen), revised(t, Divider{Paper: true, Style: style}, Lesson{}, unseen)
	if strings.Contains(before.Slashed(), "that /") || !strings.Contains(after.Slashed(), "that /") {
		t.Errorf("before %q, after %q", before.Slashed(), after.Slashed())
	}
}

func TestAnUntouchedLessonTeachesNothing(t *testing.T) {
	if _, sentences, err := mustStyle(t)(OpenStyle(t.TempDir())).Learn(fresh(t, Beginner, passage)); sentences != 0 || err != nil {
		t.Errorf("learnt %d, %v", sentences, err)
	}
}

func TestStyleFiles(t *testing.T) {
	must := mustStyle(t)
	if style := must(OpenStyle("testdata/style")); style.On() || style.Sentences() != 1 {
		t.Errorf("version 1: on %v, %d sentences", style.On(), style.Sentences())
	}
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "slash-style.json"), []byte("{"), 0o644); err != nil {
		t.Fatal(err)
	}
	damaged, err := OpenStyle(dir)
	if err == nil {
		t.Fatal("a damaged style opened")
	}
	must(damaged.Reset())
	must(OpenStyle(dir))
}
