package finding

import (
	"slices"
	"testing"

	"eisaku/engine/internal/english"
)

func TestProposeMindsSpacesCapitalsAndSound(t *testing.T) {
	for _, c := range []struct {
		text  string
		edits []Edit
		want  string
	}{
		{"I ate apple.", []Edit{{2, true, "a"}}, "I ate an apple."},
		{"Moon is bright.", []Edit{{0, true, "the"}}, "The moon is bright."},
		{"Japanese boy came.", []Edit{{0, true, "a"}}, "A Japanese boy came."},
		{"Cheese on top melted.", []Edit{{0, true, "the"}}, "The cheese on top melted."},
		{"These days it rains.", []Edit{{0, true, "in"}}, "In these days it rains."},
		{"NASA engineer came.", []Edit{{0, true, "a"}}, "A NASA engineer came."},
		{"Boys came.", []Edit{{0, true, "a"}, {0, false, "boy"}}, "A boy came."},
		{"The life is short.", []Edit{{0, false, ""}}, "Life is short."},
		{"A dog bark.", []Edit{{0, false, ""}, {1, false, "dogs"}}, "Dogs bark."},
		{"A sun rose.", []Edit{{0, false, "the"}}, "The sun rose."},
		{"It is the honest answer.", []Edit{{2, false, "a"}}, "It is an honest answer."},
		{"I need a useful advices.", []Edit{{2, false, ""}, {4, false, "advice"}}, "I need useful advice."},
		{"However we left.", []Edit{{1, true, ","}}, "However, we left."},
		{"I think,that works.", []Edit{{2, false, ""}}, "I think that works."},
		{"Where are you at?", []Edit{{3, false, ""}}, "Where are you?"},
		{"He don't swim.", []Edit{{1, false, "does"}}, "He doesn't swim."},
		{`She said, "Door is open."`, []Edit{{4, true, "the"}}, `She said, "The door is open."`},
	} {
		p := Propose(c.text, english.Split(c.text)[0], [][]Edit{c.edits})
		if got := c.text[:p.Start] + p.Replacement + c.text[p.End:]; got != c.want {
			t.Errorf("%q became %q, want %q", c.text, got, c.want)
		}
	}
}

func TestInsertAndRemoveTakeSeveralWords(t *testing.T) {
	for _, c := range []struct {
		text     string
		from, to int
		words    string
		want     string
	}{
		{"English club is fun.", 0, 0, "i think", "I think English club is fun."},
		{"She left (reason unknown).", 3, 3, "for a", "She left (for a reason unknown)."},
		{"What did you talk?", 4, 4, "about", "What did you talk about?"},
		{"In the last year we moved.", 0, 2, "", "Last year we moved."},
		{"We went there and so on.", 3, 6, "", "We went there."},
		{"My aunt (a nurse), works late.", 6, 7, "", "My aunt (a nurse) works late."},
		{"I think , that works.", 2, 3, "", "I think that works."},
	} {
		w := Written{c.text, english.Split(c.text)[0].Tokens}
		patches := w.Insert(c.from, c.words)
		if c.words == "" {
			patches = w.Remove(c.from, c.to)
		}
		p := Offer(c.text, patches)
		if got := c.text[:p.Start] + p.Replacement + c.text[p.End:]; got != c.want {
			t.Errorf("%q became %q, want %q", c.text, got, c.want)
		}
	}
}

func TestAlternativesReplaceTheSameSpan(t *testing.T) {
	const text = "I saw old fox."
	p := Propose(text, english.Split(text)[0], [][]Edit{{{2, true, "a"}}, {{2, true, "the"}}, {{3, false, "foxes"}}})
	if text[p.Start:p.End] != "old fox" || p.Replacement != "an old fox" || !slices.Equal(p.Alternatives, []string{"the old fox", "old foxes"}) {
		t.Errorf("got %+v", p)
	}
}
