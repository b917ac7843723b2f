package jaform

import (
	"strings"
	"sync"

	"eisaku/japanese"
)

// Ending is what the auxiliaries after a predicate add to its meaning.
type Ending struct {
	Past, Negative     bool
	Continuing         bool // ている: progressive, perfect or a state
	Experience         bool // たことがある
	Passive, Causative bool
	Request            bool   // てください, なさい
	Invitation         bool   // しよう
	Modal              string // "can", "must", …
	Lead               string // a verb that takes the predicate: "want to", "keep"
}

// endingRows gives a meaning, then the keys that have it. "=" marks a modal
// and "+" a leading verb.
const endingRows = `
none: ところだ ところです ます です だ である でござる のだ のです んだ んです のである よ ね わ か ぞ てしまう でしまう ちゃう じゃう ておく でおく とく てくれる でくれる てあげる であげる てやる でやる てくる でくる て来る ていく でいく て行く てゆく てくださる でくださる て下さる
past: た
negative: ない ぬ ん ません ではない じゃない でない ではありません じゃありません はない はありません ありません
continuing: ている でいる てる でる ておる でおる ていらっしゃる つつある
state: てある である
experience: たことがある だことがある た事がある
never: たことがない だことがない たことはない た事がない たことがありません だことがありません
passive: れる られる
causative: せる させる てもらう でもらう ていただく でいただく
request: てください でください て下さい で下さい なさい
invitation: う
=can: できる ことができる ことが出来る 事ができる 事が出来る うる 得る
=cannot: ことはできない ことは出来ない ことはできません
=must: なければならない なければいけない なくてはならない なくてはいけない ないといけない ねばならない なきゃいけない なきゃ なくちゃ なければなりません なければいけません なくてはなりません なくてはいけません
=mustnot: てはいけない ではいけない てはならない ではならない てはいけません てはなりません
=should: べし べきだ べきです べきである たほうがいい た方がいい だほうがいい だ方がいい た方がよい た方が良い ほうがいい 方がいい ばいい ばよい はずだ はずです
needless: なくてもいい なくていい なくてもよい なくても良い 必要はない 必要がない
=may: かもしれない かも知れない かもしれません てもいい でもいい てもよい ても良い
=will: だろう でしょう であろう
+want to: たい たがる たいと思う
+try to: うとする ようにする
+try: てみる でみる
+begin to: 始める はじめる 出す だす
+keep: 続ける つづける
+finish: 終える 終わる
+come to: ようになる
+decide to: ことにする
+be going to: つもりだ つもりです 予定だ 予定です ことになる うと思う
+need to: 必要がある
+seem to: らしい ようだ ようです みたいだ そうだ そうです
+tend to: がちだ
+be easy to: やすい
+be hard to: にくい づらい がたい`

// longestEnding is the most words in one key of endingRows.
const longestEnding = 6

var endingMeanings = sync.OnceValue(func() map[string]string {
	meanings := map[string]string{}
	for row := range strings.Lines(strings.TrimSpace(endingRows)) {
		meaning, keys, _ := strings.Cut(row, ": ")
		for key := range strings.FieldsSeq(keys) {
			if _, taken := meanings[key]; !taken {
				meanings[key] = meaning
			}
		}
	}
	return meanings
})

// ParseEnding reads the auxiliaries at the start of words, and returns their
// meaning and how many words they take.
func ParseEnding(words []japanese.Token) (ending Ending, length int) {
	for length < len(words) {
		meaning, taken := nextMeaning(words[length:])
		if taken == 0 {
			break
		}
		ending.add(meaning)
		length += taken
	}
	return ending, length
}

func nextMeaning(words []japanese.Token) (meaning string, taken int) {
	first := &words[0]
	if first.POS == japanese.Symbol {
		return "", 0
	}
	meanings := endingMeanings()
	for n := min(longestEnding, len(words)); n > 1; n-- {
		last := &words[n-1]
		if last.POS == japanese.Symbol || last.Surface == "に" && last.Base == "だ" {
			continue
		}
		if first.Surface == "そう" && first.Detail == "接尾" && n == 2 && (last.Base == "だ" || last.Base == "です") {
			return "+be likely to", n // 降りそうだ; 降るそうだ is hearsay
		}
		if meaning, ok := meanings[Literal(words[:n])]; ok {
			return meaning, n
		}
		if meaning, ok := meanings[Key(words[:n])]; ok {
			return meaning, n
		}
	}
	switch {
	case first.Form == "仮定形" && first.POS == japanese.Auxiliary && first.Base != "ない":
		return "", 0 // たら and なら join clauses
	case first.Conjugation == "特殊・タ":
		return "past", 1 // also the だ of 読んだ
	case first.POS == japanese.Noun, first.Surface == "な", first.Surface == "で":
		return "", 0
	}
	if meaning, ok := meanings[first.Base]; ok && (first.IsFunction() || meaning != "continuing") {
		return meaning, 1
	}
	return "", 0
}

func (e *Ending) add(meaning string) {
	switch meaning {
	case "past":
		e.Past = true
	case "negative":
		e.Negative = !e.Negative
	case "continuing":
		e.Continuing = true
	case "state":
		e.Continuing, e.Passive = true, true
	case "experience":
		e.Experience = true
	case "never":
		e.Experience, e.Negative = true, true
	case "passive":
		e.Passive = true
	case "causative":
		e.Causative = true
	case "request":
		e.Request = true
	case "invitation":
		e.Invitation = true
	case "=cannot":
		e.Modal, e.Negative = "can", true
	case "=mustnot":
		e.Modal, e.Negative = "must", true
	case "needless":
		e.lead("have to")
		e.Negative = true
	case "none":
	default:
		if meaning[0] == '=' {
			e.Modal = meaning[1:]
		} else {
			e.lead(meaning[1:])
		}
	}
}

// lead puts a verb before the predicate. A "not" or a "can" that was read before it stays with the predicate.
func (e *Ending) lead(verb string) {
	switch {
	case e.Negative && (verb == "try to" || verb == "decide to"):
		verb, e.Negative = strings.Replace(verb, " ", " not ", 1), false
	case e.Modal == "can" && !e.Negative && verb == "come to":
		verb, e.Modal = "learn to", ""
	}
	e.Lead = strings.TrimSpace(verb + " " + e.Lead)
}
