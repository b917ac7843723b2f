package nounclass

import (
	"unicode"
	"unicode/utf8"

	"eisaku/japanese/internal/phrase"
)

// Of returns the sense of a compound: that of its longest ending in the
// thesaurus, since a Japanese compound is a kind of its last part.
func (t *Tree) Of(noun phrase.Noun) Sense {
	core := noun.Core()
	last := core[len(core)-1]
	if last.Detail == "固有名詞" {
		if standIn, ok := nameStandIn(last.Subdetail); ok {
			return t.Nouns[standIn]
		}
	}
	if noun.IsNumber() {
		if counter := t.Nouns[last.Surface]; counter.Category == "時間" || counter.Category == "人" {
			return Sense{Class: counter.Class, Category: counter.Category}
		}
		return t.Nouns["数量"]
	}
	text := phrase.Words{Tokens: core}.Text()
	for _, word := range core {
		if sense, ok := t.Nouns[text]; ok {
			// 〜上 and 〜中 make a compound that stands by itself.
			sense.Relative = sense.Relative && word.Start == core[0].Start
			return sense
		}
		text = text[len(word.Surface):]
	}
	if kanji, _ := utf8.DecodeLastRuneInString(last.Surface); unicode.Is(unicode.Han, kanji) {
		sense := t.Nouns[string(kanji)]
		sense.Relative = false
		return sense
	}
	return Sense{}
}

func nameStandIn(kind string) (noun string, ok bool) {
	switch kind {
	case "人名":
		return "人物", true
	case "地域":
		return "地域", true
	case "組織":
		return "団体", true
	}
	return "", false
}
