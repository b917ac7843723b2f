package kit

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// MenuButton is a quiet button that drops a menu. The icon may be nil.
func MenuButton(label string, icon fyne.Resource, items []*fyne.MenuItem) *widget.Button {
	button := QuietButton(label, icon, nil)
	button.OnTapped = func() {
		screen := fyne.CurrentApp().Driver().CanvasForObject(button)
		widget.ShowPopUpMenuAtRelativePosition(fyne.NewMenu("", items...), screen, fyne.NewPos(0, button.Size().Height), button)
	}
	return button
}

// FoldMenu moves the items that would not fit below the menu bar, in a window
// of the given height, into a submenu, and keeps a group of items together
// where it can. Fyne's menus do not scroll by keyboard.
func FoldMenu(items []*fyne.MenuItem, windowHeight float32, more string) []*fyne.MenuItem {
	const fewest = 3
	row := fyne.MeasureText("M", theme.Size(Body), fyne.TextStyle{}).Height + 2*theme.InnerPadding() + theme.Padding()
	room, cut := windowHeight-row, 0
	for i, item := range items {
		if room >= row && !item.IsSeparator {
			cut = i
		}
		if item.IsSeparator {
			room -= theme.SeparatorThicknessSize() + theme.Padding()
		} else {
			room -= row
		}
	}
	if room >= 0 || cut < fewest {
		return items
	}
	for group := cut; group > fewest; group-- {
		if items[group-1].IsSeparator {
			cut = group
			break
		}
	}
	rest := fyne.NewMenu("", FoldMenu(items[cut:], windowHeight, more)...)
	return append(slices.Clone(items[:cut]), &fyne.MenuItem{Label: more, ChildMenu: rest})
}
