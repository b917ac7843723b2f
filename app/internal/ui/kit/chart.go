package kit

import (
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
)

// Bar is one row of a chart.
type Bar struct {
	Label  string
	Value  float64
	Figure string              // shown after the bar; "" shows Value as a whole number
	Color  fyne.ThemeColorName // "" is a quiet grey; any other also makes the label bold
	Note   string              // says in words what the colour means
}

// BarChart draws horizontal bars, scaled to the longest.
func BarChart(bars []Bar) *fyne.Container {
	chart := chartLayout{shares: make([]float32, len(bars))}
	longest := 0.0
	for _, bar := range bars {
		longest = max(longest, bar.Value)
	}
	var objects []fyne.CanvasObject
	for i, bar := range bars {
		if bar.Value > 0 {
			chart.shares[i] = float32(bar.Value / longest)
		}
		fill, figure := Color(theme.ColorNameInputBorder), Span{Text: bar.Figure, Color: Muted}
		if bar.Color != "" {
			fill, figure.Color = Color(bar.Color), bar.Color
		}
		if figure.Text == "" {
			figure.Text = Count(int(bar.Value))
		}
		if bar.Note != "" {
			figure.Text += "  " + bar.Note
		}
		span := Span{Text: bar.Label, Bold: bar.Color != ""}
		label := NewRichText(span)
		label.SizeName, label.OneLine = Small, true
		after := NewLabel(figure, Small)
		chart.labelWidth = max(chart.labelWidth, NewLabel(span, Small).MinSize().Width*1.05+Gap)
		chart.figureWidth = max(chart.figureWidth, after.MinSize().Width)
		chart.pitch = label.MinSize().Height
		objects = append(objects, label, &canvas.Rectangle{FillColor: fill, CornerRadius: 2}, after)
	}
	return container.New(chart, objects...)
}

type chartLayout struct {
	shares                         []float32
	labelWidth, figureWidth, pitch float32
}

func (c chartLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	left := min(c.labelWidth, size.Width/2)
	room := max(0, size.Width-left-c.figureWidth-1.5*Gap)
	for i, share := range c.shares {
		y, length := float32(i)*c.pitch, share*room
		if share > 0 {
			length = max(length, 2)
		}
		Place(objects[3*i], 0, y, left, c.pitch)
		Place(objects[3*i+1], left+Gap/2, y+c.pitch/4, length, c.pitch/2)
		Place(objects[3*i+2], left+length+Gap, y, c.figureWidth, c.pitch)
	}
}

func (c chartLayout) MinSize([]fyne.CanvasObject) fyne.Size {
	return fyne.NewSize(2*(c.figureWidth+2*Gap), float32(len(c.shares))*c.pitch)
}

// Count writes a number with commas, as both languages do.
func Count(n int) string {
	if n < 0 {
		return "-" + Count(-n)
	}
	digits := strconv.Itoa(n)
	for i := len(digits) - 3; i > 0; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	return digits
}
