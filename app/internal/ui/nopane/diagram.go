package nopane

import (
	"math"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"eisaku/app/internal/ui/kit"
	"eisaku/engine/nophrase"
	"eisaku/japanese/attach"
)

const arcSegments = 40

// diagram lays out the words of a phrase in a row, with arcs above them that
// start at the first word.
type diagram struct {
	words []word
	arcs  []arc
}

type word struct {
	text, reading *canvas.Text
}

type arc struct {
	to    int            // index of a word
	lines []*canvas.Line // the curve, then the two strokes of the arrowhead
}

func (p *pane) diagram(phrase attach.Phrase) fyne.CanvasObject {
	d := &diagram{}
	var objects []fyne.CanvasObject
	addWord := func(start, end int, color fyne.ThemeColorName) {
		text := p.text[start:end]
		w := word{
			kit.NewLabel(kit.Span{Text: text, Color: color, Bold: true}, kit.Huge),
			kit.NewLabel(kit.Span{Text: furigana(text, p.readingOf(start, end)), Color: kit.Muted}, kit.Small),
		}
		w.text.Alignment, w.reading.Alignment = fyne.TextAlignCenter, fyne.TextAlignCenter
		d.words, objects = append(d.words, w), append(objects, w.text, w.reading)
	}
	addWord(phrase.Adjective.Start, phrase.Adjective.End, kit.Ink)
	for i, noun := range phrase.Chain {
		color, end := kit.Ink, noun.End
		if i+1 < len(phrase.Chain) {
			end = phrase.Chain[i+1].Start
		}
		if i == phrase.Chosen || phrase.Ambiguous && slices.Contains(nophrase.Offered(phrase), i) {
			color = readingColor(i)
			a := newArc(i+1, color, i == phrase.Chosen)
			d.arcs = append(d.arcs, a)
			for _, line := range a.lines {
				objects = append(objects, line)
			}
		}
		addWord(noun.Start, end, color)
	}
	return container.New(d, objects...)
}

// newArc makes a bold arc for the likelier reading and a dashed one for the other.
func newArc(to int, color fyne.ThemeColorName, likelier bool) arc {
	a := arc{to: to}
	for i := range arcSegments + 2 {
		line := &canvas.Line{StrokeColor: kit.Color(color), StrokeWidth: 2.5}
		if !likelier {
			line.StrokeWidth, line.Hidden = 1.5, i < arcSegments && i%4 == 1
		}
		a.lines = append(a.lines, line)
	}
	return a
}

func arcHeight() float32 { return 3.2 * theme.Size(kit.Body) }

func (d *diagram) MinSize([]fyne.CanvasObject) fyne.Size {
	small, huge := kit.Ruler{Size: theme.Size(kit.Small)}, kit.Ruler{Size: theme.Size(kit.Huge)}
	return fyne.NewSize(0, arcHeight()+small.Height()+huge.Height())
}

func (d *diagram) Layout(_ []fyne.CanvasObject, size fyne.Size) {
	small, huge := kit.Ruler{Size: theme.Size(kit.Small)}, kit.Ruler{Size: theme.Size(kit.Huge), Style: fyne.TextStyle{Bold: true}}
	widths, total := make([]float32, len(d.words)), float32(0)
	for i, w := range d.words {
		widths[i] = max(huge.Width(w.text.Text), small.Width(w.reading.Text)) + huge.Size
		total += widths[i]
	}
	// A long chain shrinks, since an arc cannot follow a line break.
	scale := max(min(1, size.Width/total), 0.1)
	x, middles := (size.Width-total*scale)/2, make([]float32, len(d.words))
	for i, w := range d.words {
		w.text.TextSize, w.reading.TextSize = huge.Size*scale, small.Size*scale
		kit.Place(w.text, x, arcHeight(), widths[i]*scale, huge.Height())
		kit.Place(w.reading, x, arcHeight()+huge.Height(), widths[i]*scale, small.Height())
		middles[i] = x + widths[i]*scale/2
		x += widths[i] * scale
	}
	for i, a := range d.arcs {
		a.place(middles[0], middles[a.to], arcHeight(), (arcHeight()-4)*float32(i+2)/float32(len(d.arcs)+1))
	}
}

// place lays the lines along half an ellipse that stands on base.
func (a arc) place(from, to, base, rise float32) {
	const barb = 7
	point := func(i int) fyne.Position {
		sin, cos := math.Sincos(math.Pi * (0.06 + 0.88*float64(i)/arcSegments))
		return fyne.NewPos((from+to)/2-(to-from)/2*float32(cos), base-rise*float32(sin))
	}
	for i, line := range a.lines[:arcSegments] {
		line.Position1, line.Position2 = point(i), point(i+1)
	}
	tip, behind := point(arcSegments), point(arcSegments-2)
	back := math.Atan2(float64(behind.Y-tip.Y), float64(behind.X-tip.X))
	for i, line := range a.lines[arcSegments:] {
		sin, cos := math.Sincos(back + float64(i) - 0.5)
		line.Position1, line.Position2 = tip, tip.AddXY(barb*float32(cos), barb*float32(sin))
	}
}
