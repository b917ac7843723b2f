package phrase

import (
	"strings"

	"eisaku/japanese"
)

// Keys under which names and numbers are counted.
const (
	PersonKey = "〈人名〉"
	NumberKey = "〈数〉"
)

// longestNoun bounds the tokens of one compound.
const longestNoun = 24

// Noun is a compound noun with its prefixes and suffixes.
type Noun struct {
	Words
	// Key is the word under which it is counted: its last word, leaving out たち
	// and さん. A suffix is marked, as in 〜者.
	Key string
}

// Core returns the words without the endings that Key leaves out.
func (n Noun) Core() []japanese.Token {
	core := n.Tokens
	for len(core) > 1 && oneOf(core[len(core)-1].Surface, "たち", "達", "ら", "等", "ども", "さん", "ちゃん", "さま", "様", "くん", "君", "氏") {
		core = core[:len(core)-1]
	}
	return core
}

// IsNumber reports whether the noun is a number, with or without a counter.
func (n Noun) IsNumber() bool { return strings.HasPrefix(n.Key, NumberKey) }

func nounAt(tokens []japanese.Token, start int) (Noun, bool) {
	end := start
	for end < len(tokens) && end-start < longestNoun && continuesNoun(tokens, start, end) {
		end++
	}
	for end > start && tokens[end-1].POS == japanese.Prefix {
		end--
	}
	if end == start || isPredicate(tokens, end) {
		return Noun{}, false
	}
	noun := Noun{Words: Words{tokens[start:end]}}
	noun.Key = keyOf(noun.Core())
	return noun, true
}

func isNounPart(t japanese.Token) bool {
	return t.POS == japanese.Prefix || t.POS == japanese.Noun && !t.IsFunction() || t.Detail == "アルファベット"
}

// continuesNoun also takes in the words that the dictionary tags as something
// else when they are used as nouns.
func continuesNoun(tokens []japanese.Token, start, i int) bool {
	t := tokens[i]
	if isNounPart(t) {
		return i > start || t.Surface != "よう"
	}
	next := at(tokens, i+1)
	switch t.POS {
	case japanese.Symbol: // 利用法・選び方, 3.5
		return i > start && isNounPart(next) && (oneOf(t.Surface, "・", "＝", "=", "-", "&", "＆", "/") || next.Detail == "数" && tokens[i-1].Detail == "数" && t.Surface != "、" && t.Surface != "。")
	case japanese.Auxiliary: // 1つ
		return t.Surface == "つ" && i > start && tokens[i-1].Detail == "数"
	case japanese.Verb: // つけ方, ボールさばき
		return t.Form == "連用形" && t.Detail == "自立" && t.Base != "する" &&
			(next.POS == japanese.Noun && next.Detail == "接尾" && !next.IsFunction() || oneOf(next.Surface, "の", "を", "が", "方", "どころ", "所"))
	case japanese.Adjective: // 高さ, 多く
		return t.Form == "ガル接続" && next.POS == japanese.Noun && !next.IsFunction() || oneOf(t.Surface, "多く", "近く", "遠く") && next.POS == japanese.Particle && !oneOf(next.Surface, "て", "も")
	case japanese.Adverb: // たくさんの, Aのほとんどが
		return i == start && (oneOf(next.Surface, "の", "が", "を", "は") || t.Surface == "ほとんど" && next.POS == japanese.Particle)
	}
	return false
}

// isPredicate reports whether the words before end are the stem of an
// adjective or verb, as in きれいな or 散歩する.
func isPredicate(tokens []japanese.Token, end int) bool {
	last, next := tokens[end-1], at(tokens, end)
	if next.Surface == "な" {
		following := at(tokens, end+1)
		return last.Detail != "非自立" && (last.Detail == "形容動詞語幹" || last.Subdetail == "形容動詞語幹" || isNounPart(following) && following.Detail != "非自立")
	}
	return last.Detail == "サ変接続" && next.POS == japanese.Verb && oneOf(next.Base, "する", "できる")
}

func keyOf(core []japanese.Token) string {
	last, before := core[len(core)-1], at(core, len(core)-2)
	switch {
	case last.Detail == "数":
		return NumberKey
	case before.Detail == "数" && (last.Detail == "接尾" || last.Surface == "つ"):
		return NumberKey + last.Surface
	case last.Detail == "固有名詞" && last.Subdetail == "人名" && len(core) > 1 && before.Subdetail == "人名":
		return PersonKey
	case last.Detail == "接尾" && len(core) > 1:
		return "〜" + last.Surface
	}
	return last.Surface
}
