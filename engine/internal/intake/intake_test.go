package intake

import (
	"archive/tar"
	"bytes"
	"compress/gzip"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
)

type files map[string]string

// collect returns each line of text, and each pair as "japanese=english".
func collect(t *testing.T, paths []string, input string) (found []string, skipped []error, err error) {
	r := Reader{
		Input: strings.NewReader(input), Progress: func(float64) {}, File: func(string) {},
		Text: func(text string) error {
			found = append(found, strings.FieldsFunc(text, func(r rune) bool { return r == '\n' })...)
			return nil
		},
		Pair: func(ja, en string) error {
			found = append(found, ja+"="+en)
			return nil
		},
	}
	skipped, err = r.Read(t.Context(), paths)
	return found, skipped, err
}

func (f files) read(t *testing.T) (found []string, skipped []error, err error) {
	t.Helper()
	dir := t.TempDir()
	for name, content := range f {
		path := filepath.Join(dir, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o755), os.WriteFile(path, []byte(content), 0o644)); err != nil {
			t.Fatal(err)
		}
	}
	return collect(t, []string{dir}, "")
}

func archived(t *testing.T, members ...string) string {
	var packed bytes.Buffer
	zipper := gzip.NewWriter(&packed)
	archive := tar.NewWriter(zipper)
	for _, content := range members {
		err := archive.WriteHeader(&tar.Header{Name: "export.csv", Size: int64(len(content))})
		if _, writeErr := archive.Write([]byte(content)); err != nil || writeErr != nil {
			t.Fatal(err, writeErr)
		}
	}
	if err := errors.Join(archive.Close(), zipper.Close()); err != nil {
		t.Fatal(err)
	}
	return packed.String()
}

const sampleTMX = `<?xml version="1.0" encoding="UTF-16"?><tmx version="1.4"><header/><body>
<tu><tuv xml:lang="en-US"><seg>The <bpt i="1">&lt;b></bpt>kiln<ept i="1">&lt;/b></ept> is <hi>hot</hi>.</seg></tuv><tuv xml:lang="ja-JP"><seg>窯が熱い。</seg></tuv></tu>
<tu><tuv lang="JA"><seg>はい、どうぞ。</seg></tuv><tuv lang="FR"><seg>Oui.</seg></tuv><tuv lang="EN"><seg>Yes,
 take it.</seg></tuv></tu></body></tmx>`

func TestEveryLayoutOfPairs(t *testing.T) {
	shiftJIS, _ := japanese.ShiftJIS.NewEncoder().String("No,英文,和訳\r\n1,The kiln is hot.,窯が熱い。\r\n\r\n2,\"Yes,\r\ntake it.\",はい、どうぞ。\r\n")
	wideTMX, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(sampleTMX)
	const all = "1\tjpn\t窯が熱い。\n2\teng\tThe kiln is hot.\n3\tfra\tOui.\n4\teng\tYes, take it.\n5\tjpn\tはい、どうぞ。\n6\teng\tNobody translated me.\n"
	for name, f := range map[string]files{
		"TSV":           {"a.tsv": "窯が熱い。\tThe kiln is hot.\nはい、どうぞ。\t\"Yes, take it.\"\n"},
		"Excel's CSV":   {"a.csv": shiftJIS},
		"all quoted":    {"a.tsv": "\"窯が熱い。\"\t\"The kiln is hot.\"\n\"はい、どうぞ。\"\t\"Yes,\ntake it.\"\n"},
		"semicolons":    {"a.csv": "窯が熱い。;The kiln is hot.\nはい、どうぞ。;Yes, take it.\n"},
		"misnamed":      {"a.tsv": "窯が熱い。,The kiln is hot.\nはい、どうぞ。,\"Yes, take it.\"\n"},
		"labels":        {"a.tsv": "s01\tThe kiln is hot.\t窯が熱い。\ns02\tYes, take it.\tはい、どうぞ。"},
		"TMX":           {"a.tmx": wideTMX},
		"pair export":   {"a.tsv": "\uFEFF2\tThe kiln is hot.\t1\t窯が熱い。\r\n4\tYes, take it.\t5\tはい、どうぞ。\r\n"},
		"with a credit": {"jpn.txt": "The kiln is hot.\t窯が熱い。\tCC-BY 2.0 Attribution: a\nYes, take it.\tはい、どうぞ。\tCC-BY 2.0 Attribution: b\n"},
		"full export":   {"links.tar.gz": archived(t, "1\t2\n2\t1\n3\t4\n4\t5\n5\t4\n"), "sentences.tar.gz": archived(t, all)},
	} {
		found, skipped, err := f.read(t)
		if err != nil || skipped != nil || !slices.Equal(found, []string{"窯が熱い。=The kiln is hot.", "はい、どうぞ。=Yes, take it."}) {
			t.Errorf("%s: %q, skipped %v, error %v", name, found, skipped, err)
		}
	}
}

func TestTitlesAboveAShortTable(t *testing.T) {
	for want, f := range map[string]files{
		"陶芸の用語|2024年版|窯=kiln":           {"a.csv": "陶芸の用語,\n2024年版,\n,\n日本語,English\n窯,kiln\n"},
		"Pottery terms|窯=kiln|釉薬=glaze": {"a.txt": "Pottery terms\n\nkiln\t窯\nglaze\t釉薬\n"},
		"見出し|英語での言い方|窯=kiln":            {"a.tsv": "見出し\t英語での言い方\n窯\tkiln\n"},
		"窯=kiln; oven|釉薬=glaze; enamel": {"a.csv": "窯,kiln; oven\n釉薬,glaze; enamel\n"},
		"窯=kiln, oven":                  {"a.csv": "窯;kiln, oven\n"},
	} {
		if found, _, err := f.read(t); strings.Join(found, "|") != want || err != nil {
			t.Errorf("%q, want %q; error %v", found, want, err)
		}
	}
}

func TestAQuotationMarkThatIsTextSwallowsNoRows(t *testing.T) {
	found, _, err := files{"a.tsv": "「熱い」と言った。\t\"Hot,\" he said.\n窯\tkiln\n"}.read(t)
	if !slices.Equal(found, []string{`「熱い」と言った。="Hot," he said.`, "窯=kiln"}) || err != nil {
		t.Errorf("%q, error %v", found, err)
	}
}

func TestTextsOfOneLanguage(t *testing.T) {
	for want, f := range map[string]files{
		"One.|二つ。":                 {"a.txt": "One.", "sub/b.md": "# 二つ。", ".git/c.txt": "Hidden.", "~$d.docx": "lock", "e.png": "no text"},
		"Here.|There.":             {"eng_sentences.tsv": "7\teng\tHere.\n9\teng\tThere.\n"},
		"猫=cat|犬=dog":              {"words.csv": "1,cat,猫\n2,dog,犬\n"},
		"Left.|Right.":             {"a.csv": "Left.,Right.\n"},
		"Use 箸\tdaily.|They last.": {"a.txt": "Use 箸\tdaily.\n\nThey last.\n"},
	} {
		if found, skipped, err := f.read(t); strings.Join(found, "|") != want || skipped != nil || err != nil {
			t.Errorf("%q, want %q; skipped %v, error %v", found, want, skipped, err)
		}
	}
}

func TestBadFilesAreNamed(t *testing.T) {
	for want, f := range map[string]files{
		"a.tmx to its end":  {"a.tmx": sampleTMX[:200]},
		"a.txt.gz to its":   {"a.txt.gz": "not packed at all"},
		"together with its": {"links.csv": "1\t2\n"},
		"Unpack an archive": {"a.tar.gz": archived(t, "One.", "Two.")},
	} {
		if _, _, err := f.read(t); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error %v, want %q", err, want)
		}
		f["z.txt"] = "Fine."
		if found, skipped, err := f.read(t); err != nil || len(skipped) != 1 || !slices.Contains(found, "Fine.") {
			t.Errorf("%s among others: %q, skipped %v, error %v", want, found, skipped, err)
		}
	}
}

func TestUnreadKindsInAFolderAreNamedOnceEach(t *testing.T) {
	found, skipped, err := files{"a.txt": "One.", "b.doc": "", "c.tex": "", "sub/d.TEX": "", "e.png": "", "Thumbs.db": "", ".f.doc": ""}.read(t)
	if err != nil || len(found) != 1 || len(skipped) != 2 ||
		!strings.HasPrefix(skipped[0].Error(), "b.doc: ") || !strings.HasPrefix(skipped[1].Error(), "c.tex and others like it (2 in all)") {
		t.Errorf("%q, skipped %v, error %v", found, skipped, err)
	}
}

func TestALineOfAnyLengthIsCutBetweenCharacters(t *testing.T) {
	line := strings.Repeat("あ", 5*pieceBytes)
	found, _, err := collect(t, []string{StandardInput}, line)
	if err != nil || strings.Join(found, "") != line || slices.ContainsFunc(found, func(s string) bool { return len(s) > pieceBytes || !utf8.ValidString(s) }) {
		t.Errorf("%d pieces, error %v", len(found), err)
	}
}

func FuzzRead(f *testing.F) {
	for _, seed := range []string{sampleTMX, "1\teng\tHi.\n", "1\t2\n", "猫\t\"a \"\"cat\"\"\"\n", "Plain text.\n\nMore."} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, input string) {
		found, _, _ := collect(t, []string{StandardInput}, input)
		if text := strings.Join(found, "\n"); !utf8.ValidString(text) {
			t.Errorf("%q", text)
		}
	})
}
