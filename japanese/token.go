package japanese

import (
	"unicode"

	"github.com/ikawaha/kagome/v2/tokenizer"
)

// POS is a part of speech, under its name in the IPA dictionary.
type POS string

// The parts of speech. A na-adjective is a Noun with the Detail 形容動詞語幹.
const (
	Noun         POS = "名詞"
	Verb         POS = "動詞"
	Adjective    POS = "形容詞"
	Adverb       POS = "副詞"
	Adnominal    POS = "連体詞"
	Particle     POS = "助詞"
	Auxiliary    POS = "助動詞"
	Conjunction  POS = "接続詞"
	Prefix       POS = "接頭詞"
	Interjection POS = "感動詞"
	Symbol       POS = "記号"
)

// Token is one word. Fields that do not apply are empty.
type Token struct {
	Surface     string // normalised
	Base        string // the dictionary form; Surface for an unknown word
	Reading     string // of Surface, in katakana; empty for an unknown word that is not kana
	POS         POS
	Detail      string // 一般, 固有名詞, サ変接続, 非自立, 接尾, 格助詞, …
	Subdetail   string // 人名, 地域, 助数詞, 連語, …
	Conjugation string // 五段・ラ行, 一段, 特殊・タ, …
	Form        string // 基本形, 連用形, 未然形, …
	Start, End  int    // bytes of the original text
}

// IsFunction reports whether the word only serves another: a particle, an
// auxiliary, or a verb or adjective used as one (ている, られる, てほしい).
func (t Token) IsFunction() bool {
	switch t.POS {
	case Particle, Auxiliary:
		return true
	case Verb, Adjective:
		return t.Detail == "非自立" || t.Detail == "接尾"
	case Noun:
		return t.Subdetail == "助動詞語幹" || t.Detail == "非自立" && (t.Surface == "の" || t.Surface == "ん")
	}
	return false
}

func (a *Analyzer) newToken(word *tokenizer.Token, start, end int) Token {
	feature := func(index int) string {
		if value, _ := word.FeatureAt(index); value != "*" {
			return value
		}
		return ""
	}
	t := Token{Surface: word.Surface, POS: POS(feature(0)), Detail: feature(1), Subdetail: feature(2), Start: start, End: end}
	if word.Class == tokenizer.KNOWN {
		a.lexicon.describe(&t, word.ID)
	} else {
		t.describeUnknown()
	}
	if t.POS == "フィラー" || t.POS == "その他" {
		t.POS = Interjection
	}
	return t
}

// describeUnknown overrules the dictionary's guesses where they are wild: it
// takes symbols for nouns and English words for names or interjections.
func (t *Token) describeUnknown() {
	t.Base = t.Surface
	switch {
	case all(t.Surface, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsNumber(r) }):
		t.POS, t.Detail, t.Subdetail = Symbol, "一般", ""
	case all(t.Surface, isKana):
		t.Reading = Katakana(t.Surface)
		if t.POS != Noun {
			t.POS, t.Detail, t.Subdetail = Noun, "一般", ""
		}
	case t.Detail != "数" && !Contains(t.Surface):
		t.POS, t.Detail, t.Subdetail = Noun, "一般", ""
	}
}

func all(text string, holds func(rune) bool) bool {
	for _, r := range text {
		if !holds(r) {
			return false
		}
	}
	return true
}
