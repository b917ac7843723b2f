package editor

import (
	"math"
	"slices"
	"sort"
	"strings"

	"eisaku/app/internal/ui/editor/buffer"
	"eisaku/app/internal/ui/kit"
	"eisaku/japanese/linebreak"
)

// maxDrawn caps the bytes shaped for one row, which zero-width characters could make endless.
const maxDrawn = 4000

// rows is a buffer wrapped to a width. An edit wraps only its own paragraphs again.
type rows struct {
	buffer *buffer.Buffer
	ruler  kit.Ruler
	width  float32 // 0 until the editor is laid out
	pitch  float32
	starts [][]int // for each paragraph, of its rows
	first  []int   // for each paragraph, its first row; then the number of rows
}

// row is one line on the screen.
type row struct {
	start   int
	text    string
	wrapped bool // the paragraph goes on below
}

func (r row) end() int { return r.start + len(r.text) }

func newRows(b *buffer.Buffer) rows {
	return rows{buffer: b, pitch: 1, starts: [][]int{{0}}, first: []int{0, 1}}
}

func pitchOf(textSize float32) float32 { return float32(math.Round(float64(textSize) * 1.75)) }

// fit wraps everything again if the width or the text size is new.
func (r *rows) fit(width, textSize float32) {
	if width == r.width && textSize == r.ruler.Size {
		return
	}
	if textSize != r.ruler.Size {
		r.ruler, r.pitch = kit.Ruler{Size: textSize}, pitchOf(textSize)
	}
	r.width = width
	r.splice(buffer.Splice{Removed: len(r.starts), Added: len(r.starts)})
}

func (r *rows) splice(s buffer.Splice) {
	added := make([][]int, s.Added)
	for i, text := range r.buffer.Paragraphs()[s.First:][:s.Added] {
		if r.width <= 0 {
			added[i] = []int{0}
			continue
		}
		added[i] = linebreak.Rows(text, r.width, func(_ int, c rune) float32 { return r.ruler.Advance(c) })
	}
	r.starts = slices.Replace(r.starts, s.First, s.First+s.Removed, added...)
	r.first = r.first[:s.First+1]
	for i := s.First; i < len(r.starts); i++ {
		r.first = append(r.first, r.first[i]+len(r.starts[i]))
	}
}

func (r *rows) count() int { return r.first[len(r.first)-1] }

func (r *rows) at(index int) row {
	paragraph := sort.SearchInts(r.first, index+1) - 1
	text, starts := r.buffer.Paragraphs()[paragraph], r.starts[paragraph][index-r.first[paragraph]:]
	if len(starts) > 1 {
		text = text[:starts[1]]
	}
	return row{start: r.buffer.Start(paragraph) + starts[0], text: text[starts[0]:], wrapped: len(starts) > 1}
}

// indexOf returns the row of an offset; at a wrap, the upper one if atRowEnd.
func (r *rows) indexOf(offset int, atRowEnd bool) int {
	paragraph, within := r.buffer.Locate(offset)
	if atRowEnd && within > 0 {
		within--
	}
	return r.first[paragraph] + sort.SearchInts(r.starts[paragraph], within+1) - 1
}

// inked returns the part of a row's text that is worth shaping.
func inked(text string) string {
	text = strings.TrimRight(text, " ")
	if len(text) > maxDrawn {
		return strings.ToValidUTF8(text[:maxDrawn], "")
	}
	return text
}

// x returns how far along its row an offset lies.
func (r *rows) x(line row, offset int) float32 {
	before := line.text[:min(max(offset-line.start, 0), len(line.text))]
	ink := inked(before)
	return min(r.ruler.Width(ink)+float32(len(before)-len(ink))*r.ruler.Advance(' '), r.width+r.ruler.Size/2)
}

// offsetAt returns the place between characters that is nearest to x.
func (r *rows) offsetAt(line row, x float32) int {
	stops := []int{line.start}
	for at := line.start; at < line.end() && len(stops) < maxDrawn; {
		at = min(r.buffer.Next(at), line.end())
		stops = append(stops, at)
	}
	i := sort.Search(len(stops), func(i int) bool { return r.x(line, stops[i]) >= x })
	if i == len(stops) || i > 0 && x-r.x(line, stops[i-1]) < r.x(line, stops[i])-x {
		i--
	}
	return stops[i]
}
