package nophrase

import (
	"errors"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"eisaku/engine/corpus/corpustest"
	"eisaku/engine/safefile"
	"eisaku/japanese/attach"
)

func only(t *testing.T, a *Analyzer, text string, options Options) attach.Phrase {
	t.Helper()
	analysis, err := a.Analyze(text, options)
	if err != nil || len(analysis.Phrases) != 1 {
		t.Fatalf("%s: %d phrases, error %v", text, len(analysis.Phrases), err)
	}
	return analysis.Phrases[0]
}

func TestThePapersExamples(t *testing.T) {
	a := New(corpustest.Library(t))
	for text, want := range map[string]attach.Head{"白い門の下": attach.A, "長い北国の夜": attach.B, "大きい木のそば": attach.A, "遠い過去の話": attach.A} {
		if p := only(t, a, text, Options{}); p.Head != want {
			t.Errorf("%s: head %s at %.2f", text, p.Head, p.Confidence)
		}
	}
}

func TestThePapersException(t *testing.T) {
	a := New(corpustest.Library(t))
	for text, want := range map[string]bool{"大きい木のそば": true, "遠い過去の話": true, "長い北国の夜": false} {
		if p := only(t, a, text, Options{Paper: true}); p.Evidence.Rules[0] == attach.PlaceOrTime != want {
			t.Errorf("%s: rules %v", text, p.Evidence.Rules)
		}
	}
}

func TestReadings(t *testing.T) {
	a := New(corpustest.Library(t))
	for text, want := range map[string]string{
		"長い北国の夜":      "［長い北国］の夜 「長い北国」の夜 長い［北国の夜］ 北国の長い夜",
		"長い髪の少女":      "［長い髪］の少女 髪が長い少女 長い［髪の少女］ 髪の、長い少女",
		"赤い屋根の家":      "［赤い屋根］の家 「赤い屋根」の家 赤い［屋根の家］ 屋根の、赤い家",
		"好きな画家の絵":     "［好きな画家］の絵 「好きな画家」の絵 好きな［画家の絵］ 画家の、好きな絵",
		"背の高い隣の学生":    "［背の高い隣］の学生 「背の高い隣」の学生 背の高い［隣の学生］ 隣の、背の高い学生",
		"白い門の下の猫":     "［［白い門］の下］の猫 「白い門」の下の猫 ［白い［門の下］］の猫 門の「白い下」の猫",
		"とても古いｶﾞﾗｽの皿": "［とても古いｶﾞﾗｽ］の皿 「とても古いｶﾞﾗｽ」の皿 とても古い［ｶﾞﾗｽの皿］ ｶﾞﾗｽの、とても古い皿",
	} {
		r := only(t, a, text, Options{}).Readings
		if got := strings.Join([]string{r[0].Bracketing, r[0].Rewording, r[1].Bracketing, r[1].Rewording}, " "); got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
}

func TestEnglishIsNotOfferedWhereItWouldMislead(t *testing.T) {
	a := New(corpustest.Library(t))
	for text, want := range map[string][2]bool{
		"古い木の橋": {true, true}, "静かな図書館の中": {true, false}, "有名な京都の寺": {false, true},
		"駅に近い学校の寮": {}, "背の高い隣の学生": {}, "多くない雨の日": {},
	} {
		p := only(t, a, text, Options{})
		if got := [2]bool{WorthTranslating(p, 0), WorthTranslating(p, 1)}; got != want {
			t.Errorf("%s: %v", text, got)
		}
	}
}

func TestOnlyAWordingThatOutweighsTheRestIsSure(t *testing.T) {
	for _, c := range []struct {
		drafts []Draft
		want   string
	}{
		{nil, ""},
		{[]Draft{{"in a quiet room", 0.3}, {"in the quiet room", 0.25}}, "in a quiet room"},
		{[]Draft{{"in a quiet room", 0.3}, {"inside a calm room", 0.25}}, ""},
	} {
		if got := SureEnglish(c.drafts); got != c.want {
			t.Errorf("%v: %q", c.drafts, got)
		}
	}
}

func TestChains(t *testing.T) {
	a := New(corpustest.Library(t))
	for text, want := range map[string]string{
		"白い門の下の猫": "［［白い門］の下］の猫", "有名な京都の大学の先生": "［有名な［京都の大学］］の先生", "おいしい私の母の料理": "おいしい［［私の母］の料理］",
	} {
		p := only(t, a, text, Options{})
		if got := p.Readings[p.Chosen].Bracketing; got != want {
			t.Errorf("got %s, want %s", got, want)
		}
		if sum := p.Readings[0].Probability + p.Readings[1].Probability + p.Readings[2].Probability; math.Abs(sum-1) > 1e-9 {
			t.Errorf("%s: the probabilities sum to %f", text, sum)
		}
	}
	if err := a.Correct(only(t, a, "白い門の下の猫", Options{}), 2); err != nil {
		t.Fatal(err)
	}
	if p := only(t, a, "白い門の下の猫", Options{}); p.Head != attach.B || p.Readings[p.Chosen].Rewording != "門の下の白い猫" {
		t.Errorf("after choosing the third noun: %+v", p)
	}
}

func TestEveryVerdictIsExplainedInBothLanguages(t *testing.T) {
	a := New(corpustest.Library(t))
	for _, options := range []Options{{}, {Paper: true}} {
		analysis, err := a.Analyze("白い門の下。古い木の椅子。新しい英語の先生。長い髪の少女。奇妙なポポポのピピピ。", options)
		if err != nil || len(analysis.Phrases) != 5 {
			t.Fatal(len(analysis.Phrases), err)
		}
		for _, p := range analysis.Phrases {
			for _, text := range append(append(Reasons(p), Counts(p)...), Verdict(p)) {
				if text.JA == "" || text.EN == "" || strings.ContainsAny(text.JA+text.EN, "{%") {
					t.Errorf("%s: %+v", p.Text, text)
				}
			}
		}
	}
}

func TestCorrectionsAreKeptAndUsed(t *testing.T) {
	library := corpustest.Library(t)
	first, second := New(library), New(library)
	p := only(t, second, "白いドアの下", Options{})
	if err := first.Correct(p, 1); err != nil {
		t.Fatal(err)
	}
	if p := only(t, second, "猫は白いﾄﾞｱの下にいる。", Options{}); p.Head != attach.B || !p.Corrected || p.Ambiguous {
		t.Errorf("after the correction: %+v", p)
	}
	if p := only(t, second, "白いドアの下", Options{Paper: true}); p.Corrected {
		t.Error("the paper's method used a correction")
	}
	if err := first.Uncorrect(p); err != nil {
		t.Fatal(err)
	}
	if p := only(t, second, "白いドアの下", Options{}); p.Head != attach.A || p.Corrected {
		t.Errorf("after taking it back: %+v", p)
	}
}

func withCorrections(t *testing.T, contents []byte) (a *Analyzer, path string) {
	t.Helper()
	library := corpustest.Library(t)
	path = filepath.Join(library.Dir(), correctionsName)
	if err := os.WriteFile(path, contents, 0o644); err != nil {
		t.Fatal(err)
	}
	return New(library), path
}

func TestVersion1Opens(t *testing.T) {
	sample, err := os.ReadFile("testdata/corrections-v1.json")
	if err != nil {
		t.Fatal(err)
	}
	a, _ := withCorrections(t, sample)
	if p := only(t, a, "白い門の下", Options{}); p.Head != attach.B {
		t.Error("the sample's correction was not used")
	}
}

func TestUnreadableCorrectionsAreReportedAndLeftAlone(t *testing.T) {
	for contents, cause := range map[string]error{
		`{"format": "eisaku-no-corrections", "version": 2}`: safefile.ErrNewer, `{"form`: safefile.ErrDamaged,
	} {
		a, path := withCorrections(t, []byte(contents))
		analysis, err := a.Analyze("白い門の下", Options{})
		if err != nil || len(analysis.Phrases) != 1 || !errors.Is(analysis.Unread, cause) {
			t.Fatalf("error %v, unread %v", err, analysis.Unread)
		}
		if err := a.Correct(analysis.Phrases[0], 1); !errors.Is(err, cause) {
			t.Errorf("Correct: %v", err)
		}
		if after, _ := os.ReadFile(path); string(after) != contents {
			t.Errorf("the file became %s", after)
		}
	}
}

func BenchmarkAnalyze(b *testing.B) {
	a := New(corpustest.Library(b))
	text := strings.Repeat("先週の日曜日、私は家族と電車で海へ行きました。駅を出ると、小さな港の向こうに灯台が見えました。"+
		"父は魚を釣り、母と妹は貝殻を集めていました。昼には食堂で焼き魚を食べて、店の人から町の歴史を聞きました。\n", 100)
	analyse := func() {
		if analysis, err := a.Analyze(text, Options{}); err != nil || len(analysis.Phrases) != 100 {
			b.Fatal(len(analysis.Phrases), err)
		}
	}
	analyse()
	for b.Loop() {
		analyse()
	}
	b.ReportMetric(float64(b.N*len([]rune(text)))/b.Elapsed().Seconds(), "chars/s")
}
