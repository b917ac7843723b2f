package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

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
	return newChoice(labels, selected, changed).content
}

// Chosen returns the button of a Choice that is down, to give it the focus.
func Chosen(row *fyne.Container) *widget.Button {
	c := row.Layout.(*choice)
	return c.buttons[c.selected]
}

// stack lets a choice be the layout of its container, and so be found from it.
type stack = fyne.Layout

type choice struct {
	stack
	content  *fyne.Container
	buttons  []*widget.Button
	selected int
}

func newChoice(labels []string, selected int, changed func(int)) *choice {
	c, row := &choice{stack: layout.NewStackLayout()}, container.NewHBox()
	for i, label := range labels {
		button := widget.NewButton(label, func() {
			if i != c.selected {
				c.pick(i)
				changed(i)
			}
		})
		c.buttons = append(c.buttons, button)
		row.Add(button)
	}
	c.pick(selected)
	c.content = container.New(c, &canvas.Rectangle{FillColor: Color(theme.ColorNameButton), CornerRadius: 6}, row)
	return c
}

func (c *choice) pick(index int) {
	c.selected = index
	for i, button := range c.buttons {
		button.Importance = widget.LowImportance
		if i == index {
			button.Importance = widget.HighImportance
		}
		button.Refresh()
	}
}
