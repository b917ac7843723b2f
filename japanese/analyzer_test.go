package japanese

import (
	"strings"
	"testing"
)

func analyzer(t testing.TB) *Analyzer {
	t.Helper()
	a, err := Shipped()
	if err != nil {
		t.Fatal(err)
	}
	return a
}

func TestTokensKeepOriginalOffsets(t *testing.T) {
	text := "ｶﾞﾗｽの　ＡＢＣか\u3099壊れた"
	var spans, bases []string
	for _, token := range analyzer(t).Tokens(text) {
		spans, bases = append(spans, text[token.Start:token.End]), append(bases, token.Base)
	}
	if got := strings.Join(spans, "|"); got != "ｶﾞﾗｽ|の|ＡＢＣ|か\u3099|壊れ|た" {
		t.Error(got)
	}
	if got := strings.Join(bases, "|"); got != "ガラス|の|ABC|が|壊れる|た" {
		t.Error(got)
	}
}

func TestTokenFields(t *testing.T) {
	want := Token{Surface: "守っ", Base: "守る", Reading: "マモッ", POS: Verb, Detail: "自立", Conjugation: "五段・ラ行", Form: "連用タ接続", End: 6}
	if got := analyzer(t).Tokens("守った")[0]; got != want {
		t.Errorf("got %+v", got)
	}
}

func TestBunsetsu(t *testing.T) {
	for _, want := range []string{
		"長い|北国の|夜", "私は|図書館で|英語を|勉強しています。", "お茶を|飲んだ。|「おいしい」と|思った。", "猫\n|犬",
	} {
		text := strings.ReplaceAll(want, "|", "")
		var got []string
		for _, b := range analyzer(t).Bunsetsu(text) {
			got = append(got, text[b.Start:b.End])
		}
		if strings.Join(got, "|") != strings.ReplaceAll(want, "\n", "") {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestHeadParticlesAndReading(t *testing.T) {
	chunks := analyzer(t).Bunsetsu("高校生たちにはテニスを練習させた。")
	if len(chunks) != 3 {
		t.Fatalf("%d bunsetsu", len(chunks))
	}
	for i, want := range []string{"高校生 には こうこうせいたちには", "テニス を テニスを", "練習  れんしゅうさせた。"} {
		particles := ""
		for _, p := range chunks[i].Particles() {
			particles += p.Surface
		}
		if got := chunks[i].Head().Base + " " + particles + " " + chunks[i].Reading(); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func FuzzBunsetsuCoverTheText(f *testing.F) {
	for _, seed := range []string{"", "ﾞあﾞ\xff\xfe葛\U000E0100 \u200b㈱…", "I like 寿司!\r\n* \u2028*", strings.Repeat("あ", 2500), "\ufeff猫\x00犬😀"} {
		f.Add(seed)
	}
	squeeze := func(text string) string { return strings.Join(strings.Fields(text), "") }
	f.Fuzz(func(t *testing.T, text string) {
		var joined strings.Builder
		for _, b := range analyzer(t).Bunsetsu(text) {
			joined.WriteString(squeeze(text[b.Start:b.End]))
			if head := b.Head(); head.Start < b.Start || head.End > b.End || head.Start >= head.End {
				t.Errorf("head %+v of %q", head, text[b.Start:b.End])
			}
		}
		if joined.String() != squeeze(text) {
			t.Errorf("%q became %q", text, joined.String())
		}
	})
}
