package kit

import (
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"
)

// press gives a key to a window as the desktop driver does.
func press(screen fyne.Canvas, key fyne.KeyName) {
	PressKey(screen, key, func() {
		switch event := (&fyne.KeyEvent{Name: key}); {
		case key == fyne.KeyTab:
			screen.FocusNext()
		case screen.Focused() != nil:
			screen.Focused().TypedKey(event)
		case screen.OnTypedKey() != nil:
			screen.OnTypedKey()(event)
		}
	})
}

func TestTabRevealsAndCirclesAButtonAndEnterPressesIt(t *testing.T) {
	useTheme(t)
	pressed, column := false, Column()
	for range 20 {
		column.Add(block(10))
	}
	button := widget.NewButton("far down", func() { pressed = true })
	column.Add(button)
	scroll := container.NewVScroll(column)
	content := Ringed(scroll)
	window := test.NewTempWindow(t, content)
	window.SetPadded(false)
	window.Resize(fyne.NewSize(300, 200))

	press(window.Canvas(), fyne.KeyTab)
	top, line := button.Position().Y-scroll.Offset.Y, content.Objects[1]
	if top < 0 || top+button.Size().Height > 200 {
		t.Errorf("the button is at %v", top)
	}
	if !line.Visible() || line.Position().Y != top-3 {
		t.Errorf("the ring is at %v and the button at %v", line.Position().Y, top)
	}
	if press(window.Canvas(), fyne.KeyReturn); !pressed {
		t.Error("Enter did nothing")
	}
	if press(window.Canvas(), fyne.KeyHome); scroll.Offset.Y != 0 {
		t.Errorf("Home scrolled to %v", scroll.Offset.Y)
	}
}

func TestKeysAnswerADialogFromAnyOfItsControls(t *testing.T) {
	useTheme(t)
	for _, c := range []struct {
		control fyne.CanvasObject
		key     fyne.KeyName
		want    string
	}{
		{widget.NewEntry(), fyne.KeyEscape, "no"},
		{widget.NewEntry(), fyne.KeyReturn, ""},
		{widget.NewButton("other", func() {}), fyne.KeyEscape, "no"},
		{widget.NewButton("other", func() {}), fyne.KeyReturn, ""},
		{widget.NewCheck("", nil), fyne.KeyReturn, "yes"},
		{widget.NewSelect([]string{"a"}, nil), fyne.KeyReturn, "yes"},
	} {
		window, got := test.NewTempWindow(t, block(10)), ""
		window.Resize(fyne.NewSize(600, 400))
		answer := func(label string) Answer { return Answer{label, func() { got += label }} }
		ShowDialog(window, "", c.control, answer("no"), answer("yes"))
		press(window.Canvas(), fyne.KeyTab)
		if press(window.Canvas(), c.key); got != c.want {
			t.Errorf("%s in a %T answered %q", c.key, c.control, got)
		}
	}
}
