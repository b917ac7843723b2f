package slashpane

import (
	"sort"

	"fyne.io/fyne/v2"

	"eisaku/app/internal/ui/kit"
	"eisaku/engine/slash"
	"eisaku/japanese/linebreak"
)

const margin, narrowest = 20, 240

// layout is where the words of a lesson lie on the board.
type layout struct {
	ruler, cellRuler kit.Ruler
	widths           map[string]float32

	pitch        float32 // of the lines
	left, divide float32 // where the English starts, and where it ends
	height       float32
	spots        []spot // one for each word
	rows         []row  // one for each chunk, unless the text runs on
}

// spot is a word, which is wrapped if it is wider than a line, and the gap after it.
type spot struct {
	fyne.Position
	pieces   []string // only if wrapped
	width    float32  // of its last line
	gap      float32
	lastLine float32
}

type row struct {
	top, height float32
	japanese    []string // wrapped
}

func (s spot) gapMiddle() float32 { return s.X + s.width + s.gap/2 }

func (l *layout) setSize(size, cellSize float32) {
	if l.ruler.Size != size {
		l.ruler, l.cellRuler, l.widths = kit.Ruler{Size: size}, kit.Ruler{Size: cellSize}, map[string]float32{}
	}
	l.pitch = float32(int(size * 2.2))
}

func (l *layout) widthOf(word string) float32 {
	width, known := l.widths[word]
	if !known {
		width = l.ruler.Width(word)
		l.widths[word] = width
	}
	return width
}

func (l *layout) arrange(words []slash.Word, chunks []slash.Chunk, v view, width float32) {
	l.spots, l.rows, l.left, l.divide = l.spots[:0], l.rows[:0], margin, width-margin/2
	if v != runningView {
		l.left += 1.6 * l.ruler.Size // for sentence numbers
	}
	if v == columnsView {
		l.divide = float32(int(width * 0.55))
	}
	at := fyne.NewPos(l.left, margin/2)
	for _, chunk := range chunks {
		top := at.Y
		for _, word := range words[chunk.First:chunk.End] {
			at = l.place(word, at)
		}
		last := words[chunk.End-1]
		if v == runningView && !last.EndsParagraph {
			continue
		}
		at = fyne.NewPos(l.left, at.Y+l.pitch)
		if v != runningView {
			r := row{top: top, height: at.Y - top}
			if v == columnsView && chunk.Japanese != "" {
				r.japanese = wrapped(chunk.Japanese, width-l.divide-margin-kit.Gap, &l.cellRuler)
				r.height = max(r.height, l.pitch+float32(len(r.japanese)-1)*l.cellRuler.Height())
			}
			l.rows, at.Y = append(l.rows, r), top+r.height
		}
		if last.EndsSentence && v != columnsView {
			at.Y += l.pitch * 0.35
		}
	}
	l.height = at.Y + margin/2
}

// place sets one word at or after a position, and returns where the next may start.
func (l *layout) place(word slash.Word, at fyne.Position) fyne.Position {
	s := spot{width: l.widthOf(word.Text), gap: 0.42 * l.ruler.Size}
	if word.Mark != "" {
		s.gap = (0.85 + 0.35*float32(len(word.Mark))) * l.ruler.Size
	}
	// Room for a slash is always kept, so that adding one never sends its word to the next line.
	room := l.divide - 1.55*l.ruler.Size
	if at.X > l.left && at.X+s.width > room {
		at = fyne.NewPos(l.left, at.Y+l.pitch)
	}
	s.Position, s.lastLine = at, at.Y
	if at.X+s.width > room {
		s.pieces = wrapped(word.Text, room-l.left, &l.ruler)
		s.width, s.lastLine = l.ruler.Width(s.pieces[len(s.pieces)-1]), at.Y+float32(len(s.pieces)-1)*l.pitch
	}
	l.spots = append(l.spots, s)
	return fyne.NewPos(at.X+s.width+s.gap, s.lastLine)
}

func wrapped(text string, width float32, ruler *kit.Ruler) (lines []string) {
	edges := append(linebreak.Rows(text, width, func(_ int, r rune) float32 { return ruler.Advance(r) }), len(text))
	for i := range len(edges) - 1 {
		lines = append(lines, text[edges[i]:edges[i+1]])
	}
	return lines
}

// firstBelow is the first word whose line reaches below y.
func (l *layout) firstBelow(y float32) int {
	return sort.Search(len(l.spots), func(i int) bool { return l.spots[i].lastLine+l.pitch > y })
}

func (l *layout) rowAt(y float32) int {
	return sort.Search(len(l.rows), func(i int) bool { return l.rows[i].top+l.rows[i].height > y })
}

// gapNear returns the word that the gap nearest to a point follows, within
// reach on the point's line, or -1.
func (l *layout) gapNear(at fyne.Position, reach float32) int {
	nearest := -1
	for i := l.firstBelow(at.Y); i < len(l.spots) && l.spots[i].lastLine <= at.Y; i++ {
		s := l.spots[i]
		if distance := max(s.X+s.width-at.X, at.X-(s.X+s.width+s.gap), 0); distance < reach {
			nearest, reach = i, distance
		}
	}
	return nearest
}

func (l *layout) wordAt(at fyne.Position) int {
	for i := l.firstBelow(at.Y); i < len(l.spots) && l.spots[i].Y <= at.Y; i++ {
		if s := l.spots[i]; at.X >= s.X && at.X < s.X+s.width+s.gap {
			return i
		}
	}
	return -1
}
