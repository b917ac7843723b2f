package office

import (
	"encoding/xml"
	"strconv"
	"strings"
)

// OpenTextText returns the text of an .odt file, as WordText does of a .docx.
func (a *Archive) OpenTextText() (string, error) {
	var f flow
	err := a.eachToken("content.xml", func(token xml.Token) error {
		switch t := token.(type) {
		case xml.StartElement:
			return startOpenText(&f, t)
		case xml.EndElement:
			switch t.Name.Local {
			case "p", "h":
				f.end(true)
			case "table-cell":
				f.cells--
			}
		case xml.CharData:
			f.write(strings.ReplaceAll(string(t), "\n", " "))
		}
		return nil
	})
	if err != nil {
		return "", err
	}
	return f.text()
}

func startOpenText(f *flow, e xml.StartElement) error {
	switch e.Name.Local {
	case "tracked-changes", "ruby-text", "annotation", "note-citation", "title", "desc", "binary-data":
		return errSkip
	case "p", "h":
		f.begin()
	case "table-cell":
		f.cells++
	case "tab":
		f.write("\t")
	case "line-break":
		f.write("\n")
	case "s":
		spaces, _ := strconv.Atoi(attribute(e, "c"))
		f.write(strings.Repeat(" ", min(max(spaces, 1), 16)))
	case "image":
		f.pictures = true
	}
	return nil
}
