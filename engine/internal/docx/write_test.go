package docx

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"io/fs"
	"strings"
	"testing"
)

func sample(text string) Document {
	remark := &Comment{Author: text, Paragraphs: []Paragraph{Text("", text)}}
	return Document{
		Title: text, Paper: B5(), Margins: Margins{20 * MM, 20 * MM, 20 * MM, 20 * MM},
		Font: Font{Latin: "Century", EastAsian: "游明朝", Size: 10.5},
		Styles: []Style{
			{Name: "Title", Font: Font{Size: 16, Bold: true}, Layout: Layout{After: 8, NoLineNumbers: true, RuleBelow: Rule{Width: 1}}},
			{Name: "誤り", Character: true, Font: Font{Colour: "C00000", Underline: Thick}},
		},
		Sections: []Section{
			{LineNumbers: 1, Blocks: []Block{
				Text("Title", text),
				Paragraph{Layout: Layout{LineHeight: 20, Tabs: []Tab{{At: 100 * MM, Align: Right}}}, Runs: []Run{
					{Text: "She "}, {Text: "go", Style: "誤り", Comment: remark}, {Text: "1", Font: Font{Superscript: true}, Comment: remark}, {Text: " home.\t\nNext"},
				}},
			}},
			{Continues: true, Blocks: []Block{Table{Widths: []float64{40 * MM, 60 * MM}, Outer: Rule{Width: 1}, Between: Rule{Width: .5, Dotted: true}, Padding: 3, Rows: []Row{
				{Header: true, Cells: []Cell{{Shade: "EEEEEE", Paragraphs: []Paragraph{Text("", "見出し")}}}},
				{Cells: []Cell{{Paragraphs: []Paragraph{Text("", text)}}}},
			}}}},
		},
		Footer: []Paragraph{{Layout: Layout{Align: Centre}, Runs: []Run{{Field: PageNumber}}}},
	}
}

// written returns each file of the package, having checked that it is well-formed.
func written(t *testing.T, d Document) map[string]string {
	t.Helper()
	var out bytes.Buffer
	if err := d.Write(&out); err != nil {
		t.Fatal(err)
	}
	archive, err := zip.NewReader(bytes.NewReader(out.Bytes()), int64(out.Len()))
	if err != nil {
		t.Fatal(err)
	}
	files := map[string]string{}
	for _, f := range archive.File {
		data, err := fs.ReadFile(archive, f.Name)
		for decoder := xml.NewDecoder(bytes.NewReader(data)); err == nil; {
			_, err = decoder.Token()
		}
		if !errors.Is(err, io.EOF) {
			t.Fatalf("%s: %v", f.Name, err)
		}
		files[f.Name] = string(data)
	}
	return files
}

func TestEveryFeatureReachesTheFile(t *testing.T) {
	files := written(t, sample("</w:t>&\x00\x1b"))
	for name, wants := range map[string][]string{
		"word/document.xml": {
			`<w:pgSz w:w="10318" w:h="14570"/>`, `<w:lnNumType w:countBy="1"`, `<w:pStyle w:val="S1"/>`, `<w:tblHeader/>`, `<w:type w:val="continuous"/><w:pgSz`,
			`<w:commentRangeStart w:id="1"/><w:r><w:rPr><w:rStyle w:val="S2"/>`, `>1</w:t></w:r><w:commentRangeEnd w:id="1"/>`,
			`<w:tab/><w:br/>`, `>&lt;/w:t&gt;&amp;</w:t>`, `<w:p/></w:tc></w:tr></w:tbl><w:p>`,
		},
		"word/styles.xml":     {`w:eastAsia="游明朝"`, `<w:sz w:val="21"/>`, `w:styleId="S2"><w:name w:val="誤り"/>`},
		"word/comments.xml":   {`<w:comment w:id="1" w:author="&lt;/w:t&gt;&amp;">`},
		"word/footer.xml":     {`w:instr="PAGE"`},
		"[Content_Types].xml": {"/word/comments.xml"},
	} {
		for _, want := range wants {
			if !strings.Contains(files[name], want) {
				t.Errorf("%s lacks %s", name, want)
			}
		}
	}
}

func FuzzAnyTextStaysText(f *testing.F) {
	f.Add("\"><w:p>\xff\uFFFE\r\x0b]]>")
	f.Fuzz(func(t *testing.T, text string) {
		if body := written(t, sample(text))["word/document.xml"]; strings.Count(body, "<w:p>") != 5 {
			t.Errorf("the text changed the paragraphs: %s", body)
		}
	})
}
