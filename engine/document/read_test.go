package document

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf16"
	"unicode/utf8"

	"eisaku/resources/wording"
)

func zipOf(t testing.TB, namesAndContents ...string) string {
	t.Helper()
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for i := 0; i < len(namesAndContents); i += 2 {
		entry, err := archive.Create(namesAndContents[i])
		if err == nil {
			_, err = io.WriteString(entry, namesAndContents[i+1])
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func wordFile(t testing.TB, body string) string {
	return zipOf(t, "word/document.xml", "<document><body>"+body+"</body></document>")
}

func fileOf(t testing.TB, name, contents string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(contents), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func wantText(t *testing.T, name, contents, want string) {
	t.Helper()
	if got, err := Read(strings.NewReader(contents), name); got != want || err != nil {
		t.Errorf("%s: %v\n got %q\nwant %q", name, err, got, want)
	}
}

func wantRefusal(t *testing.T, name string, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), name) {
		t.Errorf("%s: want %q, got %v", name, want, err)
	} else if ja := wording.Japanese.Explain(err); !strings.HasSuffix(ja, "ください。") || strings.Contains(ja, "%!") {
		t.Errorf("%s: %s", name, ja)
	}
}

// LibreOffice wrote these, with a tracked change, a comment, ruby, a table and a text box.
func TestFilesFromLibreOffice(t *testing.T) {
	const want = "Our School Trip\n" +
		"Last spring we went to Nara by train. It was difficult to find the office of the well-known temple, " +
		"so we asked a woman who didn’t mind walking there with us. She said, “Follow me.”\n" +
		"私たちは奈良で大きな鹿を見ました。長い一日でしたが、西の空が赤くなるまで友だちと公園を歩き、青い池のそばでたくさんの写真を撮りました。\n" +
		"deer\n鹿\nWe came home late.\nDo not feed the deer.\n"
	for _, name := range []string{"lesson.docx", "lesson.odt", "lesson.rtf"} {
		data, err := os.ReadFile(filepath.Join("testdata", name))
		if err != nil {
			t.Fatal(err)
		}
		wantText(t, name, string(data), want)
		wantText(t, "standard input", string(data), want)
	}
}

func TestWordDetails(t *testing.T) {
	const box = `<txbxContent><p><r><t>Box</t></r></p></txbxContent>`
	for body, want := range map[string]string{
		`<p><pPr><tabs><tab/></tabs></pPr><r><t>a</t><tab/><t>b</t><br/><t>x</t><noBreakHyphen/><t>ray</t></r></p><p/><p><r><t>c</t></r></p>`:   "a\tb\nx-ray\n\nc\n",
		`<p><pPr><rPr><del/></rPr></pPr><r><t>One </t></r></p><p><moveFrom><r><t>old</t></r></moveFrom><moveTo><r><t>line</t></r></moveTo></p>`: "One line\n",
		`<tbl><tr><trPr><del/></trPr><tc><p><r><t>gone</t></r></p></tc></tr><tr><tc><p/></tc><tc><p><r><t>kept</t></r></p></tc></tr></tbl>`:     "kept\n",
		`<p><r><rPr><vanish/></rPr><t>key</t></r><r><rPr><rPrChange><rPr><vanish/></rPr></rPrChange></rPr><t>seen</t></r></p>`:                  "seen\n",
		`<p><r><t>A</t><AlternateContent><Choice>` + box + `</Choice><Fallback>` + box + `</Fallback></AlternateContent><t>B</t></r></p>`:       "AB\nBox\n",
		`<p><r><AlternateContent><Choice><symEx/></Choice><Fallback><t>😀</t></Fallback></AlternateContent></r></p>`:                             "😀\n",
		`<p><r><fldChar/><instrText>EQ \* jc2 \o\ad(\s\up 9(</instrText><instrText>しか),鹿)</instrText><fldChar/></r></p>`:                        "鹿\n",
		`<p><r><fldChar/><instrText>HYPERLINK "x"</instrText><fldChar/><t>link</t><fldChar/></r></p>`:                                           "link\n",
		`<p/>`: "",
	} {
		wantText(t, "a.docx", wordFile(t, body), want)
	}
}

func TestMarkup(t *testing.T) {
	wantText(t, "page", "<!DOCTYPE html><title>T</title><style>p{}</style><nav>Home</nav><h1>Deer</h1><p>We <b>saw</b>\n  <del>a</del> them &amp; ran.<br>"+
		"<ruby>鹿<rp>(<rt>しか<rp>)</ruby>を\n見た<script>x()</script><p hidden>no<ul><li>one<li>two</ul>", "Deer\n\nWe saw them & ran.\n鹿を見た\n\none\ntwo\n")
	wantText(t, "a.html", "<meta charset=euc-jp><p>\xBC\xAF", "鹿\n")
	wantText(t, "stale.html", "<meta charset=shift_jis><p>鹿です", "鹿です\n")
	wantText(t, "a.md", "--- \ntitle: x\n--- \n# Deer\n\nWe *saw* [them](http://example.invalid)\nthere.\n\n```go\nx := 1\n```\n\n- one\n- `two`\n\n|a|b|\n|-|-|\n|c|d|\n",
		"Deer\n\nWe saw them there.\n\none\ntwo\n\na\nb\nc\nd\n")
	wantText(t, "a.txt", "1 < 2 and *this* stays", "1 < 2 and *this* stays")
	wantText(t, "TextEdit.rtf", `{\rtf1\ansi\ansicpg932{\fonttbl\f0\fswiss\fcharset0 Helvetica;\f1\fnil\fcharset128 Hira;}\f0 I don\'92t \f1 \'8e\'ad`+"\\\n"+`\uc0\u-10179 \u-8704 \{}`, "I don’t 鹿\n😀{\n")
	wantText(t, "WordPad.rtf", `{\rtf1\ansi\ansicpg936{\fonttbl{\f1\fcharset204 Arial;}}\'c2\'b9 \f1 \'e4\'e0}`, "鹿 да\n")
}

func TestRefusalsNameTheCause(t *testing.T) {
	var bomb bytes.Buffer
	archive := zip.NewWriter(&bomb)
	_, err := archive.CreateRaw(&zip.FileHeader{Name: "word/document.xml", UncompressedSize64: MaxUnpackedBytes + 1})
	if err := errors.Join(err, archive.Close()); err != nil {
		t.Fatal(err)
	}
	for _, c := range [][3]string{
		{"old.doc", compoundFile, "old Word format"},
		{"renamed.docx", compoundFile + "W\x00o\x00r\x00d\x00D\x00o\x00c\x00u\x00m\x00e\x00n\x00t\x00", "old Word format"},
		{"locked.docx", compoundFile + strings.Join(strings.Split("EncryptedPackage ", ""), "\x00"), "password"},
		{"作文.jtd", compoundFile, "Ichitaro"},
		{"old.xls", compoundFile, "old Excel format"},
		{"photo.jpg", "\xFF\xD8\xFF\xE0", "a picture"},
		{"photo.docx", wordFile(t, "<p><r><blip/></r></p>"), "a picture"},
		{"essay.gdoc", `{"doc_id":"1"}`, "Google Drive"},
		{"class.zip", zipOf(t, "a.txt", "Hello."), "Unpack"},
		{"essay.pages", zipOf(t, "Index/Document.iwa", ""), "export it"},
		{"program.exe", "MZ\x90\x00\x03\x00\x00\x00\x04\x00\x00\x00\xFF\xFF\x00\x00\xB8\x00\x00\x00", "binary"},
		{"talk.pptx", zipOf(t, "_rels/.rels", `<R Type="/officeDocument" Target="ppt/a.xml"/>`, "ppt/a.xml", "<a/>"), "export it"},
		{"korean.txt", "\xBE\xC8\xB3\xE7\xC7\xCF\xBC\xBC\xBF\xE4", "Korean"},
		{"cut.docx", wordFile(t, "<p/>")[:60], "damaged"},
		{"unclosed.docx", wordFile(t, "<p>"), "damaged"},
		{"nothing.docx", "", "0 bytes"},
		{"bomb.docx", bomb.String(), "200 MB"},
	} {
		_, err := ReadFile(fileOf(t, c[0], c[1]))
		wantRefusal(t, c[0], err, c[2])
	}
	_, err = ReadFile("missing.txt")
	wantRefusal(t, "missing.txt", err, "Cannot find")
	_, err = ReadFile("testdata")
	wantRefusal(t, "testdata", err, "is a folder")
}

func TestOnlyStreamsPassTheSizeLimit(t *testing.T) {
	path := fileOf(t, "big.txt", "\x8E\xAD\x82\xC5\x82\xB7\r\n"+strings.Repeat("We walked home.\r\n", 5000))
	if err := os.Truncate(path, MaxFileBytes+1); err != nil {
		t.Fatal(err)
	}
	_, err := ReadFile(path)
	wantRefusal(t, "big.txt", err, "50 MB")
	stream, err := Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer stream.Close()
	if text, err := io.ReadAll(stream); string(text) != "鹿です\n"+strings.Repeat("We walked home.\n", 5000) {
		t.Errorf("streamed %.30q, %v", text, err)
	}
}

func TestWordCountAndLimit(t *testing.T) {
	if n := CountWords("I don’t  like 納豆 - it’s well-known—really.\nＯＫ"); n != 7 {
		t.Errorf("%d words", n)
	}
	if n := CountWords("2年3組 15番 第２回\nI was 15 in 2026."); n != 5 {
		t.Errorf("%d words under a Japanese heading", n)
	}
	longest := strings.Repeat("a ", MaxWords)
	if CheckLength(longest) != nil || CheckLength(longest+"a") == nil || CheckLength(longest+"納豆") == nil {
		t.Error("the limit is not at MaxWords")
	}
}

func FuzzReaders(f *testing.F) {
	f.Add(`<p><pPr><rPr><del/></rPr></pPr><r><t>a</t><p><tc/></p></r></p>`)
	f.Add(`\u5 \'8{\*\fldinst x}\bin3 {{{ # a|b` + "\n" + `"c,d";<pre>`)
	f.Fuzz(readsOrRefuses)
}

func TestRandomMarkupIsReadOrRefused(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	elements := strings.Fields("p r t pPr rPr del tc tr trPr vanish AlternateContent Choice Fallback instrText fldChar sdt sdtPr showingPlcHdr h table-cell s pre")
	scraps := []string{"a", "鹿", "\xFF", "\r", "\n", `"`, ",", "\t", "{", "}", `\`, `\u-1`, `\'8e`, `\bin9`, `\fldinst `, `\shptxt `, "# ", "|"}
	var tree func(depth int) string
	tree = func(depth int) (text string) {
		for range random.IntN(4) {
			if name := elements[random.IntN(len(elements))]; depth > 0 && random.IntN(4) > 0 {
				text += "<" + name + ">" + tree(depth-1) + "</" + name + ">"
			} else {
				text += scraps[random.IntN(len(scraps))]
			}
		}
		return text
	}
	for range 150 {
		readsOrRefuses(t, tree(random.IntN(6)))
	}
}

func readsOrRefuses(t *testing.T, text string) {
	for name, contents := range map[string]string{
		"a.docx": wordFile(t, text), "a.rtf": `{\rtf1 ` + text + "}", "a.html": text, "a.md": text, "a.csv": text,
		"a.odt": zipOf(t, "content.xml", text, "META-INF/manifest.xml", `<e full-path="/" media-type="opendocument.text"/>`),
	} {
		got, err := Read(strings.NewReader(contents), name)
		_, tableErr := tableOf([]byte(contents), name)
		if errors.Is(errors.Join(err, tableErr), errPanicked) || !utf8.ValidString(got) || strings.Contains(got, "\r") {
			t.Errorf("%s: %q, %v, %v", name, got, errors.Unwrap(err), errors.Unwrap(tableErr))
		}
	}
}

func TestRichTextThatATextEditorSavedAgain(t *testing.T) {
	const source = `{\rtf1\ansi I don\'92t see 鹿😀.}`
	wide := []byte("\xFF\xFE")
	for _, unit := range utf16.Encode([]rune(source)) {
		wide = append(wide, byte(unit), byte(unit>>8))
	}
	for _, contents := range []string{source, "\uFEFF" + source, "\r\n" + source, string(wide)} {
		wantText(t, "a.rtf", contents, "I don’t see 鹿😀.\n")
	}
}
