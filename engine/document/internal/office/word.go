package office

import (
	"encoding/xml"
	"errors"
	"io/fs"
	"path"
	"regexp"
	"slices"
	"strings"
)

// Word often stores ruby as a field: EQ … \o\ad(\s\up 9(reading),base).
var rubyField = regexp.MustCompile(`^\s*EQ\s.*\\s\\(?:up|do) ?\d+\(.*\)[,;](.*)\)\s*$`)

// WordText returns the body, then the footnotes and endnotes, with tracked
// changes accepted and without ruby readings, hidden text or comments.
func (a *Archive) WordText() (string, error) {
	var w wordReader
	if err := a.eachToken(a.main, w.visit); err != nil {
		return "", err
	}
	for _, notes := range []string{"footnotes.xml", "endnotes.xml"} {
		if err := a.eachToken(path.Join(path.Dir(a.main), notes), w.visit); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return "", err
		}
	}
	return w.text()
}

type wordReader struct {
	flow
	path  []wordElement
	field strings.Builder // the instruction of the field being read
}

type wordElement struct {
	name    string
	gone    bool // hidden or deleted, with all that it holds
	merges  bool // a paragraph whose mark was deleted
	written int  // the flow's count when it began
}

func (w *wordReader) visit(token xml.Token) error {
	switch t := token.(type) {
	case xml.StartElement:
		if w.skips(t) {
			return errSkip
		}
		w.start(t)
		w.path = append(w.path, wordElement{name: t.Name.Local, written: w.written})
	case xml.EndElement:
		ended := w.path[len(w.path)-1]
		w.path = w.path[:len(w.path)-1]
		switch ended.name {
		case "p":
			w.end(!ended.merges)
		case "tc":
			w.cells--
		}
	case xml.CharData:
		if w.inside("t") {
			w.write(strings.ReplaceAll(string(t), "\n", " "))
		} else if w.inside("instrText") {
			w.field.Write(t)
		}
	}
	return nil
}

// inside reports whether the innermost open elements have these names.
func (w *wordReader) inside(names ...string) bool {
	return len(w.path) >= len(names) &&
		slices.EqualFunc(w.path[len(w.path)-len(names):], names, func(e wordElement, name string) bool { return e.name == name })
}

func (w *wordReader) ancestor(up int) *wordElement { return &w.path[len(w.path)-up] }

func (w *wordReader) skips(e xml.StartElement) bool {
	if len(w.path) == 0 {
		return false
	}
	switch e.Name.Local {
	case "del", "moveFrom":
		if w.inside("p", "pPr", "rPr") {
			w.ancestor(3).merges = true
		} else if w.inside("tr", "trPr") {
			w.ancestor(2).gone = true
		}
		return true
	case "vanish":
		if w.inside("r", "rPr") {
			w.ancestor(2).gone = !slices.Contains([]string{"0", "false", "off"}, attribute(e, "val"))
		}
	case "showingPlcHdr":
		if w.inside("sdt", "sdtPr") {
			w.ancestor(2).gone = true
		}
	case "rt", "tabs", "rPrChange", "pPrChange", "trPrChange":
		return true
	case "footnote", "endnote":
		return attribute(e, "type") != "" && attribute(e, "type") != "normal"
	case "Choice", "Fallback":
		// These repeat one content for different readers.
		return w.written > w.ancestor(1).written
	}
	return w.ancestor(1).gone
}

func (w *wordReader) start(e xml.StartElement) {
	switch e.Name.Local {
	case "p":
		w.begin()
	case "tc":
		w.cells++
	case "tab", "ptab":
		w.write("\t")
	case "br", "cr":
		w.write("\n")
	case "noBreakHyphen":
		w.write("-")
	case "blip", "imagedata":
		w.pictures = true
	case "fldSimple":
		w.write(RubyBase(attribute(e, "instr")))
	case "fldChar":
		w.write(RubyBase(w.field.String()))
		w.field.Reset()
	}
}

// RubyBase returns the text under the reading, if a field's instruction draws ruby.
func RubyBase(instruction string) string {
	if match := rubyField.FindStringSubmatch(instruction); match != nil {
		return match[1]
	}
	return ""
}
