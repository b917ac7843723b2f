package gap

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"eisaku/engine/internal/english"
)

func TestWordsKeepTheirPunctuation(t *testing.T) {
	for text, want := range map[string]string{
		"Well , ( see it ) now.":   "Well ,|( see|it )|now.",
		"cats—and dogs — too--yes": "cats—|and|dogs —|too--|yes",
		"one\n— two\u3000three":    "one|— two|three",
		"pages 3—5":                "pages|3—5",
	} {
		var got []string
		for _, word := range Words(text) {
			got = append(got, text[word.Start:word.End])
		}
		if strings.Join(got, "|") != want {
			t.Errorf("%q: %q, want %q", text, got, want)
		}
	}
}

func TestALineBreakInsideASentenceDoesNotEndIt(t *testing.T) {
	text := "A Title\nThe ferry leaves from the\nnorth pier. It is slow."
	var lengths []int
	for _, s := range Sentences(text, Words(text)) {
		lengths = append(lengths, s.Len())
	}
	if !slices.Equal(lengths, []int{2, 7, 3}) {
		t.Errorf("sentence lengths %v", lengths)
	}
}

// describeMarked describes a sentence in which each mark stands between two words.
func describeMarked(t *testing.T, marked, mark string) (gaps Gaps, before []int) {
	t.Helper()
	analyzer, err := english.Shipped()
	if err != nil {
		t.Fatal(err)
	}
	var words []string
	for word := range strings.FieldsSeq(marked) {
		if word == mark {
			before = append(before, len(words))
		} else {
			words = append(words, word)
		}
	}
	text := strings.Join(words, " ")
	s := Sentences(text, Words(text))[0]
	s.Parse(analyzer)
	return Describe(s, nil), before
}

func TestNoGapIsOpenInsideWhatBelongsTogether(t *testing.T) {
	for _, marked := range []string{
		"She parked her ✗ new ✗ bicycle at ✗ the ✗ bus ✗ stop.",
		"We reached Lake ✗ Biwa on ✗ May ✗ 5, ✗ 2019.",
		"Professor ✗ Mary ✗ Stone teaches at the University ✗ of ✗ Leeds.",
		"About two ✗ hundred ✗ thousand ✗ people came.",
		"He has ✗ never ✗ been ✗ waiting so long.",
		"We have ✗ to ✗ leave because it is ✗ going ✗ to ✗ rain.",
		"She looks ✗ after her brother and picks ✗ up his toys.",
		"A ✗ lot ✗ of ✗ people stood in ✗ front ✗ of ✗ the gate.",
		"The actors felt a ✗ bit ✗ nervous, and the hall was a ✗ little ✗ bit ✗ too ✗ cold.",
		"This road is a ✗ lot ✗ safer, and the bridge is ninety ✗ meters ✗ long.",
		"We should cut ✗ down ✗ on ✗ salt and stand ✗ up ✗ for ✗ our health.",
		"Although he seemed a ✗ bit ✗ nervous at first, he soon made many friends.",
		"Letters came from all ✗ around ✗ the country.",
		"Call me as ✗ soon ✗ as ✗ possible.",
	} {
		gaps, barred := describeMarked(t, marked, "✗")
		for _, gap := range gaps.Open {
			if slices.Contains(barred, gap.Before) {
				t.Errorf("%q: the gap before word %d is open", marked, gap.Before)
			}
		}
	}
}

func TestReasonsNameTheBoundary(t *testing.T) {
	for marked, want := range map[string]Reason{
		"I met a man / who repairs clocks.":                 Relative,
		"The owner of the shop / lives upstairs.":           LongSubject,
		"My aunt / lives upstairs.":                         Subject,
		"I hope / the shop is still open.":                  NounClause,
		"We stayed home / because it was cold.":             AdverbClause,
		"She locked the door / and ran outside.":            Coordination,
		"We found a map / drawn by a fisherman.":            Participle,
		"He went out / to buy some milk.":                   Infinitive,
		"They played cards / in the kitchen.":               Preposition,
		"After the rain stopped, / we set off.":             Punctuation,
		"We rested a bit / before the climb.":               Preposition,
		"This road is wider / than that one.":               Comparison,
		"The children painted / a very large wooden fence.": Object,
	} {
		gaps, before := describeMarked(t, marked, "/")
		i := slices.IndexFunc(gaps.Open, func(g Gap) bool { return g.Before == before[0] })
		if i < 0 || gaps.Open[i].Reason != want {
			t.Errorf("%q: want %s among %v", marked, want.Name(), gaps.Open)
		}
	}
}

func TestTrainingLearnsItsExamplesAndSurvivesTheFile(t *testing.T) {
	gaps, before := describeMarked(t, "The old man / sold / his boat / to a stranger.", "/")
	example := Example{gaps, make([]int, gaps.Words)}
	for i, word := range before {
		example.Strengths[word] = i + 1
	}
	file, err := Train([]Example{example, example}, Recipe{Epochs: 20, Rate: 0.1, Decoding: Decoding{[Levels]float64{0.5, 0.5, 0.5}, [Levels]int{9, 9, 9}}}).Encode()
	if err != nil {
		t.Fatal(err)
	}
	model, err := decode(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	got := make([]int, gaps.Words)
	for _, cut := range model.Divide(gaps, nil) {
		got[cut.Before] = cut.Strength
	}
	if !slices.Equal(got, example.Strengths) {
		t.Errorf("strengths %v, want %v", got, example.Strengths)
	}
}
