package japanese

import (
	"strings"
	"testing"
)

func TestLexiconKeepsEachEntrysFeatures(t *testing.T) {
	const contents = "*\a*\a窯\aカマ\aカマ\n一段\a連用形\a冷える\aヒエ\aヒエ\n*\a*\a＊"
	l, err := readLexicon(strings.NewReader(contents), 3)
	if err != nil {
		t.Fatal(err)
	}
	for id, want := range []Token{{Base: "窯", Reading: "カマ"}, {Base: "冷える", Reading: "ヒエ", Conjugation: "一段", Form: "連用形"}, {Base: "＊"}} {
		var got Token
		if l.describe(&got, id); got != want {
			t.Errorf("entry %d: %+v", id, got)
		}
	}
	if _, err := readLexicon(strings.NewReader(contents), 4); err == nil {
		t.Error("a missing entry was not noticed")
	}
}
