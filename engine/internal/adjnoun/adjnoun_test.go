package adjnoun

import (
	"testing"

	"eisaku/engine/internal/pack"
	"eisaku/engine/internal/pack/packtest"
	"eisaku/japanese"
	"eisaku/japanese/attach"
)

func entries(t *testing.T, text string) pack.Entries {
	t.Helper()
	builder, err := NewBuilder()
	if err != nil {
		t.Fatal(err)
	}
	builder.Add(text)
	return builder.Entries()
}

func TestCountsSumThePacksThatAreSwitchedOn(t *testing.T) {
	set := packtest.Set(t, entries(t, "長い夜だった。\n北国の長い夜を思う。"), entries(t, "長い夜が明けた。北国の夜は寒い。長い夜の話。\nNo Japanese."))
	counts := New(set)
	evidence := func() attach.Evidence {
		const text = "長い北国の夜"
		analyzer, err := japanese.Shipped()
		if err != nil {
			t.Fatal(err)
		}
		phrases, err := attach.Find(text, analyzer.Bunsetsu(text), counts, attach.Options{})
		if err != nil || len(phrases) != 1 {
			t.Fatal(phrases, err)
		}
		return phrases[0].Evidence
	}
	if e := evidence(); e.A.Count != 0 || e.B.Count != 3 || e.B.ClassCount != 3 || e.Joined != 1 || e.Apart != 1 {
		t.Errorf("both packs: %+v", e)
	}
	set.Replace(set.Packs()[:1])
	if e := evidence(); e.B.Count != 2 || e.Joined != 0 {
		t.Errorf("one pack: %+v", e)
	}
}
