package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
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
	var parts []fyne.CanvasObject
	if icon != nil {
		picture := canvas.NewImageFromResource(theme.NewDisabledResource(icon))
		picture.SetMinSize(fyne.NewSquareSize(40))
		parts = append(parts, container.NewCenter(picture))
	}
	parts = append(parts, heading, body)
	if len(actions) > 0 {
		parts = append(parts, container.NewCenter(Row(actions...)))
	}
	return container.New(middle{}, Column(parts...))
}

// middle centres one object at a width that is easy to read.
type middle struct{}

func (middle) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	width := max(min(size.Width-4*Gap, 30*theme.Size(Body)), objects[0].MinSize().Width)
	height := HeightAt(objects[0], width)
	Place(objects[0], (size.Width-width)/2, max(0, (size.Height-height)*0.42), width, height)
}

func (middle) MinSize(objects []fyne.CanvasObject) fyne.Size { return objects[0].MinSize() }

// PrimaryButton is the one button that an area most expects to be pressed. The icon may be nil.
func PrimaryButton(label string, icon fyne.Resource, tapped func()) *widget.Button {
	button := widget.NewButtonWithIcon(label, icon, tapped)
	button.Importance = widget.HighImportance
	return button
}

// QuietButton is a button without a background, for toolbars. The icon may be nil.
func QuietButton(label string, icon fyne.Resource, tapped func()) *widget.Button {
	button := widget.NewButtonWithIcon(label, icon, tapped)
	button.Importance = widget.LowImportance
	return button
}

// Choice is a row of buttons of which one is down. It calls changed, with the
// index, only when the user picks another.
func Choice(labels []string, selected int, changed func(int)) *fyne.Container {
	buttons := make([]*widget.Button, len(labels))
	row := container.NewHBox()
	show := func() {
		for i, button := range buttons {
			button.Importance = widget.LowImportance
			if i == selected {
				button.Importance = widget.HighImportance
			}
			button.Refresh()
		}
	}
	for i, label := range labels {
		buttons[i] = widget.NewButton(label, func() {
			if i != selected {
				selected = i
				show()
				changed(i)
			}
		})
		row.Add(buttons[i])
	}
	show()
	return container.NewStack(&canvas.Rectangle{FillColor: Color(theme.ColorNameButton), CornerRadius: 6}, row)
}
