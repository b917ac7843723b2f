package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"

	"eisaku/app/internal/ui/help"
	"eisaku/app/internal/ui/kit"
	"eisaku/app/internal/ui/native"
	"eisaku/resources"
	"eisaku/resources/fonts"
	"eisaku/resources/guide"
	"eisaku/resources/notices"
)

const aboutPage = "about"

func (w *window) showGuide() { w.showHelp(string(w.front.id)) }

func (w *window) showAbout() { w.showHelp(aboutPage) }

// showHelp opens a second window, so that the guide can be read while working.
func (w *window) showHelp(page string) {
	if w.help == nil {
		w.help = w.app.NewWindow(w.host.Say("Eisaku の使い方", "Eisaku Help"))
		w.help.SetPadded(false)
		w.help.SetOnClosed(func() { w.help = nil })
		w.help.Resize(fyne.NewSize(980, 620).Min(w.window.Canvas().Size()))
	}
	about := help.Page{Name: aboutPage, Title: w.host.Say("Eisaku について", "About Eisaku"), Content: w.about}
	help.Fill(w.help, append(help.GuidePages(), about), page)
	w.help.Show()
	native.FitScreen(w.help)
}

func (w *window) about() fyne.CanvasObject {
	picture := canvas.NewImageFromResource(icon())
	picture.SetMinSize(fyne.NewSquareSize(72))
	name := kit.NewHeading("Eisaku（英作）")
	name.SizeName = kit.Huge
	return kit.SpacedColumn(2*kit.Gap,
		container.NewBorder(nil, nil, container.NewCenter(picture), nil,
			kit.Inset(kit.Gap/2, kit.Gap, kit.SpacedColumn(0, name, kit.NewNote(w.host.Sayf("バージョン %s", "Version %s", resources.Version))))),
		kit.NewText(w.host.Say(
			"英語を書く人と教える人のためのアプリです。インターネットには接続せず、入力した文章がこのパソコンの外に出ることはありません。",
			"For people who write English and people who teach it. It never connects to the internet, and your text never leaves this computer.")),
		kit.NewNote(w.host.Sayf("データフォルダー: %s", "Data folder: %s", w.dir)),
		help.Markdown(notices.Credits(), guide.File),
		kit.NewNote(string(fonts.Licence())),
	)
}
