package help

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"

	"eisaku/app/internal/ui/kit"
	"eisaku/resources"
	"eisaku/resources/fonts"
	"eisaku/resources/notices"
	"eisaku/resources/wording"
)

// AboutName is the name of the page that About returns.
const AboutName = "about"

// About returns the page with the version, the data folder and the credits.
func About(lang wording.Lang, dataDir string) Page {
	return Page{AboutName, lang.Say("Eisaku について", "About Eisaku"), func() fyne.CanvasObject { return about(lang, dataDir) }}
}

func about(lang wording.Lang, dataDir string) fyne.CanvasObject {
	picture := canvas.NewImageFromResource(fyne.NewStaticResource("icon.png", resources.Icon()))
	picture.SetMinSize(fyne.NewSquareSize(72))
	name := kit.NewHeading("Eisaku（英作）")
	name.SizeName = kit.Huge
	return kit.SpacedColumn(2*kit.Gap,
		container.NewBorder(nil, nil, container.NewCenter(picture), nil,
			kit.Inset(kit.Gap/2, kit.Gap, kit.SpacedColumn(0, name, kit.NewNote(lang.Sayf("バージョン %s", "Version %s", resources.Version))))),
		kit.NewText(lang.Say(
			"英語を書く人と教える人のためのアプリです。インターネットには接続せず、入力した文章がこのパソコンの外に出ることはありません。",
			"For people who write English and people who teach it. It never connects to the internet, and your text never leaves this computer.")),
		kit.NewNote(lang.Sayf("データフォルダー：%s", "Data folder: %s", dataDir)),
		kit.NewHeading(lang.Say("出典とライセンス", "Credits and licences")),
		markdown(notices.Credits()),
		kit.NewNote(string(fonts.Licence())),
	)
}
