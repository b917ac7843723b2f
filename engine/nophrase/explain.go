package nophrase

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"eisaku/japanese"
	"eisaku/japanese/attach"
	"eisaku/resources/wording"
)

// NothingFound tells the user why a text gave no phrase.
func NothingFound(text string) wording.Text {
	if !japanese.Contains(text) {
		return wording.Text{
			JA: "日本語が見つかりません。「長い北国の夜」のような日本語の句や文章を入力してください。",
			EN: "There is no Japanese here. Give a Japanese phrase such as 長い北国の夜, or a whole text.",
		}
	}
	return wording.Text{
		JA: "「形容詞＋名詞＋の＋名詞」の形の句は見つかりませんでした。調べられるのは「白い門の下」「静かな森の朝」のような句です。",
		EN: "There is no phrase of the form adjective + noun + の + noun here. Phrases such as 白い門の下 or 静かな森の朝 can be analysed.",
	}
}

// Offered returns the indexes of the readings worth showing, the chosen one
// first: A, B, and each later noun of a chain that stands a chance.
func Offered(p attach.Phrase) []int {
	const leastChance = 0.05
	offered := []int{p.Chosen}
	for i, reading := range p.Readings {
		if i != p.Chosen && (i < 2 || reading.Probability >= leastChance) {
			offered = append(offered, i)
		}
	}
	slices.SortStableFunc(offered[1:], func(a, b int) int { return cmp.Compare(p.Readings[b].Probability, p.Readings[a].Probability) })
	return offered
}

// Percent rounds a reading's probability for display. It is never 0 or 100,
// since no count makes a reading impossible.
func Percent(r attach.Reading) int {
	return min(max(int(math.RoundToEven(100*r.Probability)), 1), 99)
}

// Verdict says in one sentence what the adjective modifies, or that it may be either noun.
func Verdict(p attach.Phrase) wording.Text {
	if p.Ambiguous {
		return wording.Text{JA: "どちらとも読めます", EN: "It can be read either way"}
	}
	return wording.Textf("「%s」は「%s」にかかります", "%s modifies %s", p.Adjective.Text, p.Readings[p.Chosen].Modified.Text)
}

// Reasons words the rules that applied to a phrase, the strongest first.
func Reasons(p attach.Phrase) []wording.Text {
	if p.Corrected {
		return []wording.Text{{JA: "あなたが選んだ読み方です。", EN: "You chose this reading."}}
	}
	fill := strings.NewReplacer("{adj}", p.Adjective.Text, "{A}", p.A.Text, "{B}", p.B.Text).Replace
	forms := reasonsForA()
	if p.Head == attach.B {
		forms = reasonsForB()
	}
	var reasons []wording.Text
	if p.Ambiguous {
		reasons = append(reasons, wording.Textf("決め手はありませんが、どちらかといえば「%s」にかかると見ています。",
			"Nothing settles it, but %s is the likelier noun.", p.Readings[p.Chosen].Modified.Text))
	}
	for _, rule := range p.Evidence.Rules {
		reasons = append(reasons, wording.Text{JA: fill(forms[rule].JA), EN: fill(forms[rule].EN)})
	}
	return reasons
}

func reasonsForA() map[attach.Rule]wording.Text {
	return map[attach.Rule]wording.Text{
		attach.ClassFrequency: {JA: "「{adj}」は、「{A}」と同じ分類の名詞によく使われます。", EN: "{adj} is commoner with nouns of the class of {A}."},
		attach.PlaceOrTime:    {JA: "位置や時を表す抽象的な名詞があるので、前の名詞にかかるとみなします。", EN: "One noun is an abstract place or time, so the first noun is taken as the head."},
		attach.Nearer:         {JA: "形容詞は、ふつうすぐ後ろの名詞にかかります。", EN: "An adjective usually modifies the noun next to it."},
		attach.Association:    {JA: "「{adj}」は、「{A}」のような名詞と相性のよい語です。", EN: "{adj} goes well with nouns like {A}."},
		attach.NatureOfA:      {JA: "「{A}」のような名詞には、すぐ前の形容詞がかかりやすい傾向があります。", EN: "Nouns like {A} tend to take the adjective before them."},
		attach.NatureOfB:      {JA: "「〜の{B}」のような形では、形容詞は「の」の前の名詞にかかりやすい傾向があります。", EN: "In phrases like 〜の{B}, an adjective tends to stop at the noun before の."},
		attach.Cohesion:       {JA: "「{A}の{B}」は、結び付きの弱い組み合わせです。", EN: "{A}の{B} holds together only loosely."},
		attach.Setting:        {JA: "この使い方の「{adj}」は、すぐ後ろの名詞にかかることがよくあります。", EN: "Used like this, {adj} often modifies the very next noun."},
	}
}

// reasonsForB lacks the rules that only ever speak for A.
func reasonsForB() map[attach.Rule]wording.Text {
	return map[attach.Rule]wording.Text{
		attach.ClassFrequency: {JA: "「{adj}」は、「{B}」と同じ分類の名詞にずっと多く使われます。", EN: "{adj} is far commoner with nouns of the class of {B}."},
		attach.Association:    {JA: "「{adj}」は、「{A}」よりも「{B}」のような名詞と相性のよい語です。", EN: "{adj} goes better with nouns like {B} than like {A}."},
		attach.NatureOfA:      {JA: "「{A}の」のような語句は、形容詞とその名詞の間によく入ります。", EN: "Words like {A}の often stand between an adjective and its noun."},
		attach.NatureOfB:      {JA: "「{B}」のような名詞には、「〜の」を飛び越えて形容詞がかかりやすい傾向があります。", EN: "Nouns like {B} tend to take an adjective from beyond 〜の."},
		attach.Cohesion:       {JA: "「{A}の{B}」は、ひとまとまりの言葉になりやすい組み合わせです。", EN: "{A}の{B} tends to hold together as one term."},
		attach.Setting:        {JA: "この使い方の「{adj}」は、離れた名詞にもよくかかります。", EN: "Used like this, {adj} often modifies a noun further on."},
	}
}

// Counts words what the corpus and the thesaurus have on a phrase.
func Counts(p attach.Phrase) []wording.Text {
	e := p.Evidence
	var lines []wording.Text
	for _, noun := range []attach.NounEvidence{e.A, e.B} {
		line := wording.Textf("「%s」＋「%s」%d 回", "%s + %s: %d", p.Adjective.Text, noun.Word, noun.Count)
		if noun.Category != "" {
			line.JA += fmt.Sprintf("、同じ種類（%s）の名詞とは %d 回", strings.ReplaceAll(strings.TrimSuffix(noun.Category, "-その他"), "-", "・"), noun.CategoryCount)
			line.EN += fmt.Sprintf("; with any noun of its kind: %d", noun.CategoryCount)
		}
		lines = append(lines, line)
	}
	if e.Paper && e.A.Class != "" && e.B.Class != "" {
		lines = append(lines, wording.Textf("意味分類（WordNet）ごとの頻度: 「%s」は %s で %d 回、「%s」は %s で %d 回", "By WordNet class: %s as %s, %d; %s as %s, %d",
			e.A.Word, e.A.Class, e.A.ClassCount, e.B.Word, e.B.Class, e.B.ClassCount))
	}
	if e.Joined+e.Apart > 0 {
		lines = append(lines, wording.Textf("「%[1]sの%[2]s」%[3]d 回、「%[1]sの＋形容詞＋%[2]s」%[4]d 回", "%[1]sの%[2]s: %[3]d; %[1]sの + adjective + %[2]s: %[4]d", e.A.Word, e.B.Word, e.Joined, e.Apart))
	}
	return lines
}
