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
	screen.SetOnTypedKey(func(key *fyne.KeyEvent) {
		if screen.Overlays().Top() != popUp {
			return
		}
		switch key.Name {
		case fyne.KeyEscape:
			give(answers[0])
		case fyne.KeyReturn, fyne.KeyEnter:
			give(answers[len(answers)-1])
		}
	})

	const margin = 2 * Gap
	room := screen.Size().SubtractWidthHeight(4*margin, 4*margin)
	width := max(min(34*theme.Size(Body), room.Width), buttons.MinSize().Width, body.MinSize().Width)
	inside := SpacedColumn(1.5*Gap, NewHeading(title), body)
	scroll := container.NewVScroll(inside)
	scroll.SetMinSize(fyne.NewSize(width, min(HeightAt(inside, width)+1, room.Height-buttons.MinSize().Height)))
	popUp = widget.NewModalPopUp(Inset(margin, margin, SpacedColumn(margin, scroll, buttons)), screen)
	popUp.Show()
	return hide
}
