package docx

import (
	"archive/zip"
	"cmp"
	"encoding/xml"
	"io"
	"strconv"
	"time"
)

const (
	relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
	packaging     = "http://schemas.openxmlformats.org/package/2006/"
	wordType      = "application/vnd.openxmlformats-officedocument.wordprocessingml."
	// Without this Word opens the file in compatibility mode.
	currentWord = `<w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>`
)

type file struct {
	name, contents string
}

// Write writes the document as a .docx file. The same document gives the same bytes.
func (d Document) Write(w io.Writer) error {
	archive := zip.NewWriter(w)
	for _, f := range d.files() {
		entry, err := archive.CreateHeader(&zip.FileHeader{Name: f.name, Method: zip.Deflate, Modified: time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC)})
		if err != nil {
			return err
		}
		if _, err := io.WriteString(entry, xml.Header+f.contents); err != nil {
			return err
		}
	}
	return archive.Close()
}

func (d Document) files() []file {
	p := &part{styles: d.Styles}
	var parts []file
	var types, links string
	add := func(name, root string, contents func()) {
		p.Reset()
		contents()
		parts = append(parts, file{"word/" + name + ".xml", "<w:" + root + namespaces + ">" + p.String() + "</w:" + root + ">"})
		if name == "document" {
			types += override("word/document.xml", wordType+"document.main+xml")
			return
		}
		types += override("word/"+name+".xml", wordType+name+"+xml")
		links += link(name, relationships+"/"+name, name+".xml")
	}
	add("document", "document", func() { p.within("body", func() { p.body(d) }) })
	add("styles", "styles", func() { p.styleSheet(d.Font) })
	add("settings", "settings", func() { p.WriteString(currentWord) })
	add("footer", "ftr", func() { p.footer(d.Footer) })
	if len(p.comments) > 0 {
		add("comments", "comments", p.commentList)
	}
	return append([]file{
		{"[Content_Types].xml", `<Types xmlns="` + packaging + `content-types">` +
			`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
			`<Default Extension="xml" ContentType="application/xml"/>` +
			types + override("docProps/core.xml", "application/vnd.openxmlformats-package.core-properties+xml") + `</Types>`},
		{"_rels/.rels", linkList(link("document", relationships+"/officeDocument", "word/document.xml") +
			link("core", packaging+"relationships/metadata/core-properties", "docProps/core.xml"))},
		{"word/_rels/document.xml.rels", linkList(links)},
		{"docProps/core.xml", `<cp:coreProperties xmlns:cp="` + packaging + `metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/">` +
			`<dc:title>` + escape(d.Title) + `</dc:title></cp:coreProperties>`},
	}, parts...)
}

// footer keeps line numbers off it, which LibreOffice would print there too.
func (p *part) footer(paragraphs []Paragraph) {
	if len(paragraphs) == 0 {
		paragraphs = []Paragraph{{}}
	}
	for _, paragraph := range paragraphs {
		paragraph.Layout.NoLineNumbers = true
		paragraph.writeTo(p)
	}
}

func (p *part) commentList() {
	for i, comment := range p.comments {
		p.within("comment", func() { p.paragraphs(comment.Paragraphs) },
			"id", strconv.Itoa(i+1), "author", cmp.Or(comment.Author, "Eisaku"), "initials", comment.Initials)
	}
}

func override(name, contentType string) string {
	return `<Override PartName="/` + name + `" ContentType="` + contentType + `"/>`
}

func link(id, kind, target string) string {
	return `<Relationship Id="` + id + `" Type="` + kind + `" Target="` + target + `"/>`
}

func linkList(links string) string {
	return `<Relationships xmlns="` + packaging + `relationships">` + links + `</Relationships>`
}
