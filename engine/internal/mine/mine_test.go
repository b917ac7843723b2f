package mine

import (
	"context"
	"errors"
	"maps"
	"slices"
	"strings"
	"testing"

	"eisaku/engine/internal/pack"
	"eisaku/engine/internal/pack/packtest"
	"eisaku/engine/internal/phrasetable"
)

func pairsOf(text string) (pairs []Pair) {
	for line := range strings.Lines(strings.TrimSpace(text)) {
		ja, en, _ := strings.Cut(strings.TrimSpace(line), "|")
		pairs = append(pairs, Pair{Japanese: ja, English: en})
	}
	return pairs
}

func smallDictionary(t testing.TB) *pack.Set {
	draft := phrasetable.Draft{}
	for pair := range strings.FieldsSeq(`魔女=witch 石=stone パン=bread 変える=turn 工場=factory 砂=sand ガラス=glass 姉=sister 弟=brother 星=star
		歴史=history 興味=interested 研究者=researcher 測る=measure 温度=temperature 猫=cat 好き=like 学生=student 掃除する=clean`) {
		ja, en, _ := strings.Cut(pair, "=")
		draft.Add(phrasetable.Dictionary, ja, phrasetable.Entry{Text: en, Share: 1})
	}
	entries := pack.Entries{}
	draft.Store(entries)
	return packtest.Set(t, entries)
}

func mined(t *testing.T, text string) map[string]Mined {
	t.Helper()
	entries := pack.Entries{}
	count, err := Build(t.Context(), pairsOf(text), smallDictionary(t), entries, nil)
	if err != nil {
		t.Fatal(err)
	}
	found := map[string]Mined{}
	EachMined(packtest.Pack(t, entries, false), func(m Mined) bool {
		found[m.Japanese+"="+m.English] = m
		count--
		return true
	})
	if count != 0 {
		t.Errorf("Build's count is off by %d", count)
	}
	return found
}

const sentences = `
魔女は石をパンに変えた。|The witch turned the stone into bread.
その工場は砂をガラスに変える。|The factory turns sand into glass.
姉は星に興味がある。|My sister is interested in stars.
弟は歴史に興味があった。|My brother was interested in history.
研究者は培養器の温度を測った。|The researcher measured the temperature of the incubator.
学生が培養器を掃除した。|A student cleaned the incubator.`

func TestPairsAndPatternsAreLearned(t *testing.T) {
	found := mined(t, sentences)
	for _, want := range []string{"XをYに変える=turn X into Y", "Xに興味がある=be interested in X", "培養器=incubator", "砂をガラスに変える=turn sand into glass"} {
		if _, ok := found[want]; !ok {
			t.Errorf("%s is not among %q", want, slices.Sorted(maps.Keys(found)))
		}
	}
}

func TestGlossaryLinesAreTakenWhole(t *testing.T) {
	found := mined(t, "量子もつれ|quantum entanglement\n焼きなます|to anneal\n等方的な|isotropic")
	for _, want := range []string{"量子もつれ=quantum entanglement", "等方的=isotropic"} {
		if _, ok := found[want]; !ok {
			t.Errorf("%s is not among %q", want, slices.Sorted(maps.Keys(found)))
		}
	}
}

func TestNearDuplicatesCountOnceAndNamesAndObscenitiesNever(t *testing.T) {
	found := mined(t, `
彼は砂を測った。|He measured the sand.
彼女は砂を測りました。|She measured the sand.
私は砂を測る。|I measure the sand.
トムの猫が好きだ。|I like Tom's cat.
その石は嫌だ。|That stone is shit.`)
	if got := found["砂を測る=measure the sand"].Count; got != 1 {
		t.Errorf("counted %d times", got)
	}
	for pair := range found {
		if strings.Contains(pair, "Tom") || strings.Contains(pair, "stone") {
			t.Error(pair)
		}
	}
}

func TestANegativeIsNotPairedWithAnAffirmative(t *testing.T) {
	found := mined(t, sentences+"\n学生は温度を測らなければならない。|The student must measure the temperature.")
	for pair := range found {
		if strings.Contains(pair, "測らない") {
			t.Error(pair)
		}
	}
}

func TestABuiltInPacksLostNegationsAreNotListed(t *testing.T) {
	draft, entries := phrasetable.Draft{}, pack.Entries{}
	for _, text := range []string{"forget", "never forget"} {
		draft.Add(phrasetable.Phrases, "忘れない", phrasetable.Entry{Text: text, Class: phrasetable.Verb, Count: 1, Share: 0.5})
	}
	draft.Store(entries)
	var listed []string
	EachMined(packtest.Pack(t, entries, true), func(m Mined) bool {
		listed = append(listed, m.English)
		return true
	})
	if !slices.Equal(listed, []string{"never forget"}) {
		t.Errorf("%q", listed)
	}
}

func TestObscene(t *testing.T) {
	for text, want := range map[string]bool{
		"What the FUCK!": true, "They had sex.": true, "ポルノ映画": true,
		"Our class passed in Essex.": false, "the opposite sex": false, "grapes and therapists": false, "エッチング": false,
	} {
		if Obscene(text) != want {
			t.Errorf("%q: want %v", text, want)
		}
	}
}

func TestBuildStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	entries := pack.Entries{}
	if _, err := Build(ctx, pairsOf(sentences), smallDictionary(t), entries, nil); !errors.Is(err, context.Canceled) || len(entries) > 0 {
		t.Errorf("%v, %d entries", err, len(entries))
	}
}

func TestPaperMethods(t *testing.T) {
	c, err := Analyze(t.Context(), pairsOf(`
赤い屋根が見える。|I see red roofs.
赤い屋根を塗った。|We painted red roofs.
屋根から落ちた。|Snow slid off roofs.
屋根に登るな。|Never climb roofs.`), func(string) []phrasetable.Entry { return nil }, nil)
	if err != nil {
		t.Fatal(err)
	}
	for method, want := range map[PaperMethod]string{
		{Longest: 5, Suppression: Strong}:               "赤い屋根=red roofs",
		{Longest: 5, Suppression: Weak}:                 "屋根=roofs 赤い屋根=red roofs",
		{Longest: 1, Suppression: None}:                 "た=roofs 屋根=red 屋根=roofs 赤い=red 赤い=roofs",
		{Longest: 5, Suppression: None, Bunsetsu: true}: "赤い=red roofs",
	} {
		var got []string
		method.Mine(c, func(p PaperPair) { got = append(got, p.Japanese+"="+p.English) })
		if slices.Sort(got); strings.Join(got, " ") != want {
			t.Errorf("%+v: %q", method, got)
		}
	}
	// The paper's own two examples.
	dice, match := PaperMethod{}, PaperMethod{SentenceMatch: true}
	if match.similarity(2, 2, 254) != 1 || dice.similarity(2, 2, 254) > 0.02 || match.similarity(2, 5, 2) != 0.4 || dice.similarity(2, 5, 2) != 4.0/7 {
		t.Error("the similarities differ from tables 3 and 4")
	}
}

func BenchmarkBuild(b *testing.B) {
	pairs, known := slices.Repeat(pairsOf(sentences), 200), smallDictionary(b)
	for b.Loop() {
		if _, err := Build(b.Context(), pairs, known, pack.Entries{}, nil); err != nil {
			b.Fatal(err)
		}
	}
}
