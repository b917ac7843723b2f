// Package jaform is how mining and lookup both see Japanese: the key of a run
// of words, and what a predicate's ending means in English.
package jaform

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"eisaku/japanese"
)

// Literal is the words as they were written.
func Literal(words []japanese.Token) string {
	if len(words) == 1 {
		return words[0].Surface
	}
	var key strings.Builder
	for i := range words {
		key.WriteString(words[i].Surface)
	}
	return key.String()
}

// Key is Literal with the last word in its dictionary form.
func Key(words []japanese.Token) string {
	last := len(words) - 1
	return Literal(words[:last]) + words[last].Base
}

// IsStem reports whether a noun takes な, as 静か and 経済的 do.
func IsStem(word *japanese.Token) bool {
	return word.Detail == "形容動詞語幹" || word.Detail == "ナイ形容詞語幹" || word.Subdetail == "形容動詞語幹"
}

// IsSuffix reports whether a noun clings to the one before.
func IsSuffix(word *japanese.Token) bool { return word.POS == japanese.Noun && word.Detail == "接尾" }

// IsPerson reports whether a word is a person's name.
func IsPerson(word *japanese.Token) bool {
	return word.Detail == "固有名詞" && word.Subdetail == "人名"
}

// IsHiragana reports whether text is all hiragana and long-vowel marks.
func IsHiragana(text string) bool {
	return text != "" && !strings.ContainsFunc(text, func(r rune) bool { return r != 'ー' && !unicode.Is(unicode.Hiragana, r) })
}

// Regular rewrites potential and honorific verbs as the plain verb and an
// ending: 参加できる as 参加する + できる, 話せる as 話す + できる. A verb that known
// accepts, such as 開ける, is a word of its own.
func Regular(words []japanese.Token, known func(verb string) bool) []japanese.Token {
	if !slices.ContainsFunc(words, func(word japanese.Token) bool { return word.POS == japanese.Verb }) {
		return words
	}
	regular := make([]japanese.Token, 0, len(words)+1)
	for i, word := range words {
		afterNoun := i > 0 && words[i-1].Detail == "サ変接続"
		plain := ""
		switch {
		case word.POS != japanese.Verb:
		case afterNoun && (word.Base == "いたす" || word.Base == "致す" || word.Base == "なさる"):
			word.Base, word.Detail = "する", "自立"
		case afterNoun && (word.Base == "できる" || word.Base == "出来る"):
			plain = "する"
		case word.Conjugation == "一段" && word.Detail == "自立":
			if form := plainOfPotential(word.Base); form != "" && !known(word.Base) && known(form) {
				plain = form
			}
		}
		if plain != "" {
			verb := word
			verb.Surface, verb.Base, verb.Detail, verb.End = plain, plain, "自立", word.Start
			regular = append(regular, verb)
			stem := strings.TrimSuffix(word.Base, "る")
			word.Surface, word.Base, word.Detail = "でき"+strings.TrimPrefix(word.Surface, stem), "できる", "非自立"
		}
		regular = append(regular, word)
	}
	return regular
}

// plainOfPotential returns 話す for 話せる, and nothing for a verb of another shape.
func plainOfPotential(verb string) string {
	const potential, plain = "えけげせてねべめれ", "うくぐすつぬぶむる"
	stem, ok := strings.CutSuffix(verb, "る")
	last, size := utf8.DecodeLastRuneInString(stem)
	at := strings.IndexRune(potential, last)
	if !ok || at < 0 || size == len(stem) {
		return ""
	}
	return stem[:len(stem)-size] + plain[at:at+size]
}
