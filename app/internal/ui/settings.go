package ui

import (
	"slices"
	"strconv"

	"fyne.io/fyne/v2"

	"eisaku/app/internal/ui/kit"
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
	if key != languageKey {
		w.applyTheme()
	}
	w.rebuild()
}

func (w *window) showSettings() { w.showSettingsAt("") }

// showSettingsAt gives the focus to the setting with the given key, if there is
// one. Each change makes the dialog anew, in the new language and theme.
func (w *window) showSettingsAt(focusKey string) {
	var hide func()
	choices := map[string]*fyne.Container{}
	setting := func(title, key, current string, values, labels []string) fyne.CanvasObject {
		choices[key] = kit.Choice(labels, max(slices.Index(values, current), 0), func(i int) {
			focusKey = ""
			if w.window.Canvas().Focused() != nil { // chosen by keyboard
				focusKey = key
			}
			hide()
			w.setLook(key, values[i])
			w.showSettingsAt(focusKey)
		})
		return kit.SpacedColumn(kit.Gap/2, kit.NewNote(title), kit.Row(choices[key]))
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
	if choice, ok := choices[focusKey]; ok {
		w.host.Focus(kit.Chosen(choice))
	}
}
