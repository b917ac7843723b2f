package ui

import (
	"fyne.io/fyne/v2"

	"eisaku/app/internal/ui/help"
	"eisaku/app/internal/ui/native"
	"eisaku/app/internal/ui/shell"
)

func (w *window) showGuide() { w.showHelp(string(w.front.id)) }

func (w *window) showAbout() { w.showHelp(help.AboutName) }

// showHelp opens a second window, so that the guide can be read while working.
func (w *window) showHelp(page string) {
	if w.help != nil {
		w.fillHelp(page)
		w.help.Show()
		w.help.RequestFocus()
		return
	}
	w.help = w.app.NewWindow("")
	w.help.SetPadded(false)
	w.help.SetOnClosed(func() { w.help = nil })
	for _, command := range append(w.zoomCommands(), shell.Command{Key: fyne.KeyW, Run: w.help.Close}) {
		w.help.Canvas().AddShortcut(command.Shortcut(), func(fyne.Shortcut) { command.Run() })
	}
	w.fillHelp(page)
	w.help.Resize(fyne.NewSize(980, 620).Min(w.window.Canvas().Size()))
	w.help.Show()
	native.FitScreen(w.help)
	w.takeKeys(w.help)
}

func (w *window) fillHelp(page string) {
	w.help.SetTitle(w.host.Say("Eisaku の使い方", "Eisaku Help"))
	help.Fill(w.help, append(help.GuidePages(), help.About(w.Lang(), w.dir)), page, func(name string) { w.helpPage = name })
}
