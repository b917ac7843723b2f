// Package rtf reads the text of Rich Text files, which TextEdit and WordPad save by default.
package rtf

import (
	"bytes"
	"cmp"
	"errors"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf16"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"

	"eisaku/engine/document/internal/office"
)

const deepest = 1000

var errDamaged = errors.New("unbalanced braces")

var controlWord = regexp.MustCompile(`^\\([a-zA-Z]+)(-?\d+)? ?`)

// place is where a group's text goes.
type place int

const (
	body place = iota
	textBox
	instruction // of a field
	nowhere
)

// group is the state that braces save and restore.
type group struct {
	place           place
	hidden, deleted bool
	page            encoding.Encoding // of \'xx bytes
	font            int
	fallbacks       int // characters after \u that repeat it for old readers
}

type reader struct {
	group
	outer       []group
	fontPages   map[int]encoding.Encoding
	defaultPage encoding.Encoding
	skip        int
	encoded     []byte
	texts       [nowhere][]uint16
}

// Text returns the body, then the text boxes, one paragraph a line.
func Text(data []byte) (string, error) {
	r := reader{group: group{fallbacks: 1, page: charmap.Windows1252}, defaultPage: charmap.Windows1252, fontPages: map[int]encoding.Encoding{}}
	for data = restored(data); len(data) > 0; {
		size := 1
		switch data[0] {
		case '{':
			r.flush()
			if r.outer = append(r.outer, r.group); len(r.outer) > deepest {
				return "", errDamaged
			}
		case '}':
			r.flush()
			if len(r.outer) <= 1 {
				return strings.TrimRight(r.take(body)+"\n"+r.take(textBox), "\n") + "\n", nil
			}
			r.closeGroup()
		case '\\':
			size = r.control(data)
		case '\r', '\n':
		default:
			r.addByte(data[0])
		}
		data = data[min(size, len(data)):]
	}
	return "", errDamaged
}

func (r *reader) closeGroup() {
	inner := r.place
	r.group, r.outer, r.skip = r.outer[len(r.outer)-1], r.outer[:len(r.outer)-1], 0
	switch inner {
	case r.place:
	case instruction:
		r.add(utf16.Encode([]rune(office.RubyBase(r.take(instruction))))...)
	case textBox:
		r.texts[textBox] = append(r.texts[textBox], '\n')
	}
}

// take empties a place and returns its text.
func (r *reader) take(p place) string {
	text := strings.TrimRight(string(utf16.Decode(r.texts[p])), "\n")
	r.texts[p] = nil
	return text
}

// control obeys the backslash sequence that data starts with, and returns its length.
func (r *reader) control(data []byte) int {
	head := data[:min(len(data), 48)]
	if len(head) >= 4 && head[1] == '\'' {
		if b, err := strconv.ParseUint(string(head[2:4]), 16, 8); err == nil {
			r.addByte(byte(b))
		}
		return 4
	}
	if len(head) >= 2 && bytes.ContainsAny(head[1:2], `\{}`) {
		r.addByte(head[1])
		return 2
	}
	r.flush()
	match := controlWord.FindSubmatch(head)
	if match == nil {
		r.obey(string(head[1:min(len(head), 2)]), 1)
		return 2
	}
	value, err := strconv.Atoi(string(match[2]))
	if err != nil {
		value = 1
	}
	if string(match[1]) == "bin" {
		return len(match[0]) + min(max(value, 0), len(data))
	}
	r.obey(string(match[1]), value)
	return len(match[0])
}

func (r *reader) obey(word string, value int) {
	switch word {
	case "*", "fonttbl", "colortbl", "stylesheet", "info", "pict", "object", "listtext", "pntext", "footnote",
		"header", "headerl", "headerr", "headerf", "footer", "footerl", "footerr", "footerf", "NeXTGraphic":
		r.place = nowhere
	case "fldinst":
		r.place = instruction
	case "shptxt":
		r.place = textBox
	case "v":
		r.hidden = value != 0
	case "deleted":
		r.deleted = value != 0
	case "plain":
		r.hidden, r.deleted = false, false
	case "ansicpg":
		r.defaultPage = codePage(value)
		r.page = r.defaultPage
	case "fcharset":
		r.fontPages[r.font] = fontPage(value)
	case "f":
		r.font, r.page = value, cmp.Or(r.fontPages[value], r.defaultPage)
	case "uc":
		r.fallbacks = value
	case "u":
		r.add(uint16(value))
		r.skip = r.fallbacks
	default:
		if c := character(word); c != 0 {
			r.add(c)
		}
	}
}

func (r *reader) seen() bool { return r.place != nowhere && !r.hidden && !r.deleted }

func (r *reader) add(units ...uint16) {
	if r.seen() {
		r.texts[r.place] = append(r.texts[r.place], units...)
	}
}

func (r *reader) addByte(b byte) {
	if r.skip > 0 {
		r.skip--
	} else if r.seen() {
		r.encoded = append(r.encoded, b)
	}
}

func (r *reader) flush() {
	if len(r.encoded) == 0 {
		return
	}
	decoded, _ := r.page.NewDecoder().Bytes(r.encoded) // bad bytes become U+FFFD
	r.add(utf16.Encode(bytes.Runes(decoded))...)
	r.encoded = r.encoded[:0]
}
