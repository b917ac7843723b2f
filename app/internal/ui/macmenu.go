package ui

import (
	"runtime"

	"eisaku/app/internal/ui/native"
	"eisaku/resources/wording"
)

const onMac = runtime.GOOS == "darwin"

// On a Mac, Fyne moves items with exactly these labels to where a Mac has them.
const (
	aboutLabel    = "About"
	settingsLabel = "Settings…"
	helpLabel     = "Help"
)

// systemTitles words those items, and the ones that GLFW adds in English, by their first labels.
func systemTitles() map[string]wording.Text {
	return map[string]wording.Text{
		aboutLabel:           say("Eisaku について", "About Eisaku"),
		settingsLabel:        say("設定…", "Settings…"),
		helpLabel:            say("ヘルプ", "Help"),
		"Services":           say("サービス", "Services"),
		"Hide Eisaku":        say("Eisaku を非表示", "Hide Eisaku"),
		"Hide Others":        say("ほかを非表示", "Hide Others"),
		"Show All":           say("すべてを表示", "Show All"),
		"Quit Eisaku":        say("Eisaku を終了", "Quit Eisaku"),
		"Window":             say("ウインドウ", "Window"),
		"Minimize":           say("しまう", "Minimize"),
		"Zoom":               say("拡大／縮小", "Zoom"),
		"Bring All to Front": say("すべてを手前に移動", "Bring All to Front"),
	}
}

// placedLabel is the label to give Fyne for an item that it places on a Mac.
func placedLabel(label string) wording.Text {
	if onMac {
		return say(label, label)
	}
	return systemTitles()[label]
}

// wordSystemMenus runs once Fyne has placed the items. GLFW's outlast a change of language.
func wordSystemMenus(lang wording.Lang) {
	for label, title := range systemTitles() {
		native.RetitleMenus(label, title.In(lang))
		native.RetitleMenus(title.JA, title.In(lang))
	}
}
