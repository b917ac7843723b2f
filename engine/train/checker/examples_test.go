package main

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"eisaku/engine/internal/corrector"
	"eisaku/engine/internal/english"
)

func shippedAnalyzer(t *testing.T) *english.Analyzer {
	t.Helper()
	analyzer, err := english.Shipped()
	if err != nil {
		t.Fatal(err)
	}
	return analyzer
}

func TestEssayCorrectionsBecomeLabels(t *testing.T) {
	const essay = "However{|,} {the|} {cat|cats} {likes|like} {|the} sun. We enjoy {to swim|swimming} {in|at} {noon|midday}."
	var got string
	for _, e := range labelled(shippedAnalyzer(t), essay) {
		got += e.String()
	}
	if want := "However [+,] the[DELETE] cat[NUMBER] likes[VB] [+the] sun . We enjoy to[DELETE] swim[VBG] in[at] noon[midday] . "; got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestLabelsUndoTheErrorsOfArticleAndNumber(t *testing.T) {
	confusions, err := readConfusions()
	if err != nil {
		t.Fatal(err)
	}
	s := spoiler{random: rand.New(rand.NewPCG(1, 2)), lexicon: &lexicon{}, confusions: confusions}
	clean := tagged(shippedAnalyzer(t), "The boys saw a fox.")[0]
	spoilt := 0
	for range 300 {
		e := s.spoil(clean, 1)
		var mended []string
		for i, m := range e.marks {
			if m.insertion != corrector.Keep {
				mended = append(mended, string(m.insertion))
			}
			switch word := strings.ToLower(e.words[i].Text); m.change {
			case corrector.Delete:
			case corrector.Keep:
				mended = append(mended, word)
			case corrector.Number:
				mended = append(mended, corrector.OtherNumber(word))
			case corrector.Past:
				mended = append(mended, "saw")
			default:
				mended = append(mended, string(m.change))
			}
		}
		if strings.Contains(e.String(), "[") {
			spoilt++
		}
		if !slices.Contains(mended, corrector.Placeholder) && !strings.HasPrefix(strings.Join(mended, " "), "the boys saw a fox") {
			t.Errorf("%v is mended to %q", e, mended)
		}
	}
	if spoilt < 100 || spoilt > 250 {
		t.Errorf("%d of 300 sentences have errors", spoilt)
	}
}
