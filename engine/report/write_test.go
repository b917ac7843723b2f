package report

import (
	"archive/zip"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"eisaku/engine/document"
	"eisaku/engine/safefile"
	"eisaku/resources/wording"
)

const sampleEssay = "I goed the home <b>&</b> met a fax.\nIt is a mansion."

func write(t *testing.T, c *Class, folder string, options Options) Written {
	t.Helper()
	written, err := c.Write(t.Context(), folder, options, nil)
	if err != nil {
		t.Fatal(err)
	}
	return written
}

// sourceOf returns a file's bytes, unpacked if it is a .docx.
func sourceOf(t *testing.T, path string) string {
	t.Helper()
	archive, err := zip.OpenReader(path)
	if err != nil {
		data, _ := os.ReadFile(path)
		return string(data)
	}
	defer archive.Close()
	var all []byte
	for _, f := range archive.File {
		data, _ := fs.ReadFile(archive, f.Name)
		all = append(all, data...)
	}
	return string(all)
}

func TestMarkedCopies(t *testing.T) {
	class := marked(t, folderOf(t, map[string]string{"Aoi.txt": sampleEssay}))
	for _, format := range []Format{Word, HTML} {
		for _, hints := range []bool{false, true} {
			written := write(t, class, t.TempDir(), Options{Format: format, Hints: hints})
			for _, path := range []string{written.Copies[0], written.AllCopies} {
				text, err := document.ReadFile(path)
				if !strings.Contains(text, "I goed1 the2 home <b>&</b> met a fax3,4.\n") || !strings.Contains(text, "To correct: 4 · Notes: 1") {
					t.Errorf("%s: %q, %v", path, text, err)
				}
				source := sourceOf(t, path)
				for _, answer := range []string{"went", "flat", "red fax", "(delete)", "They "} {
					if strings.Contains(source, answer) == hints || strings.Contains(source, "Think again.") != hints {
						t.Errorf("%s, hints %v: wrong about %q", path, hints, answer)
					}
				}
				if want := format == Word && path != written.AllCopies; (strings.Count(source, "<w:comment ") == 5) != want {
					t.Errorf("%s: comments wanted: %v", path, want)
				}
			}
		}
	}
}

func TestHostileNamesStayTextAndStayInTheFolder(t *testing.T) {
	names := []string{"=1+1", "+81", "-x", "@a", "../../up", "CON", "con", "<script>"}
	class := marked(t, folderOf(t, map[string]string{"a.csv": "Name,Essay\n" + strings.Join(names, ",I goed out today.\n") + ",=I goed(1)"}))
	folder := t.TempDir()
	written := write(t, class, folder, Options{})
	if files, _ := os.ReadDir(filepath.Join(folder, "Marked copies")); len(files) != len(names) || filepath.Base(written.Copies[6]) != "_con (2).docx" {
		t.Errorf("copies %q", written.Copies)
	}
	if page := sourceOf(t, written.Summary); strings.Contains(page, "<script>") || !strings.Contains(page, "<th>&lt;script&gt;</th><td>2</td><td>1</td><td>50.0</td>") {
		t.Errorf("summary %s", page)
	}
	book, err := excelize.OpenFile(written.Workbook)
	if err != nil {
		t.Fatal(err)
	}
	defer book.Close()
	rows, _ := book.GetRows("Pupils")
	for i, name := range names[:7] {
		if got := strings.Join(rows[i+1][:9], "|"); got != name+"|4|1|25.0|0.0|0.0|0.0|0.0|25.0" {
			t.Errorf("row %s", got)
		}
	}
	if height, _ := book.GetRowHeight("Pupils", 1); height < 3*lineHeight {
		t.Errorf("the wrapped headings have a height of %v", height)
	}
	if source := sourceOf(t, written.Workbook); strings.Contains(source, "<f>=") || strings.Contains(source, "</f></c>") || !strings.Contains(source, "barChart") {
		t.Error("the workbook has a formula, or no chart")
	}
}

func TestAReportReplacesOnlyItsOwnUntouchedFiles(t *testing.T) {
	folder := folderOf(t, map[string]string{"Aoi.txt": sampleEssay, "Ken.txt": "I run.", "Class summary.html": "<p>My essay."})
	options := Options{Format: HTML}
	first := write(t, marked(t, folder), folder, options)
	if err := os.WriteFile(first.Copies[0], []byte("Well done!"), 0o600); err != nil {
		t.Fatal(err)
	}
	again := marked(t, folder)
	wantPupils(t, again, "Aoi", "Class summary", "Ken")
	second := write(t, again, folder, options)
	if sourceOf(t, filepath.Join(folder, "Class summary.html")) != "<p>My essay." || sourceOf(t, first.Copies[0]) != "Well done!" ||
		second.Copies[2] != first.Copies[2] || second.Summary != first.Summary {
		t.Errorf("first %v\nsecond %v", first, second)
	}
	if third := write(t, marked(t, first.Copies[2]), folder, options); third.Copies[0] == first.Copies[2] {
		t.Error("an earlier copy, given as the essay, was overwritten")
	}
	if fresh := again.NewFolder(folder, wording.English); os.Mkdir(fresh, 0o700) != nil || again.NewFolder(folder, wording.English) != fresh+" (2)" {
		t.Errorf("new folder %s", fresh)
	}
}

func TestRecordVersions(t *testing.T) {
	sample := sourceOf(t, "testdata/record-v1.json")
	folder := folderOf(t, map[string]string{"Aoi.txt": "I run.", "Class summary.html": "", recordName: sample})
	class := marked(t, folder)
	if written := write(t, class, folder, Options{}); filepath.Base(written.Summary) != "Class summary.html" || len(class.Problems) != 0 {
		t.Errorf("summary %s, problems %v", written.Summary, class.Problems)
	}
	newer := folderOf(t, map[string]string{recordName: strings.Replace(sample, `"version": 1`, `"version": 2`, 1)})
	if _, err := class.Write(t.Context(), newer, Options{}, nil); !errors.Is(err, safefile.ErrNewer) {
		t.Errorf("error %v", err)
	}
}
