package kit

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"fyne.io/fyne/v2"
)

// Ruler measures text of one size and style.
type Ruler struct {
	Size  float32
	Style fyne.TextStyle

	ascii  [utf8.RuneSelf]float32
	others map[rune]float32
}

// Advance returns the width of one rune. It is quick and ignores kerning, so
// it serves for wrapping.
func (r *Ruler) Advance(c rune) float32 {
	if c < utf8.RuneSelf {
		if r.ascii[c] == 0 {
			r.ascii[c] = r.Width(string(c))
		}
		return r.ascii[c]
	}
	if c >= 0x4E00 && c <= 0x9FFF {
		c = '字' // all kanji are as wide, and shaping each would be slow
	}
	width, ok := r.others[c]
	if !ok {
		if r.others == nil {
			r.others = map[rune]float32{}
		}
		width = r.Width(string(c))
		r.others[c] = width
	}
	return width
}

// Width returns the exact width of a line as it is drawn.
func (r *Ruler) Width(line string) float32 {
	if line == "" {
		return 0
	}
	return fyne.MeasureText(Drawable(line), r.Size, r.Style).Width
}

// Height returns the height of a line without extra leading.
func (r *Ruler) Height() float32 { return fyne.MeasureText("M", r.Size, r.Style).Height }

// Drawable returns a line as it is drawn: a tab as a wide space, and no other
// control characters.
func Drawable(line string) string {
	return strings.Map(func(c rune) rune {
		switch {
		case c == '\t':
			return '\u3000'
		case unicode.IsControl(c) || c == '\u2028' || c == '\u2029':
			return -1
		}
		return c
	}, line)
}
