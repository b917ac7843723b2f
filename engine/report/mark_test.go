package report

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"eisaku/engine/check"
	"eisaku/resources/wording"
)

// fixedChecker knows a few mistakes by sight.
type fixedChecker struct{}

var knownMistakes = regexp.MustCompile(`goed|a fax|saw fox|the home|mansion|panic`)

func (fixedChecker) Check(_ context.Context, text string, _ check.Options) (findings []check.Finding, _ error) {
	add := func(start, end, markStart, markEnd int, replacement string, kind check.Type) {
		findings = append(findings, check.Finding{
			Span: check.Span{Start: start, End: end}, Mark: check.Span{Start: markStart, End: markEnd},
			Replacement: replacement, Type: kind, Advice: kind == check.Other, ReasonID: string(kind),
			Reason: wording.Text{EN: "Write " + replacement + "here."}, Hint: wording.Text{EN: "Think again."}, Example: "They " + replacement,
		})
	}
	for _, at := range knownMistakes.FindAllStringIndex(text, -1) {
		switch start, end := at[0], at[1]; text[start:end] {
		case "goed":
			add(start, end, start, end, "went", check.VerbForm)
		case "saw fox":
			add(start+4, start+4, start+4, end, "a ", check.Article)
		case "a fax": // two findings underline one word
			add(start+2, start+2, start+2, end, "red ", check.Article)
			add(start+2, end, start+2, end, "fox", check.Spelling)
		case "the home":
			add(start, start+4, start, start+3, "", check.Article)
		case "mansion":
			add(start, end, start, end, "flat", check.Other)
		default:
			panic("boom")
		}
	}
	return findings, nil
}

func folderOf(t *testing.T, files map[string]string) string {
	t.Helper()
	folder := filepath.Join(t.TempDir(), "1年 A組")
	for name, text := range files {
		file := filepath.Join(folder, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(file), 0o700), os.WriteFile(file, []byte(text), 0o600)); err != nil {
			t.Fatal(err)
		}
	}
	return folder
}

func marked(t *testing.T, paths ...string) *Class {
	t.Helper()
	batch, err := Gather(paths)
	if err != nil {
		t.Fatal(err)
	}
	class, err := batch.Mark(t.Context(), fixedChecker{}, check.Options{}, nil)
	if err != nil {
		t.Fatal(err)
	}
	return class
}

func wantPupils(t *testing.T, c *Class, want ...string) {
	t.Helper()
	var names []string
	for _, p := range c.Pupils {
		names = append(names, p.Name)
	}
	if !slices.Equal(names, want) {
		t.Fatalf("pupils %q, want %q; problems %v", names, want, c.Problems)
	}
}

func TestAFolderIsMarkedDespiteBadFiles(t *testing.T) {
	class := marked(t, folderOf(t, map[string]string{
		"10 Ken.txt": "I goed.", "2 こうた\u3099.txt": "I ran.", "2 こうた\u3099.md": "I sat.", "Mari/essay.txt": "I swam.",
		"3.jtd": "x", "4.txt": "1年2組 4番　森\n", "5.txt": "I panic.", "register.csv": "a,b", "~$lock.docx": "x", ".DS_Store": "x", "Thumbs.db": "x",
	}))
	wantPupils(t, class, "2 こうだ", "2 こうだ (2)", "10 Ken", "Mari essay")
	var reasons []string
	for _, problem := range class.Problems {
		reasons = append(reasons, problem.Why(wording.English))
	}
	if !regexp.MustCompile(`^register.csv is a table.*\|3.jtd is an Ichitaro.*\|4 has no English.*\|.*checking 5: boom$`).MatchString(strings.Join(reasons, "|")) || class.Title != "1年 A組" {
		t.Errorf("%s: %q", class.Title, reasons)
	}
}

func TestColumnsAreGuessed(t *testing.T) {
	const aoi, ken = "\"I like dogs, and\r\nI goed out.\"", "My name is Ken."
	for kind, c := range map[string]struct {
		csv  string
		want []string
	}{
		"Google": {"タイムスタンプ,メールアドレス,出席番号,お名前,Write about what you did last summer with your family.\n" +
			"2026/04/01 9:00,k@example.invalid,10,Ken," + ken + "\n2026/04/01 9:05,a@example.invalid,2,葵," + aoi, []string{"2 葵", "10 Ken"}},
		"Microsoft":   {"ID,Start time,Email,Name,氏名,作文\n1,4/1/26 9:00,anonymous,,葵," + aoi + "\n2,4/1/26 9:05,anonymous,,Ken," + ken, []string{"葵", "Ken"}},
		"two classes": {"組,番号,名,姓,作文\n2,1,健,林," + ken + "\n1,1,葵,森," + aoi, []string{"1-1 森 葵", "2-1 林 健"}},
		"one class":   {"Class,No.,First name,Last name,Essay\n1A,2,Ken,Oka," + ken + "\n1-a,1,Aoi,Mori," + aoi, []string{"1 Aoi Mori", "2 Ken Oka"}},
		"titles":      {"英作文 氏名つき一覧,\nClass,1-A\n\n,\nName,Essay\n葵," + aoi + "\n,\nKen," + ken, []string{"葵", "Ken"}},
		"bare":        {ken + ",Ken\n" + aoi + ",葵", []string{"Ken", "葵"}},
		"unknown":     {"Who,What\n葵," + aoi + "\nKen," + ken, []string{"葵", "Ken"}},
		"nameless":    {"Essay\n" + aoi + "\n" + ken, []string{"No. 1", "No. 2"}},
	} {
		t.Run(kind, func(t *testing.T) {
			class := marked(t, folderOf(t, map[string]string{"a.csv": c.csv}))
			wantPupils(t, class, c.want...)
			if total := class.Tally(); total.Words != 11 || total.Errors != 1 || len(class.Problems) != 0 {
				t.Errorf("%+v, problems %v", total, class.Problems)
			}
		})
	}
}

func TestNamesAndTimesAreNotTakenForEssays(t *testing.T) {
	_, err := Gather([]string{folderOf(t, map[string]string{"a.csv": "Timestamp,Email,Name,Your story\n4/1/26 9:00 AM,anonymous,Aoi Sato,\n"})})
	if err == nil || !strings.Contains(err.Error(), "no rows with essays") {
		t.Errorf("error %v", err)
	}
}

func TestFindingAColumn(t *testing.T) {
	batch, err := Gather([]string{folderOf(t, map[string]string{"a.csv": "Name,A,Your second essay\nAoi,I run.,I swim."})})
	if err != nil {
		t.Fatal(err)
	}
	for wanted, want := range map[string]int{"name": 0, "A": 1, "c": 2, "２": 1, "second": 2, "D": NoColumn} {
		if got, err := batch.Tables[0].Find(wanted); got != want || (err != nil) != (want == NoColumn) {
			t.Errorf("%q: %d, %v", wanted, got, err)
		}
	}
}

func TestCancel(t *testing.T) {
	batch, err := Gather([]string{folderOf(t, map[string]string{"a.txt": "I run.", "b.txt": "I swim."})})
	if err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	if _, err := batch.Mark(ctx, fixedChecker{}, check.Options{}, func(float64) { cancel() }); !errors.Is(err, context.Canceled) {
		t.Errorf("error %v", err)
	}
}

func TestSummaryCountsErrorsAndNotAdvice(t *testing.T) {
	class := marked(t, folderOf(t, map[string]string{
		"a.txt": "Hello. Mr. Sato goed the home and saw fox. Bye.", "b.txt": "We goed to his mansion.\nIt was big and new.",
	}))
	total := class.Tally()
	if total.Words != 20 || total.Errors != 4 || total.Advice != 1 || total.Per100(total.ByType[check.Article]) != 10 {
		t.Errorf("%+v", total)
	}
	m := class.Mistakes()
	if len(m) != 2 || m[0].Type != check.VerbForm || m[0].Pupils != 2 || m[1].Count != 2 ||
		!slices.Equal(m[0].Examples, []Excerpt{{"We ", "goed", "went", " to his mansion."}}) ||
		m[1].Examples[1] != (Excerpt{"Mr. Sato went home and saw ", "", "a", " fox."}) {
		t.Errorf("%+v", m)
	}
}

func TestAFixInsideAWordIsShownInWholeWordsWithItsAlternative(t *testing.T) {
	p := Pupil{Text: "He don’t run.", Findings: []check.Finding{{
		Span: check.Span{Start: 3, End: 5}, Mark: check.Span{Start: 3, End: 10}, Type: check.Agreement, Replacement: "does", Alternatives: []string{"did"},
	}}}
	if got := p.excerpts()[0]; got != (Excerpt{"He ", "don’t", "doesn’t", " run."}) {
		t.Errorf("excerpt %q", got)
	}
	if got := p.Notes()[0].Right; got != "doesn’t / didn’t" {
		t.Errorf("correction %q", got)
	}
}

func TestASubfolderNamesAPupilOrAClassButNotAPile(t *testing.T) {
	for files, want := range map[string]string{
		"1 青木|10 森|遅れて提出/7 北原":                        "1 青木|7 北原|10 森",
		"1 青木|要指導/２ 石川|3 上田":                          "1 青木|２ 石川|3 上田",
		"期限内/Aoi|Late work/Ken|再提出分/Mari":             "Aoi|Ken|Mari",
		"1組/1 青木|2組/1 森|2組/遅れて提出/2 林":                 "1組 1 青木|2組 1 森|2組 2 林",
		"1 青木|2 石川/作文|B組/1 森|Kate/essay|林/1":          "1 青木|2 石川 作文|B組 1 森|Kate essay|林 1",
		"Aoi/1st draft|Ken_7_assignsubmission_file/a": "Aoi 1st draft|Ken_7_assignsubmission_file a",
	} {
		essays := map[string]string{}
		for file := range strings.SplitSeq(files, "|") {
			essays[file+".txt"] = "I ran."
		}
		wantPupils(t, marked(t, folderOf(t, essays)), strings.Split(want, "|")...)
	}
	class := marked(t, folderOf(t, map[string]string{"森.txt": "First.", "再提出/森.txt": "Second."}))
	if wantPupils(t, class, "森", "森 (2)"); class.Pupils[1].Text != "Second." {
		t.Errorf("the second essay is %q", class.Pupils[1].Text)
	}
}

func TestTheSummarySaysThatItsExamplesAreNoModels(t *testing.T) {
	var page strings.Builder
	err := marked(t, folderOf(t, map[string]string{"a.txt": "I goed."})).writeSummaryPage(&page, wording.English)
	if above, _, found := strings.Cut(page.String(), "<del"); err != nil || !found || !strings.Contains(above, "not model sentences") {
		t.Errorf("%s, %v", page.String(), err)
	}
}
