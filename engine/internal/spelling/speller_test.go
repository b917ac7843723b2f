package spelling

import (
	"context"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/finding"
	"eisaku/engine/internal/ngram"
	"eisaku/engine/internal/pack"
	"eisaku/engine/internal/reason/card"
	"eisaku/resources/packs"
	models "eisaku/resources/spelling"
)

func shippedCounts(t testing.TB) Counts {
	t.Helper()
	opened, err := pack.Open(context.Background(), t.TempDir(), pack.BuiltInSeeds(packs.Seeds()), nil)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if err := pack.Close(opened); err != nil {
			t.Error(err)
		}
	})
	return ngram.New(pack.NewSet(opened...))
}

// shown returns what the default sensitivity would show.
func shown(counts Counts, text string, personal ...string) []finding.Proposal {
	var sure []finding.Proposal
	for _, proposal := range New(counts).Check(english.Split(text), personal) {
		if proposal.Confidence >= 0.45 {
			sure = append(sure, proposal)
		}
	}
	return sure
}

type withUserWord struct {
	Counts
	word string
}

func (c withUserWord) UserCount(words ...string) int { return strings.Count(words[0], c.word) }

func TestSpeller(t *testing.T) {
	counts := shippedCounts(t)
	t.Run("fixes", func(t *testing.T) { testFixes(t, counts) })
	t.Run("leaves alone", func(t *testing.T) { testLeavesAlone(t, counts) })
	t.Run("random text", func(t *testing.T) { testRandomText(t, counts) })
	t.Run("own words", func(t *testing.T) {
		const text = "We sell the computor and other computors."
		if len(shown(counts, text)) != 2 || shown(counts, text, "Computor") != nil || shown(withUserWord{counts, "computor"}, text) != nil {
			t.Error("personal words and the user's corpus must pass, and only they")
		}
	})
}

func testFixes(t *testing.T, counts Counts) {
	for _, c := range []struct {
		text, fix string
		slip      slip
	}{
		{"I went to the [liblary].", "library", lAndR},
		{"We eat [lice] and fish for dinner.", "rice", lAndR},
		{"It was [bery] cold.", "very", bAndV},
		{"Today is my [birsday].", "birthday", sAndTh},
		{"I [sink] that he is right.", "think", sAndTh},
		{"He is taller [then] his father.", "than", wrongVowel},
		{"It starts in [Novenber].", "November", mAndN},
		{"See you [tomorow].", "tomorrow", needsDouble},
		{"Wait [untill] noon.", "until", needsSingle},
		{"[Peolpe] like it.", "People", swapped},
		{"We [goed] to the park.", "went", irregularVerb},
		{"He has [writed] a letter.", "written", irregularVerb},
		{"Two [childs] were there.", "children", irregularPlural},
		{"She [studyed] hard.", "studied", yToI},
		{"We [plaied] tennis.", "played", keepY},
		{"I am [makeing] a cake.", "making", dropE},
		{"I like [swiming].", "swimming", doubleLast},
		{"He [watchs] TV.", "watches", addEs},
		{"I read [alot] of books.", "a lot", runTogether},
		{"I made it by [my self].", "myself", writtenApart},
		{"He [doesnt] know.", "doesn't", apostrophe},
		{"He [dosen’t] know.", "doesn't", swapped},
		{"She is a [well-knwon] singer.", "well-known", swapped},
		{"猫 is my ｂｅｓｔ [ｆｒｅｉｎｄ].", "friend", swapped},
		{"THANK YOU FOR YOUR [LETTTER].", "LETTER", needsSingle},
		{"The colour of my [favorit] theatre is red.", "favourite", otherSlip},
	} {
		start, end := strings.Index(c.text, "["), strings.Index(c.text, "]")-1
		got := shown(counts, strings.NewReplacer("[", "", "]", "").Replace(c.text))
		if len(got) != 1 || got[0].Start != start || got[0].End != end || got[0].Replacement != c.fix || got[0].Explanation.ID != "spelling."+string(c.slip) {
			t.Errorf("%s: want %s (%s), got %+v", c.text, c.fix, c.slip, got)
		}
	}
}

func testLeavesAlone(t *testing.T, counts Counts) {
	for _, text := range []string{
		"I ate onigiri, karaage, tamagoyaki and natto on the Shinkansen.",
		"After bukatsu my senpai and I went to juku, then had purin and anmitsu at a konbini.",
		"We wore yukata, ate kakigori and mame, and played karuta and kendama at the matsuri.",
		"Haruto and Mr. Brownn met Kaitlynn in Kitakami.",
		"My neighbour realised that the color of the centre was grey, so we travelled to a cafe.",
		"He gave me many informations and advices about homeworks.",
		"I can't and won't use the iPhone, NHK, mp3, #tbt or www.exmaple.com at six o'clock.",
		"The light on the right is red, and the boat may sink.",
		"She's a café owner who cannot re-enter the avant-garde.",
	} {
		for _, proposal := range shown(counts, text) {
			t.Errorf("%s: %s became %s (%.2f)", text, text[proposal.Start:proposal.End], proposal.Replacement, proposal.Confidence)
		}
	}
}

func testRandomText(t *testing.T, counts Counts) {
	pieces := strings.Split("th|e|ing|ed|s|n't|'|-|A|İ|l| | | |go|my|self|猫|\xff|y|aaaaaaaaaaa|.", "|")
	random := rand.New(rand.NewPCG(1, 2))
	for range 1000 {
		text := ""
		for range random.IntN(12) {
			text += pieces[random.IntN(len(pieces))]
		}
		end := 0
		for _, p := range New(counts).Check(english.Split(text), nil) {
			if p.Start < end || p.End <= p.Start || p.End > len(text) || p.Replacement == text[p.Start:p.End] || !(p.Confidence > 0 && p.Confidence < 1) {
				t.Fatalf("%q: %+v", text, p)
			}
			end = p.End
		}
	}
}

func TestEveryLessonIsWordedInBothLanguages(t *testing.T) {
	for _, kind := range []slip{
		otherSlip, realWord, irregularVerb, irregularPlural, endingSpelling, runTogether, needsHyphen, writtenApart, apostrophe, lAndR, bAndV, sAndTh, mAndN,
		needsDouble, needsSingle, swapped, wrongVowel, missingLetter, extraLetter, yToI, keepY, dropE, doubleLast, addEs,
	} {
		lesson := lessons()["spelling."+string(kind)]
		if lesson == nil {
			t.Fatalf("%s has no lesson", kind)
		}
		for _, reason := range []string{lesson.Reason.JA, lesson.Reason.EN} {
			blanks := slices.Collect(card.Blanks(reason))
			unknown := func(blank string) bool {
				return !slices.Contains([]string{"old", "new", "had", "needs", "base"}, blank)
			}
			if !slices.Contains(blanks, "new") || slices.ContainsFunc(blanks, unknown) {
				t.Errorf("%s: %q", kind, reason)
			}
		}
	}
}

func TestKnown(t *testing.T) {
	for word, want := range map[string]bool{"Examples": true, "well-known": true, "colour": true, "recieve": false, "wellknown": false, "": false} {
		if Known(word) != want {
			t.Errorf("Known(%q) = %v", word, !want)
		}
	}
}

func BenchmarkLoad(b *testing.B) {
	for b.Loop() {
		if _, err := decode(models.Words()); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkCheck(b *testing.B) {
	const text = "Last summer my family and I visited a small town near the sea. We did not have much time, but the owner of " +
		"the oldest restaulant there showed us how fishermen repair their nets before the morning market opens. I think it was the best day of the year."
	speller, sentences := New(shippedCounts(b)), english.Split(text)
	speller.Check(sentences, nil)
	for b.Loop() {
		speller.Check(sentences, nil)
	}
	b.ReportMetric(float64(len(strings.Fields(text))*b.N)/b.Elapsed().Seconds(), "words/s")
}
