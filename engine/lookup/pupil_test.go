package lookup

import (
	"slices"
	"strings"
	"testing"

	"eisaku/engine/corpus/corpustest"
	"eisaku/engine/nophrase"
	"eisaku/japanese/attach"
)

func TestEverydayJapaneseGetsEverydayEnglish(t *testing.T) {
	f := shipped(t)
	for text, want := range map[string]string{
		"We must 環境を守る for our children.": "We must protect the environment for our children.",
		"It is important to 最善を尽くす.":      "It is important to do your best.",
		"I want 白い色の靴.":                   "I want white shoes.",
		"I found なくした鍵.":                  "I found the lost key.",
		"I stayed home 雨だったので.":           "I stayed home because it was rainy.",
		"長い髪の女性":                          "a woman with long hair",
		"走っている犬":                          "a running dog",
		"手を洗う":                            "wash my hands",
		"母は手を洗った":                         "my mother washed her hands",
		"今日は晴れです":                         "it is sunny today",
		"明日は雨です":                          "it will be rainy tomorrow",
		"雨が降っている":                         "it is raining",
		"私には妹がいます":                        "I have a sister",
		"私は英語が苦手です":                       "I am not good at English",
		"トイレはどこですか":                       "where is the toilet",
		"何時に起きますか":                        "what time do you get up",
		"何を食べましたか":                        "what did you eat",
		"あなたは学生ですか":                       "are you a student",
		"一緒に行きませんか":                       "would you like to go",
	} {
		if got := rewritten(t, f, text, Options{}, 1); !slices.Equal(got, []string{want}) {
			t.Errorf("%s: %q", text, got)
		}
	}
}

func TestNonsenseIsNotOffered(t *testing.T) {
	f := shipped(t)
	for text, nonsense := range map[string]string{
		"兄は大学生です":                     "one's|his ",
		"自分の部屋":                       "one's|his ",
		"環境を守る":                       "keep",
		"今日は晴れです":                     "suspicion|hello",
		"いただきます":                      "have|take",
		"彼は背が高い":                      "taller",
		"私は高校生です":                     "am high school|students|a school student",
		"これは何ですか":                     "now|here",
		"I think 制服は必要だ.":             "need.|needs.",
		"I like 母が作ったケーキ.":            "made my mother|built my mother",
		"That is 私が通っている学校.":          "I go.|where I attend",
		"She is 青い目の女の子.":             "eye girl",
		"I was 遅刻した this morning.":    "late for|to be",
		"I 歯を磨く every morning.":       "brushed|will",
		"It is hard to 夢をかなえる alone.": "anticipate",
	} {
		for _, got := range rewritten(t, f, text, Options{}, mostCandidates) {
			if slices.ContainsFunc(strings.Split(nonsense, "|"), func(part string) bool { return strings.Contains(got, part) }) {
				t.Errorf("%s: %s", text, got)
			}
		}
	}
}

func TestAQuestionBeyondTheRulesIsAnsweredInPieces(t *testing.T) {
	for _, span := range spansOf(t, shipped(t), "彼女は何色が好きですか", Options{}) {
		if !span.Piece {
			t.Errorf("%+v", span)
		}
	}
}

func TestTheUsersCorrectionOfANoPhraseIsHonoured(t *testing.T) {
	library := corpustest.Library(t)
	f, err := New(library)
	if err != nil {
		t.Fatal(err)
	}
	judge := nophrase.New(library)
	for _, c := range []struct{ phrase, text, onA, onB string }{
		{"古い寺の庭", "I saw 古い寺の庭.", "old temple", "old garden"},
		{"赤い屋根の家", "I saw 赤い屋根の家.", "red roof", "red house"}, // a corpus has this one whole
		{"古い寺の庭", "私は昨日友達と一緒に京都へ行って、古い寺の庭、大きな川、高い山を見ました", "old temple", "old garden"},
	} {
		analysis, err := judge.Analyze(c.phrase, nophrase.Options{})
		if err != nil || len(analysis.Phrases) != 1 {
			t.Fatal(analysis, err)
		}
		for i, reading := range analysis.Phrases[0].Readings {
			if err := judge.Correct(analysis.Phrases[0], i); err != nil {
				t.Fatal(err)
			}
			want := c.onA
			if reading.Head == attach.B {
				want = c.onB
			}
			spans := spansOf(t, f, c.text, Options{})
			at := slices.IndexFunc(spans, func(s Span) bool { return s.Japanese == c.phrase })
			if at < 0 || len(spans[at].Candidates) == 0 || !strings.Contains(spans[at].Candidates[0].English, want) {
				t.Errorf("%s: no %q in %+v", c.text, want, spans)
			}
		}
	}
}
