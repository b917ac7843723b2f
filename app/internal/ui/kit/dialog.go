package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Answer is a button of a dialog. Pressing it closes the dialog, then calls Run if that is set.
type Answer struct {
	Label string
	Run   func()
}

// ShowDialog shows body above a row of answers, in front of everything else.
// Escape gives the first answer and Enter the last, which stands out. The
// function that it returns closes the dialog with no answer.
func ShowDialog(window fyne.Window, title string, body fyne.CanvasObject, answers ...Answer) (hide func()) {
	screen := window.Canvas()
	outerKeys := screen.OnTypedKey()
	var popUp *widget.PopUp
	hide = func() {
		screen.SetOnTypedKey(outerKeys)
		popUp.Hide()
	}
	give := func(answer Answer) {
		hide()
		if answer.Run != nil {
			answer.Run()
		}
	}
	buttons := Row(layout.NewSpacer())
	for i, answer := range answers {
		button := widget.NewButton(answer.Label, func() { give(answer) })
		if i == len(answers)-1 {
			button.Importance = widget.HighImportance
		}
		buttons.Add(container.NewGridWrap(button.MinSize().Max(fyne.NewSize(88, 0)), button))
	}
	scroll := container.NewScroll(SpacedColumn(1.5*Gap, NewHeading(title), body))
	screen.SetOnTypedKey(func(key *fyne.KeyEvent) {
		if screen.Overlays().Top() != popUp {
			return
		}
		switch key.Name {
		case fyne.KeyEscape:
			give(answers[0])
		case fyne.KeyReturn:
			give(answers[len(answers)-1])
		default:
			ScrollByKey(scroll, key.Name)
		}
	})
	popUp = widget.NewModalPopUp(Ringed(container.New(dialogLayout{screen, scroll}, scroll, buttons)), screen)
	popUp.Show()
	return hide
}

// dialogLayout sets a scrolling body above the answers, and never outgrows the window.
type dialogLayout struct {
	screen fyne.Canvas
	body   *container.Scroll
}

func (d dialogLayout) margin() float32 {
	if Narrow(d.screen.Size().Width) {
		return Gap
	}
	return 2 * Gap
}

func (d dialogLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	margin, answers := d.margin(), objects[1]
	width, below := size.Width-2*margin, answers.MinSize().Height
	Place(d.body, margin, margin, width, size.Height-3*margin-below)
	Place(answers, margin, size.Height-margin-below, width, below)
}

func (d dialogLayout) MinSize(objects []fyne.CanvasObject) fyne.Size {
	margin, answers, inside := d.margin(), objects[1].MinSize(), d.body.Content
	room := d.screen.Size().SubtractWidthHeight(2*margin, 2*margin)
	width := max(34*theme.Size(Body), answers.Width, inside.MinSize().Width)
	width = min(width, room.Width-2*margin)
	height := HeightAt(inside, max(width, inside.MinSize().Width)) + 1
	return fyne.NewSize(width+2*margin, min(height+3*margin+answers.Height, room.Height))
}
