package lookup

import (
	"context"
	"errors"
	"slices"
	"strings"
	"testing"

	"eisaku/engine/corpus"
	"eisaku/engine/internal/mine"
	"eisaku/engine/internal/pack"
	"eisaku/engine/internal/pack/packtest"
)

func finderOver(t testing.TB, set *pack.Set) *Finder {
	t.Helper()
	finder, err := New(corpus.Over(set))
	if err != nil {
		t.Fatal(err)
	}
	return finder
}

func shipped(t testing.TB) *Finder { return finderOver(t, packtest.Shipped(t)) }

func spansOf(t *testing.T, f *Finder, text string, options Options) []Span {
	t.Helper()
	spans, err := f.Spans(t.Context(), text, options)
	if err != nil {
		t.Fatal(err)
	}
	return spans
}

// rewritten returns the text with each of the first few candidates of its one span put in.
func rewritten(t *testing.T, f *Finder, text string, options Options, most int) (texts []string) {
	t.Helper()
	spans := spansOf(t, f, text, options)
	if len(spans) != 1 {
		t.Errorf("%s: %d spans", text, len(spans))
		return nil
	}
	for _, c := range spans[0].Candidates[:min(most, len(spans[0].Candidates))] {
		texts = append(texts, text[:c.Edit.Start]+c.Edit.Text+text[c.Edit.End:])
	}
	return texts
}

func TestTheBestCandidateFitsItsSlot(t *testing.T) {
	f := shipped(t)
	for text, want := range map[string]string{
		"My aunt 音楽に興味がある.":                  "My aunt is interested in music.",
		"My aunts 音楽に興味がある.":                 "My aunts are interested in music.",
		"Yesterday I 宿題を忘れた.":                "Yesterday I forgot my homework.",
		"Yesterday she宿題を忘れたagain.":          "Yesterday she forgot her homework again.",
		"My brother 肉を食べない.":                 "My brother doesn't eat meat.",
		"I want to 英語を勉強する.":                 "I want to study English.",
		"She is good at ピアノを弾く.":             "She is good at playing the piano.",
		"Can you ピアノを弾ける?":                   "Can you play the piano?",
		"I ate a りんご.":                       "I ate an apple.",
		"I ate an バナナ.":                      "I ate a banana.",
		"彼の意見 is different from mine.":       "His opinion is different from mine.",
		"There are 3匹の猫 in my house.":        "There are three cats in my house.",
		"I 待った the bus for an hour.":         "I waited for the bus for an hour.",
		"I 財布を盗まれた on the train.":            "I had my wallet stolen on the train.",
		"I want to eigo wo benkyou suru.":    "I want to study English.",
		"I want to えいごをべんきょうする.":             "I want to study English.",
		"We took a syasin of the old tower.": "We took a picture of the old tower.",
	} {
		if got := rewritten(t, f, text, Options{Romaji: true}, 1); !slices.Equal(got, []string{want}) {
			t.Errorf("%s: %q", text, got)
		}
	}
}

func TestWhatWasNeverSeenIsComposed(t *testing.T) {
	f := shipped(t)
	for text, wants := range map[string][]string{
		"We must 環境を守る for our children.": {"protect the environment"},
		"Look at 走っている犬!":                 {"running dog", "dog that is running"},
		"He 砂をガラスに変えた.":                   {"sand into"},
		"I went there 英語を勉強するために.":        {"to study English"},
		"I found 祖母の眼鏡.":                  {"my grandmother's glasses"},
		"This is 昨日買った辞書.":                {"the dictionary I bought yesterday"},
	} {
		got := rewritten(t, f, text, Options{}, mostCandidates)
		for _, want := range wants {
			if !slices.ContainsFunc(got, func(text string) bool { return strings.Contains(text, " "+want) }) {
				t.Errorf("no %q in %q", want, got)
			}
		}
	}
}

func TestNegationIsNeverLost(t *testing.T) {
	f := shipped(t)
	for _, text := range []string{"The poet 知られていない here.", "We スーパーに寄らない on Sundays."} {
		for _, got := range rewritten(t, f, text, Options{}, 3) {
			if !strings.Contains(got, "n't") && !strings.Contains(got, "not") && !strings.Contains(got, "unknown") {
				t.Error(got)
			}
		}
	}
}

func TestRunsAreFound(t *testing.T) {
	for text, want := range map[string]string{
		"If you努力する, your夢will come true.": "努力する|夢",
		"We 環境 を 守る today.":                "環境 を 守る",
		"I gave 母 花.":                      "母|花",
		"I bought 3冊の本 and Tシャツ.":          "3冊の本|Tシャツ",
		"I CDを聞く in 2020 東京.":              "CDを聞く|東京",
		"Iにんじんを切った。":                       "にんじんを切った",
		"It is 学校のPC — ｺｰﾋｰ":               "学校のPC|ｺｰﾋｰ",
		"2年3組 1番 青木陽菜\nI like 猫.":          "猫",
		"氏名：青木陽菜\nI am in 1年2組.":           "1年2組",
		"No Japanese ー here 😀":             "",
	} {
		var got []string
		for _, r := range japaneseRuns(text) {
			got = append(got, text[r.start:r.end])
		}
		if strings.Join(got, "|") != want {
			t.Errorf("%s: %q", text, got)
		}
	}
}

func TestEnglishIsNotTakenForRomaji(t *testing.T) {
	f := shipped(t)
	for _, text := range []string{"We made a name to be seen.", "I ate a banana at home.", "Are you Tanaka?", "I saw a kangaroo and a koala.", "She wore a kimono to eat sushi."} {
		if spans := spansOf(t, f, text, Options{Romaji: true}); len(spans) > 0 {
			t.Errorf("%s: %s", text, spans[0].Japanese)
		}
	}
}

func TestUnknownWordsAreCalledUnknown(t *testing.T) {
	f := shipped(t)
	for text, unknown := range map[string]string{"I like ぬぽぽぴ.": "ぬぽぽぴ", "I like ガギョプヌン.": "ガギョプヌン", "I ガギョプヌンを食べた.": "ガギョプヌン"} {
		if first := spansOf(t, f, text, Options{})[0]; len(first.Candidates) > 0 || !slices.Equal(first.Unknown, []string{unknown}) {
			t.Errorf("%s: %+v", text, first)
		}
	}
}

const longSpan = "私は昨日友達と一緒に京都へ行って、古いお寺をたくさん見ました。庭の紅葉がとてもきれいで、写真を何枚も撮りました。昼には駅の近くの小さな店でうどんを食べて、" +
	"午後は川沿いの道をゆっくり歩きました。途中で雨が降り始めたので、博物館に入って昔の着物や刀を見学しました。帰りの電車は混んでいて少し疲れましたが、" +
	"家族へのお土産も買えたし、日本の歴史についてもっと勉強したいと思うようになりました。来年もまた行きたいです"

func TestALongSpanIsAnsweredInPieces(t *testing.T) {
	spans, end := spansOf(t, shipped(t), longSpan, Options{}), 0
	for _, span := range spans {
		if !span.Piece || span.Start < end || len(span.Candidates) == 0 {
			t.Errorf("%+v", span)
		}
		end = span.End
	}
	if len(spans) < 15 || end != len(longSpan) {
		t.Errorf("%d pieces up to byte %d", len(spans), end)
	}
}

func TestThePapersMethodOnlyCombinesGlosses(t *testing.T) {
	got := rewritten(t, shipped(t), "Yesterday he 環境を守った.", Options{Paper: true}, 1)
	if !slices.Equal(got, []string{"Yesterday he protect the environment."}) {
		t.Errorf("%q", got)
	}
}

func TestAReadingCanBeForced(t *testing.T) {
	f := shipped(t)
	for modifiesB, want := range map[bool]string{false: "old temple", true: "old garden"} {
		got, err := f.Reading(t.Context(), "古い", "寺", "庭", modifiesB)
		if err != nil || len(got) == 0 || !strings.Contains(got[0].English, want) {
			t.Errorf("%v: %+v, %v", modifiesB, got, err)
		}
	}
}

func TestAFeatureFollowsWith(t *testing.T) {
	got, err := shipped(t).Reading(t.Context(), "長い", "髪", "女性", false)
	if err != nil || len(got) == 0 || !strings.HasSuffix(got[0].English, "with long hair") {
		t.Errorf("%+v, %v", got, err)
	}
}

func TestTheUsersGlossaryComesFirst(t *testing.T) {
	set, entries := packtest.Shipped(t), pack.Entries{}
	f := finderOver(t, set)
	if _, err := mine.Build(t.Context(), []mine.Pair{{Japanese: "培地", English: "growth substrate"}}, set, entries, nil); err != nil {
		t.Fatal(err)
	}
	set.Replace(append(slices.Clone(set.Packs()), packtest.Pack(t, entries, false)))
	if got := rewritten(t, f, "We used two 培地.", Options{}, 1); !slices.Equal(got, []string{"We used two growth substrates."}) {
		t.Errorf("%q", got)
	}
}

func TestEnglishQuestions(t *testing.T) {
	f := shipped(t)
	ask := func(query string) Answer {
		answer, err := f.Ask(t.Context(), query, Options{Romaji: true})
		if err != nil {
			t.Fatal(err)
		}
		return answer
	}
	for query, want := range map[string]string{"depend _": "depend on", "in/on/at the morning": "in the morning"} {
		if counts := ask(query).Counts; len(counts) == 0 || counts[0].Phrase != want {
			t.Errorf("%s: %+v", query, counts)
		}
	}
	if got := ask("Libraries").Japanese; !slices.Contains(got, "図書館") {
		t.Errorf("%q", got)
	}
	if got := SearchURL(`a "b" & c`); !strings.HasSuffix(got, "?q=%22a+b+%26+c%22") {
		t.Error(got)
	}
}

func TestCancelling(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := shipped(t).Spans(ctx, longSpan, Options{}); !errors.Is(err, context.Canceled) {
		t.Error(err)
	}
}

func FuzzEditsStayInsideTheText(f *testing.F) {
	for _, seed := range []string{"を", "a 々ー", "an\u3000猫\xff犬", "\"猫\"", "(お)", "0人の,,千", "し", "てください", "ｶﾞ", "X の Y", "a\n本", "no o ni ga", "1.5キロの米", "私の"} {
		f.Add(seed)
	}
	finder := shipped(f)
	f.Fuzz(func(t *testing.T, text string) {
		end := 0
		for _, span := range spansOf(t, finder, text, Options{Romaji: true}) {
			if span.Start < end || span.End <= span.Start || len(span.Candidates) == 0 && len(span.Unknown) == 0 {
				t.Fatalf("%+v", span)
			}
			for _, c := range span.Candidates {
				if c.Edit.Start > span.Start || c.Edit.End != span.End || c.English == "" || strings.ContainsAny(c.English, "\x01\x02") || !(c.Score > 0) {
					t.Errorf("%+v", c)
				}
			}
			end = span.End
		}
	})
}

func BenchmarkSpans(b *testing.B) {
	f := shipped(b)
	for name, text := range map[string]string{"phrase": "The city 新しい法律を導入した last year.", "200 characters": longSpan} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if _, err := f.Spans(b.Context(), text, Options{}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
