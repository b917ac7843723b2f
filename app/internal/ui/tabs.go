package ui

import (
	"image/color"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"eisaku/app/internal/ui/kit"
	"eisaku/app/internal/ui/shell"
	"eisaku/resources/wording"
)

type paneMaker struct {
	id   shell.PaneID
	make func(*shell.Host) shell.Pane
}

type tab struct {
	id      shell.PaneID
	pane    shell.Pane
	content fyne.CanvasObject // nil until first shown
	unsaved bool              // as the header shows it
	drafted shell.Job
}

func (w *window) tabOf(match func(*tab) bool) *tab {
	if i := slices.IndexFunc(w.tabs, match); i >= 0 {
		return w.tabs[i]
	}
	return nil
}

func (w *window) build(t *tab) {
	// A pane that outgrows a small window scrolls instead of being cut off.
	t.content = container.NewScroll(t.pane.Content())
	t.content.Hide()
	w.stage.Add(t.content)
}

// show brings a tab to the front.
func (w *window) show(t *tab) {
	if t.content == nil {
		w.build(t)
	}
	if w.front != t && w.front.content != nil {
		w.window.Canvas().Unfocus()
		w.front.content.Hide()
	}
	w.front = t
	t.content.Resize(w.stage.Size())
	t.content.Show()
	w.buildHeader()
	w.CommandsChanged()
	if shower, ok := t.pane.(shell.Shower); ok && w.window.Canvas().Overlays().Top() == nil {
		shower.Shown()
	}
}

func (w *window) buildHeader() {
	var tabs []fyne.CanvasObject
	for _, t := range w.tabs {
		tabs = append(tabs, w.tabButton(t))
	}
	tools := container.NewHBox()
	if items := w.sendItems(); len(items) > 0 {
		var send *widget.Button
		send = kit.QuietButton(w.host.Say("送る", "Send to"), theme.MailForwardIcon(), func() {
			widget.ShowPopUpMenuAtRelativePosition(fyne.NewMenu("", items...), w.window.Canvas(), fyne.NewPos(0, send.Size().Height), send)
		})
		tools.Add(send)
	}
	tools.Add(kit.QuietButton("", theme.SettingsIcon(), w.showSettings))
	tools.Add(kit.QuietButton("", theme.HelpIcon(), w.showGuide))

	rule := canvas.NewRectangle(kit.Color(kit.Line))
	bar := container.NewBorder(nil, nil, nil, container.NewVBox(tools), kit.Flow(tabs...))
	w.header.Objects = []fyne.CanvasObject{
		canvas.NewRectangle(kit.Color(kit.Surface)),
		kit.SpacedColumn(0, container.New(layout.NewCustomPaddedLayout(kit.Gap/2, 0, 2*kit.Gap, kit.Gap), bar), rule),
	}
	w.header.Refresh()
}

func (w *window) tabButton(t *tab) fyne.CanvasObject {
	label := t.pane.Title().In(w.Lang())
	if t.unsaved {
		label += " *"
	}
	marker := &canvas.Rectangle{FillColor: color.Transparent, CornerRadius: 1.5}
	marker.SetMinSize(fyne.NewSize(0, 3))
	if t == w.front {
		marker.FillColor = kit.Color(kit.Accent)
	}
	return kit.SpacedColumn(2, kit.QuietButton(label, nil, func() { w.show(t) }), marker)
}

// sendItems lists the panes that the front pane's text can go to.
func (w *window) sendItems() []*fyne.MenuItem {
	sender, ok := w.front.pane.(shell.Sender)
	if !ok {
		return nil
	}
	var items []*fyne.MenuItem
	for i, t := range w.tabs {
		if _, receives := t.pane.(shell.Receiver); receives && t != w.front {
			items = append(items, w.item(shell.Command{Label: t.pane.Title(), Key: digitKey(i), Shift: true, Run: func() {
				w.Send(t.id, sender.TextToSend())
			}}))
		}
	}
	return items
}

// Send implements shell.Screen.
func (w *window) Send(to shell.PaneID, text string) {
	t := w.tabOf(func(t *tab) bool { return t.id == to })
	if t == nil {
		return
	}
	receiver, ok := t.pane.(shell.Receiver)
	if !ok || text == "" {
		w.SetStatus(wording.Text{JA: "送る文章がありません。", EN: "There is no text to send."})
		return
	}
	w.show(t)
	receiver.Receive(text)
}
