package docx

import (
	"bytes"
	"encoding/xml"
	"math"
	"strconv"
	"strings"
)

const namespaces = ` xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"` +
	` xmlns:r="` + relationships + `"`

// part is one XML file of the package while it is written.
type part struct {
	bytes.Buffer
	styles   []Style
	comments []*Comment
}

// empty writes a w: element from its name and its attributes' names and values.
// An attribute with no value is left out.
func (p *part) empty(name string, attributes ...string) {
	p.start(name, attributes)
	p.WriteString("/>")
}

// within is empty for an element with contents.
func (p *part) within(name string, contents func(), attributes ...string) {
	p.start(name, attributes)
	p.WriteString(">")
	contents()
	p.WriteString("</w:" + name + ">")
}

func (p *part) start(name string, attributes []string) {
	p.WriteString("<w:" + name)
	for i := 0; i < len(attributes); i += 2 {
		if attributes[i+1] != "" {
			p.WriteString(" w:" + attributes[i] + `="` + escape(attributes[i+1]) + `"`)
		}
	}
}

func (p *part) flag(name string, on bool) {
	if on {
		p.empty(name)
	}
}

func (p *part) value(name, value string) {
	if value != "" {
		p.empty(name, "val", value)
	}
}

// escape drops the characters that XML forbids and escapes the rest.
func escape(text string) string {
	legal := strings.Map(func(r rune) rune {
		if r < ' ' && r != '\t' && r != '\n' || r == 0xFFFE || r == 0xFFFF {
			return -1
		}
		return r
	}, text)
	var escaped strings.Builder
	_ = xml.EscapeText(&escaped, []byte(legal)) // a Builder cannot fail
	return escaped.String()
}

func whole(n float64) string { return strconv.Itoa(int(math.Round(n))) }

// scaled is n in Word's unit, or nothing for zero, which is inherited.
func scaled(n, unitsEach float64) string {
	if n == 0 {
		return ""
	}
	return whole(n * unitsEach)
}

func twips(points float64) string { return whole(points * 20) }
