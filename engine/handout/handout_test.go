package handout

import (
	"encoding/csv"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"eisaku/engine/document"
	"eisaku/engine/slash"
	"eisaku/resources/fonts"
	"eisaku/resources/wording"
)

const markup = `<script>alert("x")</script> &amp; </w:t>`

func lessonOf(t *testing.T, text string) slash.Lesson {
	t.Helper()
	lesson, err := slash.Divider{}.Revise(t.Context(), slash.Lesson{Title: "Ice"}, text)
	if err != nil {
		t.Fatal(err)
	}
	return lesson
}

func sample(t *testing.T) slash.Lesson {
	t.Helper()
	return lessonOf(t, "The glacier moved / like an animal. Vitamin A / is a help.").WithJapanese(0, "氷河は動いた")
}

func saved(t *testing.T, ending string, lesson slash.Lesson, options Options) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "sheet"+ending)
	if err := Save(path, lesson, options); err != nil {
		t.Fatal(err)
	}
	return path
}

// readBack returns a handout's text without white space.
func readBack(t *testing.T, path string) string {
	t.Helper()
	text, err := document.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return strings.Join(strings.Fields(text), "")
}

func TestEachKindShowsItsAnswersOnlyInTheAnswerVersion(t *testing.T) {
	for _, ending := range []string{".docx", ".html"} {
		for _, c := range []struct {
			kind             Kind
			exercise, answer string
		}{
			{Slashed, "moved/like", ""},
			{WordList, "氷河", ""},
			{AddSlashes, "movedlike", "moved/like"},
			{Articles, "VitaminAis", "(an)animal"},
			{Sight, "Theglaciermoved", "氷河は動いた"},
			{WordTest, "glacier", "氷河"},
		} {
			exercise := readBack(t, saved(t, ending, sample(t), Options{Kind: c.kind}))
			if !strings.Contains(exercise, c.exercise) || !strings.Contains(exercise, "名前") || c.answer != "" && strings.Contains(exercise, c.answer) {
				t.Errorf("%s%s: %s", c.kind, ending, exercise)
			}
			if answers := readBack(t, saved(t, ending, sample(t), Options{Kind: c.kind, Version: Answers})); !strings.Contains(answers, c.answer) {
				t.Errorf("%s%s, answers: %s", c.kind, ending, answers)
			}
		}
	}
}

func TestTheUsersTextStaysText(t *testing.T) {
	lesson := lessonOf(t, "The glacier said "+markup).WithJapanese(0, markup)
	lesson.Title = markup
	for _, ending := range []string{".docx", ".html"} {
		path := saved(t, ending, lesson, Options{Kind: Sight, Version: Answers})
		if got := readBack(t, path); strings.Count(got, `<script>alert("x")</script>`) < 3 || !strings.Contains(got, "&amp;") {
			t.Errorf("%s: %s", ending, got)
		}
	}
	lesson = lesson.WithEntry(slash.Entry{Key: "glacier", Base: "=1+1", Meaning: "\"氷\"\t河\n<b>"})
	file, err := os.Open(saved(t, ".tsv", lesson, Options{}))
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	cards := csv.NewReader(file)
	cards.Comma, cards.Comment = '\t', '#'
	if card, err := cards.Read(); err != nil || strings.Join(card, "|") != ` =1+1|"氷" 河 <b>` {
		t.Errorf("card %q, %v", card, err)
	}
}

func TestNumbers(t *testing.T) {
	long := lessonOf(t, strings.Repeat("The cat sat on the mat. ", 40))
	for numbering, want := range map[Numbering]string{Lines: `data-number="10"`, Sentences: "<sup>[40]"} {
		page, err := os.ReadFile(saved(t, ".html", long, Options{Numbering: numbering}))
		if err != nil || !strings.Contains(string(page), want) {
			t.Errorf("%s: no %s; %v", numbering, want, err)
		}
	}
}

func TestPDFHasItsPaperFontAndText(t *testing.T) {
	if fonts.Regular() == nil {
		t.Skip("built without the font")
	}
	path := saved(t, ".pdf", sample(t), Options{Kind: Sight, Paper: B5, Version: Both, Lang: wording.English})
	file, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{"515.91 728.50", "/FontFile2", "/Count 2"} {
		if !strings.Contains(string(file), want) {
			t.Errorf("no %q in the file", want)
		}
	}
	if err := Save(path, lessonOf(t, "I like 🦊 a lot."), Options{}); err == nil || !strings.Contains(err.Error(), "🦊") {
		t.Errorf("a character that the font lacks: %v", err)
	}
}

func TestLinesCloseUpOnlyToSaveAPage(t *testing.T) {
	if fonts.Regular() == nil {
		t.Skip("built without the font")
	}
	for lines, closer := range map[int]bool{5: false, 19: true, 28: false} {
		b, err := compose(lessonOf(t, strings.Repeat("Go home.\n", lines)), Options{Paper: B5})
		if got := fittingPitch(b); err != nil || got < passagePitch != closer {
			t.Errorf("%d lines: pitch %v, %v", lines, got, err)
		}
	}
}

func TestAGlossarySharesThePageOrLeavesItToThePassage(t *testing.T) {
	if fonts.Regular() == nil {
		t.Skip("built without the font")
	}
	for entries, want := range map[int]int{12: 1, 90: 2} {
		b, err := compose(lessonOf(t, strings.Repeat("Go home.\n", 18)), Options{Paper: B5})
		trial, fontErr := newTypesetter(b.page, "")
		if err != nil || fontErr != nil {
			t.Fatal(err, fontErr)
		}
		bare := b.sheets[0]
		b.sheets[0].glossary = glossary(slices.Repeat([]slash.Entry{{Base: "glacier", Meaning: "氷河"}}, entries))
		b.pitch = fittingPitch(b)
		if all, passage := printSheet(trial, b, b.sheets[0]), printSheet(trial, b, bare); all != want || passage != 1 {
			t.Errorf("%d entries: %d pages, %d of them the passage's", entries, all, passage)
		}
	}
}

func TestTheGlossaryIsPrintedOnce(t *testing.T) {
	for _, version := range []Version{Exercise, Answers, Both} {
		for _, ending := range []string{".docx", ".html"} {
			if got := readBack(t, saved(t, ending, sample(t), Options{Kind: AddSlashes, Version: version, Glossary: true})); strings.Count(got, "glacier氷河") != 1 {
				t.Errorf("%s%s: %s", version, ending, got)
			}
		}
	}
}

func TestOnlyTheLettersOfAHardWordAreUnderlined(t *testing.T) {
	page, err := os.ReadFile(saved(t, ".html", lessonOf(t, "It is a “glacier” — ice."), Options{Glossary: true}))
	if err != nil || !strings.Contains(string(page), "“<u>glacier</u>” —") {
		t.Errorf("%s, %v", page, err)
	}
}

func TestWrappingKeepsEveryCharacterWithinTheWidth(t *testing.T) {
	const text = "short " + "Averyveryverylongwordindeed" + " これは、日本語の（長い）文です。"
	var all string
	for _, line := range wrap(unitsOf(text), 8, func(r run) float64 { return float64(len([]rune(r.text))) }) {
		if got := line[0].text; len([]rune(got)) > 8 || strings.IndexAny(got, "、。）") == 0 {
			t.Errorf("line %q", got)
		}
		all += line[0].text
	}
	if strings.ReplaceAll(all, " ", "") != strings.ReplaceAll(text, " ", "") {
		t.Errorf("wrapped to %q", all)
	}
}

func TestImpossibleSheetsAreRefusedAndNothingIsWritten(t *testing.T) {
	for _, c := range []struct {
		name, text string
		kind       Kind
		want       string
	}{
		{"a.txt", "Go.", Slashed, ".docx, .pdf"}, {"a.html", "", Slashed, "no text"}, {"a.html", "Go.", Articles, "no a, an or the"},
		{"a.docx", "Go.", WordList, "list is empty"}, {"a.tsv", "Go.", Articles, "as TSV"},
	} {
		dir := t.TempDir()
		err := Save(filepath.Join(dir, c.name), lessonOf(t, c.text), Options{Kind: c.kind})
		if left, _ := os.ReadDir(dir); err == nil || !strings.Contains(err.Error(), c.want) || len(left) > 0 {
			t.Errorf("%s as %s: %v, leaving %v", c.kind, c.name, err, left)
		}
	}
}
