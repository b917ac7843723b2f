package phrase

import (
	"slices"
	"strings"

	"eisaku/japanese"
)

// Adjective is an adjective in the form that stands before a noun.
type Adjective struct {
	Words
	// Key is the word under which it is counted: 高い, 静かな, 伝統的な, やすい.
	Key string
	// Kind is い, な, 的な or 連体詞.
	Kind string
	// Lead is the words before it that belong to it: the 背の of 背の高い, the
	// とても of とても高い.
	Lead []japanese.Token
	// Subject is the Key of its own subject, as in 背の高い, or empty.
	Subject string
}

func adjectiveEndingAt(tokens []japanese.Token, last int) (Adjective, bool) {
	if last < 0 {
		return Adjective{}, false
	}
	first, key, kind := adjectiveCore(tokens, last)
	if kind == "" {
		return Adjective{}, false
	}
	for at(tokens, first-1).POS == japanese.Prefix {
		first--
	}
	a := Adjective{Words: Words{tokens[first : last+1]}, Key: key, Kind: kind}
	a.findLead(tokens, first)
	return a, true
}

// adjectiveCore returns no kind if tokens[last] does not end an adjective.
func adjectiveCore(tokens []japanese.Token, last int) (first int, key, kind string) {
	t := &tokens[last]
	switch {
	case t.POS == japanese.Adjective && (t.Form == "基本形" || t.Form == "体言接続"):
		before := at(tokens, last-1)
		bound := t.Detail != "自立" || oneOf(t.Base, "やすい", "易い", "にくい", "難い", "づらい", "深い", "強い")
		if bound && (before.POS == japanese.Verb && before.Form == "連用形" || before.POS == japanese.Noun && (t.Detail == "接尾" || before.Detail != "副詞可能")) {
			return last - 1, t.Base, "い"
		}
		return last, t.Base, "い"
	case t.POS == japanese.Adnominal:
		if t.Surface == "同じ" || strings.HasSuffix(t.Surface, "な") && !oneOf(t.Surface, "こんな", "そんな", "あんな", "どんな") {
			return last, t.Surface, "連体詞"
		}
	case t.Surface == "な":
		return naAdjective(tokens, last)
	case t.POS == japanese.Auxiliary && t.Form == "基本形" && last > 0:
		return auxiliaryAdjective(tokens, last)
	}
	return 0, "", ""
}

// auxiliaryAdjective reads 高くない, 問題ない and 子供らしい, but not the ない of a verb.
func auxiliaryAdjective(tokens []japanese.Token, last int) (first int, key, kind string) {
	t, before := tokens[last], tokens[last-1]
	switch {
	case t.Base == "ない" && before.POS == japanese.Adjective:
		return last - 1, before.Base, "い"
	case oneOf(t.Base, "ない", "らしい") && before.POS == japanese.Noun:
		return last - 1, t.Base, "い"
	case t.Base == "ない" && (before.POS == japanese.Particle || before.Surface == "で"):
		return last, t.Base, "い"
	}
	return 0, "", ""
}

func naAdjective(tokens []japanese.Token, last int) (first int, key, kind string) {
	first = last - 1
	stem, before := at(tokens, first), at(tokens, first-1)
	switch {
	case stem.Surface == "そう" && (before.POS == japanese.Adjective || before.Detail == "形容動詞語幹"):
		return first - 1, before.Base, "な"
	case stem.POS == japanese.Adjective && stem.Form == "ガル接続": // やわらかな
		return first, stem.Base, "な"
	case stem.POS != japanese.Noun && stem.POS != japanese.Adverb, stem.IsFunction(), stem.Detail == "非自立", oneOf(stem.Surface, "よう", "様", "そう", "みたい"):
		return 0, "", ""
	case oneOf(stem.Surface, "可能", "不可能", "不能") && before.Detail == "サ変接続":
		return first - 1, stem.Surface + "な", "な"
	}
	for tokens[first].Detail == "接尾" && first > 0 && !tokens[first-1].IsFunction() && tokens[first-1].POS != japanese.Symbol {
		first--
	}
	if strings.HasSuffix(stem.Surface, "的") {
		return first, join(tokens[first : last+1]), "的な"
	}
	if oneOf(at(tokens, first-1).Surface, "不", "無", "非", "未") {
		first--
	}
	return first, join(tokens[first : last+1]), "な"
}

func (a *Adjective) findLead(tokens []japanese.Token, first int) {
	start := first
	for isDegree(at(tokens, start-1)) {
		start--
	}
	if at(tokens, start-1).Surface == "に" && oneOf(at(tokens, start-2).Surface, "非常", "特", "実", "本当") {
		start -= 2
	}
	particle, noun := at(tokens, start-1), at(tokens, start-2)
	if particle.POS == japanese.Particle && noun.POS == japanese.Noun {
		subject := oneOf(particle.Surface, "の", "が") && a.takesSubject(noun)
		if subject {
			a.Subject = noun.Base
		}
		if subject || oneOf(particle.Surface, "に", "と", "から", "より") && a.takesComplement() {
			start = nounStart(tokens, start-2)
		}
	}
	a.Lead = tokens[start:first]
}

func nounStart(tokens []japanese.Token, last int) int {
	first := last
	if tokens[first].Detail == "接尾" && at(tokens, first-1).POS != japanese.Noun && first > 0 {
		first--
	}
	for isNounPart(at(tokens, first-1)) {
		first--
	}
	return first
}

func isDegree(t japanese.Token) bool {
	return t.POS == japanese.Adverb && oneOf(t.Surface, "とても", "かなり", "最も", "もっとも", "より", "もっと", "やや", "少し", "ごく", "極めて", "きわめて", "さらに", "ずっと", "すごく", "大変", "たいへん") ||
		oneOf(t.Surface, "一番", "いちばん", "比較的")
}

// BindsOwner reports whether any "Aの" before the adjective tends to be read as
// belonging to it, as in 雨の多い日 and 歌手の好きな曲.
func (a *Adjective) BindsOwner() bool {
	return a.isOfAmount() || oneOf(a.Key, "好きな", "大好きな", "嫌いな", "大嫌いな", "得意な", "苦手な", "上手な", "下手な", "うまい", "ほしい", "欲しい", "必要な")
}

func (a *Adjective) isOfAmount() bool {
	return oneOf(a.Key, "ない", "無い", "少ない", "多い", "乏しい", "豊かな", "豊富な", "可能な")
}

// takesSubject tells 背の高い (a tall person) from 町の高い (the town's tall tower).
func (a *Adjective) takesSubject(noun japanese.Token) bool {
	if a.isOfAmount() {
		return true
	}
	attributes := []string{
		"背", "丈", "色", "形", "気", "頭", "仲", "質", "性", "度", "率", "力", "感", "幅", "量", "数", "値", "品", "運", "味", "髪", "足", "脚", "首", "目", "鼻", "毛", "声",
		"効率", "品質", "人気", "評判", "都合", "気持", "気持ち", "心地", "感じ", "値段", "価格", "価値", "温度", "規模", "範囲", "関係", "歴史", "身分", "地位", "標高", "天井", "天気", "景色", "元気", "威勢", "体格", "気味", "縁", "意地", "趣味", "行儀", "バランス",
	}
	return a.Kind != "的な" && a.Kind != "連体詞" && slices.Contains(attributes, noun.Base)
}

func (a *Adjective) takesComplement() bool {
	return oneOf(a.Key, "近い", "遠い", "等しい", "詳しい", "親しい", "ふさわしい", "相応しい", "優しい", "やさしい", "強い", "弱い", "同じ", "必要な", "不可欠な", "十分な", "有利な", "不利な", "特有な", "便利な", "有効な", "最適な", "同様な")
}
