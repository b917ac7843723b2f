package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
)

// NewSheet returns the rounded background of a card.
func NewSheet() *canvas.Rectangle {
	return &canvas.Rectangle{FillColor: Color(Surface), StrokeColor: Color(Line), StrokeWidth: 1, CornerRadius: 10}
}

// Card sets a column of objects on a sheet.
func Card(objects ...fyne.CanvasObject) *fyne.Container {
	return container.NewStack(NewSheet(), Inset(1.5*Gap, 2*Gap, Column(objects...)))
}

// Badge is a short coloured label, such as a kind of error.
func Badge(text string, color fyne.ThemeColorName) *fyne.Container {
	wash := &canvas.Rectangle{FillColor: Tint(color), CornerRadius: 5}
	return container.NewCenter(container.NewStack(wash, Inset(2, 7, NewLabel(Span{Text: text, Color: color, Bold: true}, Small))))
}

// Hint fills an empty area with what to do next. The icon may be nil.
func Hint(icon fyne.Resource, title, detail string, actions ...fyne.CanvasObject) *fyne.Container {
	heading, body := NewRichText(Span{Text: title, Bold: true}), NewRichText(Span{Text: detail, Color: Muted})
	heading.Centered, body.Centered = true, true
	words := Column(heading, body)
	if len(actions) > 0 {
		words.Add(container.New(&flow{centered: true}, actions...))
	}
	if icon == nil {
		return container.New(middle{}, words)
	}
	return container.New(middle{}, words, canvas.NewImageFromResource(theme.NewDisabledResource(icon)))
}

// middle centres words at a width that is easy to read, below an icon if there is room for it.
type middle struct{}

func (middle) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	const iconSize = 40
	words := objects[0]
	width := max(min(size.Width-2*Gap, 30*theme.Size(Body)), words.MinSize().Width)
	height := HeightAt(words, width)
	var above float32
	if len(objects) > 1 && height+iconSize+Gap <= size.Height {
		above = iconSize + Gap
	}
	top := max(0, (size.Height-height-above)*0.42)
	Place(words, (size.Width-width)/2, top+above, width, height)
	for _, icon := range objects[1:] {
		setVisible(icon, above > 0)
		Place(icon, (size.Width-iconSize)/2, top, iconSize, iconSize)
	}
}

func (middle) MinSize(objects []fyne.CanvasObject) fyne.Size { return objects[0].MinSize() }
