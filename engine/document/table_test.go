package document

import (
	"errors"
	"path/filepath"
	"reflect"
	"testing"

	"github.com/xuri/excelize/v2"
)

func TestSeparatedTables(t *testing.T) {
	want := [][]string{{"氏名", "Essay"}, {"Aoi", "Hi, all.\nShe said \"go\"; I ran."}}
	const essay = "\"Hi, all.\r\nShe said \"\"go\"\"; I ran.\""
	for name, contents := range map[string]string{
		"forms.csv":     "\uFEFF氏名,Essay\r\n\r\n,,\r\nAoi, " + essay + ",\r\n",
		"excel.csv":     "\x8E\x81\x96\xBC,Essay\rAoi," + essay,
		"semicolon.csv": "氏名;Essay\nAoi;" + essay,
		"named.csv":     "sep=|\n氏名|Essay\nAoi|" + essay,
		"tabs.csv":      "氏名\tEssay\nAoi\t" + essay,
		"tabs.tsv":      "氏名\tEssay\nAoi\t" + essay,
	} {
		if got, err := ReadTable(fileOf(t, name, contents)); !reflect.DeepEqual(got, want) {
			t.Errorf("%s: %q, %v", name, got, err)
		}
	}
}

func TestStrayQuotationMarks(t *testing.T) {
	for name, c := range map[string][2]string{
		"a.tsv": {"Aoi\t\"Go,\" she said.\nKen\tOK\n", `"Go," she said.`},
		"a.csv": {"Aoi,She said \"go\".\nKen,OK\n", `She said "go".`},
	} {
		if got, err := ReadTable(fileOf(t, name, c[0])); !reflect.DeepEqual(got, [][]string{{"Aoi", c[1]}, {"Ken", "OK"}}) {
			t.Errorf("%s: %q, %v", name, got, err)
		}
	}
	_, err := ReadTable(fileOf(t, "open.csv", "Name,Essay\nAoi,\"Hello\nKen,OK\n"))
	wantRefusal(t, "open.csv", err, "line 2")
	_, err = ReadTable("testdata/lesson.docx")
	wantRefusal(t, "lesson.docx", err, "not a table")
}

func TestWorkbookGivesItsFullestSheet(t *testing.T) {
	book, path := excelize.NewFile(), filepath.Join(t.TempDir(), "回答.xlsx")
	_, err := book.NewSheet("回答")
	if err := errors.Join(err, book.SetCellStr("Sheet1", "A1", "Memo"),
		book.SetCellInt("回答", "A3", 12), book.SetCellStr("回答", "C3", "I run.\r\nI swim."), book.SaveAs(path)); err != nil {
		t.Fatal(err)
	}
	if got, err := ReadTable(path); !reflect.DeepEqual(got, [][]string{{"12", "", "I run.\nI swim."}}) {
		t.Errorf("%q, %v", got, err)
	}
}
