package ui

import (
	"encoding/json"
	"log"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/lang"

	"eisaku/app/internal/ui/kit"
	"eisaku/resources/wording"
)

const (
	languageKey   = "language"
	appearanceKey = "appearance"
	zoomKey       = "text-size"
)

// zooms lists the text sizes, in percent.
func zooms() []string { return []string{"90", "100", "115", "130", "150", "175"} }

func (w *window) zoom() string {
	if slices.Contains(zooms(), w.settings[zoomKey]) {
		return w.settings[zoomKey]
	}
	return "100"
}

func (w *window) zoomBy(steps int) {
	if next := slices.Index(zooms(), w.zoom()) + steps; next >= 0 && next < len(zooms()) {
		w.setLook(zoomKey, zooms()[next])
	}
}

func (w *window) applyTheme() {
	percent, _ := strconv.Atoi(w.zoom())
	w.app.Settings().SetTheme(kit.NewTheme(kit.Appearance(w.settings[appearanceKey]), float32(percent)/100))
}

func (w *window) setLook(key, value string) {
	w.SetSetting(key, value)
	if w.help != nil {
		w.help.Close()
	}
	if key != languageKey {
		w.applyTheme()
	}
	w.rebuild()
}

func (w *window) showSettings() {
	var hide func()
	setting := func(title, key, current string, values, labels []string) fyne.CanvasObject {
		choice := kit.Choice(labels, max(slices.Index(values, current), 0), func(i int) {
			hide()
			w.setLook(key, values[i])
			w.showSettings()
		})
		return kit.SpacedColumn(kit.Gap/2, kit.NewNote(title), kit.Row(choice))
	}
	auto, sizes := w.host.Say("システムに合わせる", "Follow the system"), zooms()
	for i := range sizes {
		sizes[i] += "%"
	}
	hide = kit.ShowDialog(w.window, w.host.Say("設定", "Settings"), kit.SpacedColumn(1.5*kit.Gap,
		setting("言語 / Language", languageKey, w.settings[languageKey], []string{"", "ja", "en"}, []string{auto, "日本語", "English"}),
		setting(w.host.Say("配色", "Appearance"), appearanceKey, w.settings[appearanceKey],
			[]string{string(kit.System), string(kit.Light), string(kit.Dark)},
			[]string{auto, w.host.Say("ライト", "Light"), w.host.Say("ダーク", "Dark")}),
		setting(w.host.Say("文字の大きさ", "Text size"), zoomKey, w.zoom(), zooms(), sizes),
	), kit.Answer{Label: w.host.Say("閉じる", "Close"), Run: func() { w.show(w.front) }})
}

// translateFyne words Fyne's own menus and dialogs. Fyne follows the system's
// locale, so our language is filed under that.
func translateFyne(language wording.Lang) {
	words := map[string]string{
		"Cancel": "キャンセル", "Copy": "コピー", "Cut": "切り取り", "Paste": "貼り付け", "Undo": "元に戻す",
		"Redo": "やり直す", "Select all": "すべて選択", "Open": "開く", "Save": "保存", "Yes": "はい", "No": "いいえ",
		"Error": "エラー", "File": "ファイル", "Folder": "フォルダー", "Favourites": "よく使う場所", "Confirm": "確認",
		"Quit": "終了", "OK": "OK", "Enter filename": "ファイル名を入力", "Advanced": "詳細",
		"Create Folder": "フォルダーを作成", "New Folder": "新しいフォルダー", "Show Hidden Files": "隠しファイルを表示",
	}
	for english, japanese := range words {
		words[english] = language.Say(japanese, english)
	}
	words["file.name"], words["file.parent"] = language.Say("名前", "Name"), language.Say("上のフォルダー", "Parent")
	data, err := json.Marshal(words)
	if err == nil {
		err = lang.AddTranslationsForLocale(data, lang.SystemLocale())
	}
	if err != nil {
		log.Print("translating Fyne: ", err)
	}
}
