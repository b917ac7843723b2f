package jaform

import (
	"testing"

	"eisaku/japanese"
)

func TestEndings(t *testing.T) {
	cutter, err := japanese.Shipped()
	if err != nil {
		t.Fatal(err)
	}
	known := func(verb string) bool { return verb == "話す" || verb == "開ける" || verb == "開く" }
	for _, c := range []struct {
		text, key string
		words     int
		want      Ending
	}{
		{"読んだ", "読む", 1, Ending{Past: true}},
		{"読みませんでした", "読む", 1, Ending{Past: true, Negative: true}},
		{"読んでいない", "読む", 1, Ending{Continuing: true, Negative: true}},
		{"読んだことがある", "読む", 1, Ending{Experience: true}},
		{"読みたかった", "読む", 1, Ending{Past: true, Lead: "want to"}},
		{"読まなければならない", "読む", 1, Ending{Modal: "must"}},
		{"読んではいけない", "読む", 1, Ending{Modal: "must", Negative: true}},
		{"読まなくてもいい", "読む", 1, Ending{Lead: "have to", Negative: true}},
		{"読まないことにした", "読む", 1, Ending{Lead: "decide not to", Past: true}},
		{"読まないほうがいい", "読む", 1, Ending{Modal: "should", Negative: true}},
		{"話せるようになった", "話す", 1, Ending{Lead: "learn to", Past: true}},
		{"話せなかった", "話す", 1, Ending{Modal: "can", Negative: true, Past: true}},
		{"参加できる", "参加する", 2, Ending{Modal: "can"}},
		{"開けた", "開ける", 1, Ending{Past: true}},
		{"高くなかった", "高い", 1, Ending{Negative: true, Past: true}},
	} {
		words := Regular(cutter.Tokens(c.text), known)
		got, length := ParseEnding(words[c.words:])
		if key := Key(words[:c.words]); key != c.key || got != c.want || c.words+length != len(words) {
			t.Errorf("%s: key %s, %+v, %d words left", c.text, key, got, len(words)-c.words-length)
		}
	}
}
