package document

import (
	"fmt"
	"strings"
	"testing"
)

// pdfOf draws each page with fonts that are not embedded: /E for English, /J for Shift_JIS.
func pdfOf(trailer string, pages ...string) string {
	objects := []string{"<</Type/Catalog/Pages 2 0 R>>", "", "<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>",
		"<</Type/Font/Subtype/Type0/BaseFont/MS-Mincho/Encoding/90ms-RKSJ-H/DescendantFonts[<</Type/Font/Subtype/CIDFontType2/BaseFont/MS-Mincho" +
			"/CIDSystemInfo<</Registry(Adobe)/Ordering(Japan1)/Supplement 2>>/FontDescriptor<</FontName/MS-Mincho/Flags 6/Ascent 859/Descent -141/FontBBox[0 -141 1000 859]>>>>]>>"}
	kids := ""
	for _, page := range pages {
		objects = append(objects, fmt.Sprintf("<</Length %d>>stream\n%s\nendstream", len(page), page),
			fmt.Sprintf("<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents %d 0 R/Resources<</Font<</E 3 0 R/J 4 0 R>>>>>>", len(objects)+1))
		kids += fmt.Sprintf("%d 0 R ", len(objects))
	}
	objects[1] = fmt.Sprintf("<</Type/Pages/Count %d/Kids[%s]>>", len(pages), kids)
	file, offsets := "%PDF-1.4\n", ""
	for i, object := range objects {
		offsets += fmt.Sprintf("%010d 00000 n \n", len(file))
		file += fmt.Sprintf("%d 0 obj\n%s\nendobj\n", i+1, object)
	}
	return fmt.Sprintf("%sxref\n0 %d\n0000000000 65535 f \n%strailer<</Size %[2]d/Root 1 0 R%[4]s>>\nstartxref\n%d\n%%%%EOF\n",
		file, len(objects)+1, offsets, trailer, len(file))
}

func linesAt(y int, lines ...string) string {
	return fmt.Sprintf("BT /E 11 Tf 14 TL 72 %d Td (%s)Tj ET\n", y, strings.Join(lines, ")Tj T* ("))
}

func TestPDFTextIsUnwrapped(t *testing.T) {
	wantText(t, "a.pdf", pdfOf("",
		linesAt(810, "Reader, page 1")+linesAt(700,
			"Last spring we went to Nara by train. It was diffi-",
			"cult to find the temple, so we asked a woman who",
			"didn\x92t mind walking there with us and telling the")+linesAt(40, "- 1 -"),
		linesAt(810, "Reader, page 2")+linesAt(700, "story of the deer.")+
			"BT /J 11 Tf 72 600 Td <8EAD82F08CA982BD>Tj ET\n"+linesAt(40, "- 2 -")),
		"Last spring we went to Nara by train. It was difficult to find the temple, so we asked a woman who "+
			"didn’t mind walking there with us and telling the story of the deer.\n鹿を見た\n")
}

func TestPDFRefusals(t *testing.T) {
	key := "<" + strings.Repeat("5A", 32) + ">"
	for _, c := range [][3]string{
		{"scan.pdf", pdfOf("", "q 595 0 0 842 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q"), "no text layer"},
		{"locked.pdf", pdfOf("/ID[<01><01>]/Encrypt<</Filter/Standard/V 1/R 2/P -4/O"+key+"/U"+key+">>", linesAt(700, "Secret")), "password"},
		{"cut.pdf", pdfOf("", linesAt(700, "Hello"))[:40], "damaged"},
	} {
		_, err := Read(strings.NewReader(c[1]), c[0])
		wantRefusal(t, c[0], err, c[2])
	}
}

func TestRunningHeadsInWideMarginsAreLeftOut(t *testing.T) {
	head := linesAt(750, "Journal of Deer")
	wantText(t, "a.pdf", pdfOf("", head+linesAt(720, "We fed the deer in the park and then walked to the")+linesAt(90, "1"),
		head+linesAt(720, "temple.")+linesAt(90, "2")), "We fed the deer in the park and then walked to the temple.\n")
	wantText(t, "c.pdf", pdfOf("", linesAt(750, "Vol. 1", "One."), linesAt(750, "Vol. 2", "Two."), linesAt(750, "Vol. 3", "Three.")), "One.\nTwo.\nThree.\n")
	refrain := linesAt(750, "We run.", "We sing.")
	wantText(t, "b.pdf", pdfOf("", refrain, refrain), strings.Repeat("We run.\nWe sing.\n", 2))
}
