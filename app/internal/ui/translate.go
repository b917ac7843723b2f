package ui

import (
	"encoding/json"
	"errors"
	"log"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/lang"
	"github.com/jeandeaual/go-locale"

	"eisaku/resources/wording"
)

// translateFyne words the menu of Fyne's text fields, its only words that we
// show. Fyne picks among the system's locales, so ours are filed under each.
func translateFyne(language wording.Lang) {
	words := map[string]string{
		"Cut": "切り取り", "Copy": "コピー", "Paste": "貼り付け", "Select all": "すべて選択", "Undo": "元に戻す", "Redo": "やり直す",
		"Quit": "終了", // looked up for every menu bar
	}
	for english, japanese := range words {
		words[english] = language.Say(japanese, english)
	}
	data, err := json.Marshal(words)
	locales, _ := locale.GetLocales() // without them, Fyne takes English
	for _, name := range append(locales, "en") {
		err = errors.Join(err, lang.AddTranslationsForLocale(data, fyne.Locale(name)))
	}
	if err != nil {
		log.Print("translating Fyne: ", err)
	}
}
