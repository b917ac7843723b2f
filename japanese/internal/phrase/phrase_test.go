package phrase

import (
	"strings"
	"testing"

	"eisaku/japanese"
)

func find(t *testing.T, text string) []Phrase {
	t.Helper()
	analyzer, err := japanese.Shipped()
	if err != nil {
		t.Fatal(err)
	}
	return Find(analyzer.Tokens(text))
}

func TestFind(t *testing.T) {
	for text, want := range map[string]string{
		"猫が白い門の下にいる。":     "白い 門 下",
		"静かな森の朝":          "静かな 森 朝",
		"大きな木の下で休む。":      "大きな 木 下",
		"伝統的な日本家屋の屋根":     "伝統的な 日本家屋 屋根",
		"おいしいお茶の入れ方を習う。":  "おいしい お茶 入れ方",
		"親切な店員さんたちのおかげだ。": "親切な 店員さんたち おかげ",
		"使いやすい辞書の選び方":     "使いやすい 辞書 選び方",
		"窓のない部屋の空気":       "ない 部屋 空気",
		"大切な約束の1つです。":     "大切な 約束 1つ",
		"古い寺の庭の石":         "古い 寺 庭 石",
		"白い 門 の 下":        "白い 門 下",
		"赤い屋根の小さな家の窓":     "小さな 家 窓",
		"赤い車の横の青い家の窓":     "赤い 車 横/青い 家 窓",

		"白い花の咲く丘":      "",
		"白い花のきれいな庭":    "",
		"白い雪のような肌":     "",
		"知らない町の地図":     "",
		"こんな日の夕方":      "",
		"空が青い。海の色も同じだ": "",
		"安いのは母の本だ。":    "",
	} {
		var got []string
		for _, p := range find(t, text) {
			words := p.Adjective.Text()
			for _, noun := range p.Nouns {
				words += " " + noun.Text()
			}
			got = append(got, words)
		}
		if strings.Join(got, "/") != want {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}

func TestWordsThatBelongToTheAdjective(t *testing.T) {
	for text, want := range map[string]string{
		"彼は背の高い隣の学生だ。": "背の", "町の高い塔の上": "", "駅に近い川沿いの家": "駅に", "昨日とても古い木の机を見た。": "とても",
	} {
		if found := find(t, text); len(found) != 1 || join(found[0].Adjective.Lead) != want {
			t.Errorf("%s: %+v", text, found)
		}
	}
}
