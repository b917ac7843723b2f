package rules

import (
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/finding"
	data "eisaku/resources/rules"
)

func tagged(tb testing.TB, text string) []english.Sentence {
	tb.Helper()
	analyzer, err := english.Shipped()
	if err != nil {
		tb.Fatal(err)
	}
	sentences := english.Split(text)
	for _, sentence := range sentences {
		analyzer.Tag(sentence)
	}
	return sentences
}

func shippedSet(tb testing.TB) *Set {
	tb.Helper()
	set, err := Shipped()
	if err != nil {
		tb.Fatal(err)
	}
	return set
}

func check(tb testing.TB, text string) []finding.Proposal {
	tb.Helper()
	return shippedSet(tb).Check(text, tagged(tb, text))
}

func apply(text string, proposals []finding.Proposal) string {
	for _, p := range slices.Backward(proposals) {
		text = text[:p.Start] + p.Replacement + text[p.End:]
	}
	return text
}

func ids(proposals []finding.Proposal) []string {
	var all []string
	for _, p := range proposals {
		all = append(all, p.Explanation.ID)
	}
	return all
}

func TestRulesMendTheirWrongSentences(t *testing.T) {
	for _, r := range shippedSet(t).rules {
		for _, s := range r.wrong {
			proposals := check(t, s.text)
			if got := apply(s.text, proposals); got != s.fixed || !slices.Contains(ids(proposals), r.wording.ID) {
				t.Error(s.Errorf("%v made %q of %q", ids(proposals), got, s.text))
			}
			for _, p := range proposals {
				if reason := p.Explanation.Reason; strings.Contains(reason.EN, ` "" `) || strings.Contains(reason.JA, "  ") {
					t.Error(s.Errorf("a blank is empty in %q", reason))
				}
			}
		}
	}
}

func TestNoRuleFiresOnRightOrMendedSentences(t *testing.T) {
	for _, r := range shippedSet(t).rules {
		samples := append(slices.Clone(r.right), sample{Place: r.Place, text: r.wording.Example})
		for _, s := range r.wrong[1:] {
			samples = append(samples, sample{Place: s.Place, text: s.fixed})
		}
		for _, s := range samples {
			if proposals := check(t, s.text); len(proposals) > 0 {
				t.Error(s.Errorf("%v fired on %q", ids(proposals), s.text))
			}
		}
	}
}

func TestHintsHideTheAnswer(t *testing.T) {
	for _, r := range shippedSet(t).rules {
		if hint := r.wording.Hint; strings.Contains(hint.JA+hint.EN, "{") {
			t.Error(r.Errorf("the hint has a blank"))
		}
	}
}

func TestFullWidthLettersAndNoBreakSpacesHideNoError(t *testing.T) {
	const retyping = "punctuation.full-width-letters"
	disguise := func(r rune) rune {
		switch {
		case r == ' ':
			return '\u00a0'
		case r >= 'a' && r <= 'z' || r >= 'A' && r <= 'Z':
			return r - 'A' + 'Ａ'
		}
		return r
	}
	for _, r := range shippedSet(t).rules {
		if r.wording.ID == retyping {
			continue
		}
		for _, s := range slices.Concat(r.wrong, r.right) {
			disguised := strings.Map(disguise, s.text)
			plain, wide := check(t, s.text), check(t, disguised)
			wide = slices.DeleteFunc(wide, func(p finding.Proposal) bool { return p.Explanation.ID == retyping })
			if want, got := strings.Map(disguise, apply(s.text, plain)), strings.Map(disguise, apply(disguised, wide)); got != want {
				t.Error(s.Errorf("got %q, want %q", got, want))
			}
		}
	}
}

func TestEditsMindSpacesAndCapitals(t *testing.T) {
	for text, want := range map[string]string{
		"Lot of people came.":         "A lot of people came.",
		"I'm agree.":                  "I agree.",
		`"The most people agree."`:    `"Most people agree."`,
		"He returned back.":           "He returned.",
		"WE DONT KNOW.":               "WE DON'T KNOW.",
		"I enjoyed.":                  "I enjoyed it.",
		"WE DISCUSSED ABOUT IT.":      "WE DISCUSSED IT.",
		"I want to 環境を守る and i try.":  "I want to 環境を守る and I try.",
		"「This is a pen。」と書きました。":     "「This is a pen。」と書きました。",
		"I like it.\nBecause it is.":  "I like it.\nBecause it is.",
		"This line is\nwrapped here.": "This line is\nwrapped here.",
	} {
		if got := apply(text, check(t, text)); got != want {
			t.Errorf("%q became %q, want %q", text, got, want)
		}
	}
}

func TestAlternativesShareTheSpan(t *testing.T) {
	const text = "He gave me an advice."
	p := check(t, text)[0]
	if got := text[:p.Start] + p.Alternatives[0] + text[p.End:]; got != "He gave me some advice." {
		t.Errorf("got %q", got)
	}
}

func TestBadFilesAreReportedWithPathAndLine(t *testing.T) {
	const good = "[x]\ntype: other\nconfidence: 0.9\nmatch: [w=cat] -> dog\nja: 犬\nen: dog\nhint: 犬 // dog\nwrong: cat -> dog\nright: dog\n"
	for _, c := range []struct{ old, bad, want string }{
		{"", "", ""},
		{"[x]\n", "", "a.txt:1:"},
		{"type: other", "type: odd", "a.txt:2:"},
		{"0.9", "NaN", "a.txt:3:"},
		{"[w=cat]", "w=cat", "a.txt:4:"},
		{"[w=cat]", "[@cats]", "a.txt:4: the set @cats"},
		{"[w=cat]", "[(cat]", "a.txt:4:"},
		{"[w=cat]", "[cat?]", "a.txt:4:"},
		{"[w=cat]", "[Cat]", "a.txt:4:"},
		{"[w=cat]", "[cat|]", "a.txt:4:"},
		{"-> dog\nja", "-> {w:odd}\nja", "a.txt:4:"},
		{"ja: 犬", "ja 犬", "a.txt:5:"},
		{"en: dog", "en: {v}", "a.txt:1: x: nothing fills {v}"},
		{"犬 // dog", "dog", "a.txt:7:"},
		{"right: dog\n", "", "a.txt:1:"},
		{"right: dog\n", "right: dog\n[x]\n", "a.txt:10:"},
	} {
		_, err := Load(fstest.MapFS{"a.txt": {Data: []byte(strings.Replace(good, c.old, c.bad, 1))}})
		if (err == nil) != (c.want == "") || err != nil && !strings.HasPrefix(err.Error(), c.want) {
			t.Errorf("%q: got %v, want %q", c.bad, err, c.want)
		}
	}
}

func FuzzCheck(f *testing.F) {
	for _, seed := range []string{"", ",", "a", "i dont no .Because,it is。", "「a、an」 apple", "For example , , ..", "The a　the"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		done := 0
		for _, p := range check(t, text) {
			if p.Start < done || p.End < p.Start || p.End > len(text) {
				t.Fatalf("bad span %d-%d after %d", p.Start, p.End, done)
			}
			done = p.End
		}
	})
}

func BenchmarkLoad(b *testing.B) {
	for b.Loop() {
		if _, err := Load(data.Files()); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkCheck(b *testing.B) {
	set := shippedSet(b)
	var text strings.Builder
	for _, r := range set.rules {
		text.WriteString(r.right[0].text + " ")
	}
	sentences := tagged(b, text.String())
	for b.Loop() {
		set.Check(text.String(), sentences)
	}
	b.ReportMetric(float64(b.N*len(strings.Fields(text.String())))/b.Elapsed().Seconds(), "words/s")
}
