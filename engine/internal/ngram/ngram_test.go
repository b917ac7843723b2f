package ngram

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/pack"
	"eisaku/engine/internal/pack/packtest"
)

func keepAll() Pruning { return Pruning{Unit: 1, Keep: func(Tally) bool { return true }} }

func entriesOf(t *testing.T, text string, weight int, pruning Pruning) pack.Entries {
	t.Helper()
	b := NewBuilder()
	for _, sentence := range english.Split(text) {
		b.Add(sentence, weight)
	}
	entries, err := b.Entries(t.Context(), pruning)
	if err != nil {
		t.Fatal(err)
	}
	return entries
}

func TestCountsAgreeWithPlainCounting(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	vocabulary := rand.NewZipf(random, 1.2, 1, 3000)
	want := map[string]int{}
	var text strings.Builder
	for range 3000 {
		words := []string{Start}
		for range 1 + random.IntN(9) {
			words = append(words, fmt.Sprint("w", vocabulary.Uint64()))
		}
		fmt.Fprintln(&text, strings.Join(words[1:], " "))
		words = append(words, End)
		for i := range words {
			for j := i + 1; j <= min(len(words), i+MaxWords); j++ {
				want[strings.Join(words[i:j], " ")] += 3
			}
		}
	}
	counts := New(packtest.Set(t, entriesOf(t, text.String(), 3, keepAll())))
	for phrase, count := range want {
		words := strings.Fields(phrase)
		if got := counts.Count(words...); got != count {
			t.Fatalf("%s: %d, want %d", phrase, got, count)
		}
		slices.Reverse(words)
		if got := counts.Count(words...); got != want[strings.Join(words, " ")] {
			t.Fatalf("%s: %d", words, got)
		}
	}
	if counts.Count() != 0 || counts.Count("") != 0 || counts.Count("w0", "w0", "w0", "w0", "w0", "w0") != 0 {
		t.Error("an empty or overlong phrase has a count")
	}
}

const sample = "We play the piano. They play the piano well. We play a game. Dogs play, cats sleep."

func TestPatterns(t *testing.T) {
	counts := New(packtest.Set(t, entriesOf(t, sample, 1, keepAll())))
	for pattern, want := range map[string]string{
		"play _":         "[{[play the] 2 0} {[play a] 1 0}] 3",
		"_ play _ piano": "[{[they play the piano] 1 0} {[we play the piano] 1 0}] 2",
		"play a game":    "[{[play a game] 1 0}] 1",
		"play _ violin":  "[] 0",
	} {
		if matches, total := counts.Matches(strings.Fields(pattern), 5); fmt.Sprint(matches, total) != want {
			t.Errorf("%s: %v %d", pattern, matches, total)
		}
	}
	if sum, _ := counts.Sum([]string{"we", "they"}, []string{"play", "plays"}, []string{"a", "the"}); sum != 3 {
		t.Errorf("sum %d", sum)
	}
}

func TestPruningAndUnits(t *testing.T) {
	twice := Pruning{Unit: 2, Keep: func(tally Tally) bool { return tally.Times >= 2 }}
	counts := New(packtest.Set(t, entriesOf(t, sample, 4, twice)))
	if counts.Count("play", "the", "piano") != 4 || counts.Count("game") != 0 || counts.Count("we", "play", "the") != 0 || counts.Total() != 44 {
		t.Errorf("count %d, total %d", counts.Count("play", "the", "piano"), counts.Total())
	}
}

func TestUserPacksCountMoreAndCanGo(t *testing.T) {
	set := packtest.Set(t, entriesOf(t, sample, 200, keepAll()), entriesOf(t, "We play koto.", 1, keepAll()), pack.Entries{})
	counts := New(set)
	if all, own := counts.Count("we", "play"), counts.UserCount("we", "play"); all != 400+mostUserWeight || own != 1 {
		t.Errorf("count %d, user count %d", all, own)
	}
	set.Replace(set.Packs()[:1])
	if counts.Count("koto") != 0 || New(set) != counts {
		t.Error("the counts do not follow their set")
	}
}

func TestShippedCountsKnowEverydayEnglish(t *testing.T) {
	counts := New(packtest.Shipped(t))
	for better, worse := range map[string]string{
		"play the piano":           "play a piano",
		"it depends on the":        "it depends of the",
		"<s> i went to school":     "<s> i went to shool",
		"a piece of cake . </s>":   "a peace of cake . </s>",
		"get up early in the morn": "get up early on the morn",
	} {
		if b, w := counts.LogProb(strings.Fields(better)...), counts.LogProb(strings.Fields(worse)...); b <= w || b >= 0 {
			t.Errorf("%q scores %.1f, %q %.1f", better, b, worse, w)
		}
	}
}

func BenchmarkCount(b *testing.B) {
	counts := New(packtest.Shipped(b))
	words := strings.Fields("<s> my sister plays the piano in the morning and goes to school by bus with her friends . </s>")
	for i := 0; b.Loop(); i++ {
		from := i % (len(words) - MaxWords)
		counts.Count(words[from : from+1+i%MaxWords]...)
	}
}
