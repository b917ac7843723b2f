package corpus

import (
	"strings"

	"golang.org/x/text/language"
	"golang.org/x/text/message"

	"eisaku/resources/wording"
)

// In words a size for the user, leaving out what there is none of.
func (s Size) In(lang wording.Lang) string {
	var parts []string
	printer := message.NewPrinter(language.English)
	add := func(n int, ja, one, many string) {
		if n == 1 {
			many = one
		}
		if n > 0 {
			parts = append(parts, printer.Sprintf(lang.Say(ja, many), n))
		}
	}
	add(s.EnglishWords, "英語 %d 語", "%d English word", "%d English words")
	add(s.JapaneseCharacters, "日本語 %d 字", "%d Japanese character", "%d Japanese characters")
	add(s.Pairs, "対訳 %d 組", "%d pair", "%d pairs")
	add(s.MinedPhrases, "フレーズ %d 件", "%d mined phrase", "%d mined phrases")
	return strings.Join(parts, lang.Say("、", ", "))
}
