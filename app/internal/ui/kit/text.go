package kit

import (
	"math"
	"sort"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"eisaku/japanese/linebreak"
)

// Span is a stretch of text in one style.
type Span struct {
	Text      string
	Color     fyne.ThemeColorName // "" is Ink
	Bold      bool
	Strike    bool
	Underline bool
}

// Text is a label that wraps mixed Japanese and English properly. It has no
// padding, takes the width that it is given and then asks for the height that
// it needs, so put it in a Column or the middle of a Border, not in a Row.
type Text struct {
	widget.BaseWidget
	Spans    []Span
	SizeName fyne.ThemeSizeName // "" is Body
	Centered bool
	OneLine  bool // cut with an ellipsis instead of wrapping
}

// NewText returns plain body text.
func NewText(text string) *Text { return NewRichText(Span{Text: text}) }

// NewRichText returns body text of several styles.
func NewRichText(spans ...Span) *Text {
	t := &Text{Spans: spans}
	t.ExtendBaseWidget(t)
	return t
}

// NewHeading returns large bold text.
func NewHeading(text string) *Text {
	t := NewRichText(Span{Text: text, Bold: true})
	t.SizeName = Large
	return t
}

// NewNote returns small muted text.
func NewNote(text string) *Text {
	t := NewRichText(Span{Text: text, Color: Muted})
	t.SizeName = Small
	return t
}

// NewLabel returns one unwrapped line that is as wide as its text, for a Row.
func NewLabel(span Span, size fyne.ThemeSizeName) *canvas.Text {
	label := canvas.NewText(Drawable(span.Text), Color(span.Color))
	label.TextSize, label.TextStyle.Bold = theme.Size(size), span.Bold
	return label
}

// SetText replaces the text, keeping the style of the first span.
func (t *Text) SetText(text string) {
	var span Span
	if len(t.Spans) > 0 {
		span = t.Spans[0]
	}
	span.Text = text
	t.SetSpans(span)
}

// SetSpans replaces the text and its styles.
func (t *Text) SetSpans(spans ...Span) {
	t.Spans = spans
	t.Refresh()
}

// String returns the text without its styles.
func (t *Text) String() string {
	var text strings.Builder
	for _, span := range t.Spans {
		text.WriteString(span.Text)
	}
	return text.String()
}

// CreateRenderer implements fyne.Widget.
func (t *Text) CreateRenderer() fyne.WidgetRenderer {
	r := &textRenderer{text: t}
	r.arrange()
	return r
}

type textRenderer struct {
	text          *Text
	regular, bold Ruler
	ends          []int // of each span in the whole text
	width, height float32
	objects       []fyne.CanvasObject
}

func (r *textRenderer) Destroy()                     {}
func (r *textRenderer) Objects() []fyne.CanvasObject { return r.objects }
func (r *textRenderer) MinSize() fyne.Size           { return fyne.NewSize(2*r.regular.Size, r.height) }

func (r *textRenderer) Layout(size fyne.Size) {
	if size.Width != r.width {
		r.Refresh()
	}
}

func (r *textRenderer) Refresh() {
	r.arrange()
	canvas.Refresh(r.text)
}

func (r *textRenderer) ruler(span Span) *Ruler {
	if span.Bold {
		return &r.bold
	}
	return &r.regular
}

func (r *textRenderer) arrange() {
	t := r.text
	size := theme.Size(Body)
	if t.SizeName != "" {
		size = theme.Size(t.SizeName)
	}
	if size != r.regular.Size {
		r.regular, r.bold = Ruler{Size: size}, Ruler{Size: size, Style: fyne.TextStyle{Bold: true}}
	}
	r.width, r.objects, r.ends = t.Size().Width, nil, r.ends[:0]
	pitch := float32(math.Ceil(float64(r.regular.Height() * 1.08)))
	r.height = pitch
	if r.width <= 0 {
		return
	}
	end := 0
	for _, span := range t.Spans {
		end += len(span.Text)
		r.ends = append(r.ends, end)
	}
	whole := t.String()
	rows := linebreak.Rows
	if t.Centered && !t.OneLine {
		rows = phraseRows
	}
	wrap := func(width float32) []int {
		return append(rows(whole, width, func(offset int, c rune) float32 {
			return r.ruler(t.Spans[sort.SearchInts(r.ends, offset+1)]).Advance(c)
		}), len(whole))
	}
	edges := wrap(r.width)
	if t.OneLine && len(edges) > 2 {
		r.drawRow(whole, 0, wrap(r.width - size)[1], "…", 0, pitch)
		return
	}
	if t.Centered && len(edges) > 2 {
		edges = balanced(edges, r.width, size, wrap)
	}
	for row := range len(edges) - 1 {
		r.drawRow(whole, edges[row], edges[row+1], "", float32(row)*pitch, pitch)
	}
	r.height = float32(len(edges)-1) * pitch
}

// balanced narrows the rows while their number holds, so that the last is not a stray character or two.
func balanced(edges []int, width, step float32, wrap func(width float32) []int) []int {
	for narrower := width - step; narrower > width/2; narrower -= step {
		tighter := wrap(narrower)
		if len(tighter) > len(edges) {
			break
		}
		edges = tighter
	}
	return edges
}

func (r *textRenderer) drawRow(whole string, start, end int, suffix string, y, pitch float32) {
	first, x := len(r.objects), float32(0)
	for i := sort.SearchInts(r.ends, start+1); start < end; i++ {
		span, stop := r.text.Spans[i], min(end, r.ends[i])
		piece := whole[start:stop]
		if stop == end {
			piece += suffix
		}
		start = stop
		ruler := r.ruler(span)
		width := ruler.Width(piece)
		if width == 0 {
			continue
		}
		drawn := &canvas.Text{Text: Drawable(piece), Color: Color(span.Color), TextSize: ruler.Size, TextStyle: ruler.Style}
		r.add(drawn, x, y, width, pitch)
		if span.Strike {
			r.add(canvas.NewRectangle(drawn.Color), x, y+pitch*0.56, width, 1)
		}
		if span.Underline {
			r.add(canvas.NewRectangle(drawn.Color), x, y+pitch-2, width, 1.5)
		}
		x += width
	}
	if r.text.Centered {
		for _, object := range r.objects[first:] {
			object.Move(object.Position().AddXY((r.width-x)/2, 0))
		}
	}
}

func (r *textRenderer) add(object fyne.CanvasObject, x, y, width, height float32) {
	Place(object, x, y, width, height)
	r.objects = append(r.objects, object)
}
