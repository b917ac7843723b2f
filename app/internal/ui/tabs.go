package ui

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"

	"eisaku/app/internal/ui/shell"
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

// sendItems lists the panes that the front pane's text can go to.
func (w *window) sendItems() []*fyne.MenuItem {
	sender, ok := w.front.pane.(shell.Sender)
	if !ok {
		return nil
	}
	var items []*fyne.MenuItem
	for i, t := range w.tabs {
		if _, receives := t.pane.(shell.Receiver); receives && t != w.front {
			item := w.item(shell.Command{Label: t.pane.Title(), Key: digitKey(i), Shift: true, Run: func() { w.Send(t.id, sender.TextToSend()) }})
			if onMac { // Shift+Cmd with a digit takes a screenshot
				item.Shortcut = &desktop.CustomShortcut{KeyName: digitKey(i), Modifier: fyne.KeyModifierSuper | fyne.KeyModifierAlt}
			}
			items = append(items, item)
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
	if !ok || strings.TrimSpace(text) == "" {
		w.SetStatus(say("送る文章がありません。", "There is no text to send."))
		return
	}
	w.show(t)
	receiver.Receive(text)
}
