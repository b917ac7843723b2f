// Package help shows the guide and the credits, from inside the executable.
package help

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/kit"
	"eisaku/resources/guide"
)

// Page is one entry of the help window.
type Page struct {
	Name, Title string
	Content     func() fyne.CanvasObject
}

// GuidePages returns the pages of the user guide.
func GuidePages() []Page {
	var pages []Page
	for _, page := range guide.Pages() {
		pages = append(pages, Page{page.Name, page.Title, func() fyne.CanvasObject { return markdown(page.Markdown) }})
	}
	return pages
}

// Fill gives a window a list of pages beside the one named, or else the first,
// and calls shown with the name of each page that it shows. Up, Down and the
// page keys scroll, Left and Right turn pages, Escape closes.
func Fill(window fyne.Window, pages []Page, name string, shown func(name string)) {
	scroll, buttons, current := container.NewVScroll(kit.Column()), kit.SpacedColumn(2), 0
	show := func(index int) {
		current = (index + len(pages)) % len(pages)
		for i, object := range buttons.Objects {
			button := object.(*widget.Button)
			button.Importance = widget.LowImportance
			if i == current {
				button.Importance = widget.HighImportance
			}
			button.Refresh()
		}
		scroll.Content, scroll.Offset = kit.Inset(2*kit.Gap, 3*kit.Gap, pages[current].Content()), fyne.Position{}
		kit.HeightAt(scroll.Content, scroll.Size().Width)
		scroll.Refresh()
		shown(pages[current].Name)
	}
	for i, page := range pages {
		button := kit.QuietButton(page.Title, nil, func() { show(i) })
		button.Alignment = widget.ButtonAlignLeading
		buttons.Add(button)
		if page.Name == name {
			current = i
		}
	}
	window.Canvas().SetOnTypedKey(func(key *fyne.KeyEvent) {
		switch key.Name {
		case fyne.KeyEscape:
			window.Close()
		case fyne.KeyLeft:
			show(current - 1)
		case fyne.KeyRight:
			show(current + 1)
		default:
			kit.ScrollByKey(scroll, key.Name)
		}
	})
	sheet := container.NewStack(canvas.NewRectangle(kit.Color(kit.Surface)), scroll)
	window.SetContent(kit.Ringed(container.NewBorder(nil, nil, container.NewVScroll(kit.Inset(kit.Gap, kit.Gap, buttons)), nil, sheet)))
	show(current)
}
