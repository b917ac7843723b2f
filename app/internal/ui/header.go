package ui

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/kit"
)

// buildHeader makes the row of tabs. As the window narrows it drops the buttons
// that the menus also have, and at last folds the tabs into a menu.
func (w *window) buildHeader() {
	bar := func(margin float32, tabs fyne.CanvasObject, tools ...fyne.CanvasObject) fyne.CanvasObject {
		return container.New(layout.NewCustomPaddedLayout(margin/4, 0, margin, kit.Gap),
			container.NewBorder(nil, nil, tabs, container.NewVBox(container.NewHBox(tools...))))
	}
	settings, guide := kit.QuietButton("", theme.SettingsIcon(), w.showSettings), kit.QuietButton("", theme.HelpIcon(), w.showGuide)
	forms := kit.FirstThatFits(
		bar(2*kit.Gap, w.tabRow(kit.Gap), w.sendButton(), settings, guide),
		bar(kit.Gap, w.tabRow(2), w.sendButton()),
		bar(kit.Gap, w.tabMenu(), w.sendButton()),
	)
	w.header.Objects = []fyne.CanvasObject{
		canvas.NewRectangle(kit.Color(kit.Surface)),
		kit.SpacedColumn(0, forms, canvas.NewRectangle(kit.Color(kit.Line))),
	}
	w.header.Refresh()
}

func (w *window) tabLabel(t *tab) string {
	if t.unsaved {
		return t.pane.Title().In(w.Lang()) + " *"
	}
	return t.pane.Title().In(w.Lang())
}

func (w *window) tabRow(gap float32) fyne.CanvasObject {
	row := container.New(layout.NewCustomPaddedHBoxLayout(gap))
	for _, t := range w.tabs {
		row.Add(marked(kit.QuietButton(w.tabLabel(t), nil, func() { w.show(t) }), t == w.front))
	}
	return row
}

func (w *window) tabMenu() fyne.CanvasObject {
	button := kit.MenuButton(w.tabLabel(w.front), theme.MenuDropDownIcon(), w.menu(w.front.pane.Title(), w.tabCommands()...).Items)
	button.IconPlacement = widget.ButtonIconTrailingText
	return marked(button, true)
}

// marked sets a tab's button above the line that shows whether it is in front.
func marked(button *widget.Button, front bool) fyne.CanvasObject {
	marker := &canvas.Rectangle{FillColor: color.Transparent, CornerRadius: 1.5}
	marker.SetMinSize(fyne.NewSize(0, 3))
	if front {
		marker.FillColor = kit.Color(kit.Accent)
	}
	return kit.SpacedColumn(2, button, marker)
}

func (w *window) sendButton() fyne.CanvasObject {
	items := w.sendItems()
	button := kit.MenuButton(w.host.Say("送る", "Send to"), theme.MailForwardIcon(), items)
	if len(items) == 0 { // it stays, so that the tabs keep their places
		button.Disable()
	}
	return button
}
