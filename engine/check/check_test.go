package check

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"eisaku/engine/corpus/corpustest"
)

func findings(t testing.TB, c *Checker, text string, options Options) []Finding {
	t.Helper()
	found, err := c.Check(t.Context(), text, options)
	if err != nil {
		t.Fatal(err)
	}
	done := 0
	for _, f := range found {
		worded := f.Reason.JA != "" && f.Reason.EN != "" && f.Hint.JA != "" && f.Hint.EN != "" && f.ReasonID != ""
		if f.Start < done || f.End < f.Start || f.End > len(text) || f.Mark.Start >= f.Mark.End || text[f.Start:f.End] == f.Replacement || !worded {
			t.Fatalf("%.80q has the ill-formed finding %+v", text, f)
		}
		done = f.End
	}
	return found
}

func TestLearnersErrorsAreMended(t *testing.T) {
	c := New(corpustest.Library(t))
	for _, sample := range []struct {
		text, want string
		kind       Type
	}{
		{"I saw fox outside.", "I saw a fox outside.", Article},
		{"My uncle is engineer.", "My uncle is an engineer.", Article},
		{"Moon was very bright last night.", "The moon was very bright last night.", Article},
		{"This is most useful book in the library.", "This is the most useful book in the library.", Article},
		{"She owns a number of bicycle.", "She owns a number of bicycles.", Number},
		{"Kyoto is one of the oldest city in Japan.", "Kyoto is one of the oldest cities in Japan.", Number},
		{"We need more informations.", "We need more information.", Number},
		{"My sister play the flute every day.", "My sister plays the flute every day.", Agreement},
		{"The nurses was very kind.", "The nurses were very kind.", Agreement},
		{"He can swims well.", "He can swim well.", VerbForm},
		{"They have went home.", "They have gone home.", VerbForm},
		{"I enjoy to swim.", "I enjoy swimming.", VerbForm},
		{"We discussed about the plan.", "We discussed the plan.", Preposition},
		{"I am interested about old coins.", "I am interested in old coins.", Preposition},
		{"I borrowed it from the liblary.", "I borrowed it from the library.", Spelling},
	} {
		found := findings(t, c, sample.text, Options{})
		if got := Apply(sample.text, found); got != sample.want || found[0].Type != sample.kind {
			t.Errorf("%q became %q by %+v", sample.text, got, found)
		}
	}
}

func TestEarlierSentencesChooseTheTense(t *testing.T) {
	c := New(corpustest.Library(t))
	for text, want := range map[string]string{
		"I stayed on a farm. The family was kind. The mother cook dinner for me. I ate a lot.": "cooked",
		"We went to a farm. We saw two horses. My sister like animals.":                        "likes",
		"My town is quiet. My aunt grow rice. Last year I helped her.":                         "grows",
		"I live on a farm. My family is busy. My mother cook dinner for us. I eat a lot.":      "cooks",
	} {
		if found := findings(t, c, text, Options{}); len(found) != 1 || found[0].Replacement != want {
			t.Errorf("%q became %q", text, Apply(text, found))
		}
	}
}

func TestAlternativesAreRightEnglishToo(t *testing.T) {
	c := New(corpustest.Library(t))
	for _, text := range []string{
		"We waited for long time and left.", "I taked a bus.", "He is a student and live in Osaka.", "So many people comes to ski.",
	} {
		found := findings(t, c, text, Options{})
		if len(found) != 1 || slices.ContainsFunc(found[0].Alternatives, func(other string) bool { return other != "lived" && other != "came" }) {
			t.Errorf("%q has %+v", text, found)
		}
	}
}

func TestAMissingArticleMarksItsWholeNoun(t *testing.T) {
	const text = "I am in brass band club."
	found := findings(t, New(corpustest.Library(t)), text, Options{})
	if len(found) != 1 || text[found[0].Mark.Start:found[0].Mark.End] != "brass band club" {
		t.Errorf("got %+v", found)
	}
}

func TestAWrappedLineNeedsNoCapital(t *testing.T) {
	c := New(corpustest.Library(t))
	const line = "for two weeks. Then I went home."
	if found := findings(t, c, line, Options{Before: "I was ill. I stayed in the hospital\n"}); len(found) > 0 {
		t.Errorf("got %+v", found)
	}
	if found := findings(t, c, line, Options{Before: "I was ill.\n"}); len(found) != 1 || found[0].Replacement != "For" {
		t.Errorf("after a full stop, got %+v", found)
	}
}

func TestReasonsFitTheSentence(t *testing.T) {
	c := New(corpustest.Library(t))
	for text, want := range map[string]string{
		"Last Saturday I go to Nara.": "last Saturday", "My uncle don't eat meat.": "doesn't", "I will finetune the network.": "hyphen", "She is respected from many people.": "passive",
	} {
		if found := findings(t, c, text, Options{}); len(found) != 1 || !strings.Contains(found[0].Reason.EN, want) {
			t.Errorf("%q has %+v", text, found)
		}
	}
	if found := findings(t, c, "I rode it for first time.", Options{}); len(found) != 1 || !strings.Contains(found[0].Example, "for the first time") {
		t.Errorf("the example is of another phrase: %+v", found)
	}
}

func TestRightSentencesAreLeftAlone(t *testing.T) {
	c := New(corpustest.Library(t))
	for _, text := range []string{
		"Vitamin A is good for your eyes.", "That was a SLOW train.", "We stopped at a furniture shop.",
		"Yumi has a deep love of music.", "The festival takes place in May.", "I go to school by bus.",
		"School Trip", "We ate onigiri on the Shinkansen.", "My favourite colour is gray.", "We must 環境を守る for our children.",
	} {
		if found := findings(t, c, text, Options{}); len(found) > 0 {
			t.Errorf("%q became %q", text, Apply(text, found))
		}
	}
}

const essay = `Last summer I went to Hokkaido with my family. We stayed at small hotel near lake. There was many tourist, and the view was one of the most beautiful thing I have ever saw.
My brother like fishing, so he bought a new equipments. The shop owner gave him an advices. I think travel is good way to learn about other culture.
Hotel had a hot spring. I enjoyed to talk with a old woman there. I want to go to abroad next year.`

func TestNoFixIsFollowedByAdviceToUndoIt(t *testing.T) {
	c := New(corpustest.Library(t))
	for _, sensitivity := range []Sensitivity{Careful, Balanced, Thorough} {
		options := Options{Sensitivity: sensitivity}
		for _, f := range findings(t, c, essay, options) {
			fixed := Apply(essay, []Finding{f})
			for _, next := range findings(t, c, fixed, options) {
				if !f.Advice && Apply(fixed, []Finding{next}) == essay {
					t.Errorf("%s: %q is undone at once", sensitivity, f.Replacement)
				}
			}
		}
	}
}

func TestArticleAndNumberAreDecidedTogether(t *testing.T) {
	c := New(corpustest.Library(t))
	for _, text := range []string{"I have a dogs.", "He gave me an advices.", "She found a useful informations there.", "There are a many student.", "I like dog."} {
		for _, options := range []Options{{}, {Sensitivity: Thorough}, {Paper: true}} {
			for _, f := range findings(t, c, text, options) {
				for _, replacement := range append(f.Alternatives, f.Replacement) {
					fixed := text[:f.Start] + replacement + text[f.End:]
					for _, wrong := range []string{"a dogs", "an advice", "a useful information", "a many students"} {
						if strings.Contains(fixed, wrong) {
							t.Errorf("%q became %q with %+v", text, fixed, options)
						}
					}
				}
			}
		}
	}
}

func TestSensitivitiesShowMoreAndMore(t *testing.T) {
	c := New(corpustest.Library(t))
	careful, balanced, thorough := findings(t, c, essay, Options{Sensitivity: Careful}), findings(t, c, essay, Options{}), findings(t, c, essay, Options{Sensitivity: Thorough})
	if len(careful) > len(balanced) || len(balanced) > len(thorough) || len(careful) == len(thorough) {
		t.Errorf("%d, %d and %d findings", len(careful), len(balanced), len(thorough))
	}
}

func TestCheckingByParagraphGivesTheFindingsOfTheWhole(t *testing.T) {
	c := New(corpustest.Library(t))
	var byParagraph strings.Builder
	done := 0
	for paragraph := range strings.Lines(essay) {
		byParagraph.WriteString(Apply(paragraph, findings(t, c, paragraph, Options{Before: essay[:done]})))
		done += len(paragraph)
	}
	if whole := Apply(essay, findings(t, c, essay, Options{})); byParagraph.String() != whole {
		t.Errorf("by paragraph:\n%s\nwhole:\n%s", byParagraph.String(), whole)
	}
}

func TestPersonalWordsPass(t *testing.T) {
	c := New(corpustest.Library(t))
	const text = "We visited the liblary."
	if len(findings(t, c, text, Options{})) != 1 || len(findings(t, c, text, Options{Words: []string{"liblary"}})) != 0 {
		t.Error("the word list made no difference")
	}
}

func TestPaperMethodUsesTheCounts(t *testing.T) {
	const text = "She is good student."
	if got := Apply(text, findings(t, New(corpustest.Library(t)), text, Options{Paper: true})); got != "She is a good student." {
		t.Errorf("got %q", got)
	}
}

func TestEvidenceFavoursTheFix(t *testing.T) {
	c := New(corpustest.Library(t))
	for text, classes := range map[string]int{"My uncle is doctor.": 6, "I am interested about history.": 2, "We discussed about the plan.": 2} {
		evidence, err := c.Evidence(text, findings(t, c, text, Options{})[0])
		written := slices.IndexFunc(evidence.Counts, func(c PhraseCount) bool { return c.Written })
		fixed := slices.IndexFunc(evidence.Counts, func(c PhraseCount) bool { return c.Fixed })
		if err != nil || len(evidence.Counts) < classes || written < 0 || fixed < 0 || evidence.Counts[fixed].Count <= evidence.Counts[written].Count || !strings.Contains(evidence.Phrase, "_") {
			t.Errorf("%q: %+v, %v", text, evidence, err)
		}
	}
}

func TestAVerbIsCountedAfterTheWordsThatGovernIt(t *testing.T) {
	c := New(corpustest.Library(t))
	const text = "I am looking forward to play in the band."
	evidence, err := c.Evidence(text, findings(t, c, text, Options{})[0])
	if err != nil || !strings.HasPrefix(evidence.Phrase, "forward to _") && evidence.Counts != nil {
		t.Errorf("got %+v, %v", evidence, err)
	}
}

func TestOddTextGivesWellFormedFindings(t *testing.T) {
	c := New(corpustest.Library(t))
	texts := []string{"", " \n\n", "今日は晴れです。", "🙂🙂", "I has \xff\xfe dog", "a", ",", "the the", strings.Repeat("the cat sat on mat ", 400)}
	pieces := append(strings.Fields(essay), "\n", "，", "　", "“", "”", "'s", "n't", "犬", "🙂", "Ａ", "(", "\xff", "http://a.example", ".", ",", "I")
	random := rand.New(rand.NewPCG(1, 2))
	for range 300 {
		var text strings.Builder
		for range 1 + random.IntN(14) {
			text.WriteString(pieces[random.IntN(len(pieces))] + strings.Repeat(" ", min(1, random.IntN(6))))
		}
		texts = append(texts, text.String())
	}
	for _, text := range texts {
		for _, options := range []Options{{Sensitivity: Thorough}, {Paper: true}} {
			for _, f := range findings(t, c, text, options) {
				if _, err := c.Evidence(text, f); err != nil {
					t.Errorf("%q: %v", text, err)
				}
			}
		}
	}
}

func TestCheckStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := New(corpustest.Library(t)).Check(ctx, essay, Options{}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func BenchmarkCheck(b *testing.B) {
	c := New(corpustest.Library(b))
	for _, words := range []int{5000, 50000} {
		text := strings.Repeat(essay+"\n", words/len(strings.Fields(essay)))
		b.Run(strconv.Itoa(words), func(b *testing.B) {
			for b.Loop() {
				findings(b, c, text, Options{})
			}
			b.ReportMetric(float64(b.N*words)/b.Elapsed().Seconds(), "words/s")
		})
	}
}
