package checkpane

import (
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"eisaku/app/internal/ui/shell"
	"eisaku/engine/check"
	"eisaku/engine/lookup"
)

func TestJapaneseChoicesShareOneSpan(t *testing.T) {
	const text = "I ate a りんご. ほげ"
	start, unknown := strings.Index(text, "り"), strings.Index(text, "ほ")
	end := start + len("りんご")
	article := check.Span{Start: start - 2, End: start}
	findings := withJapanese(text, []check.Finding{{Span: check.Span{End: 1}}, {Span: article}}, []lookup.Span{
		{Start: start, End: end, Candidates: []lookup.Candidate{
			{Edit: lookup.Edit{Start: article.Start, End: end, Text: "an apple"}},
			{Edit: lookup.Edit{Start: start, End: end, Text: "fruit"}},
		}},
		{Start: unknown, End: len(text), Unknown: []string{"ほげ"}},
	})
	if len(findings) != 3 {
		t.Fatalf("findings = %+v", findings)
	}
	if f := newFound(findings[1], text); f.written() != "a りんご" || f.Replacement != "an apple" || !slices.Equal(f.Alternatives, []string{"a fruit"}) {
		t.Errorf("offer = %+v", f.Finding)
	}
	if f := newFound(findings[2], text); f.hasFix() || !strings.Contains(f.Reason.JA, "ほげ") {
		t.Errorf("unknown = %+v", f.Finding)
	}
}

func TestJapaneseCard(t *testing.T) {
	f := showing(t, "Hello. We must 守る it. Bye.")
	f.Tap("Look up")
	if sent := f.Sent[shell.LookupPane]; sent != "We must 守る it." {
		t.Errorf("sent %q", sent)
	}
	f.Tap("Replace")
	f.expectText("Hello. We must protect it. Bye.")
}

func TestALongChoiceIsShownWhole(t *testing.T) {
	f := showing(t, "We must 守る it.")
	f.expectShown("take the greatest possible care of")
	test.Tap(f.pane.alternatives(f.pane.review.items[0].found).(*fyne.Container).Objects[1].(*fyne.Container).Objects[0].(fyne.Tappable))
	f.expectText("We must take the greatest possible care of it.")
}

func TestALookedUpSentenceComesBackToItsPlace(t *testing.T) {
	f := showing(t, "Hello. We must 守る it. Bye.")
	f.Tap("Look up")
	f.pane.Receive("Something else.")
	f.pane.Receive("We must guard it.")
	f.expectText("Hello. We must guard it. Bye.\n\nSomething else.")
}
