package slash

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"eisaku/engine/internal/gap"
)

const passage = "The ferry that links the two islands stops running in winter because the sea is too rough. " +
	"When spring comes, the children of the village go down to the pier to watch it return with letters and fresh fruit."

func revised(t testing.TB, d Divider, lesson Lesson, text string) Lesson {
	t.Helper()
	lesson, err := d.Revise(t.Context(), lesson, text)
	if err != nil {
		t.Fatal(err)
	}
	return lesson
}

func fresh(t testing.TB, level Level, text string) Lesson {
	t.Helper()
	return revised(t, Divider{}, Lesson{Level: level}, text)
}

func TestPlainDivisions(t *testing.T) {
	for _, c := range []struct {
		level Level
		want  string
	}{
		{Advanced, "After the rain stopped, / we set off."},
		{Advanced, "We like tea."},
		{Intermediate, "Mika locked the door / and ran outside / because she was late."},
		{Intermediate, "The bridge / that links the two islands / opened last spring."},
		{Intermediate, "Mr. Tanaka: Well, / I like it."},
		{Intermediate, "We need three things: / rope and nails and wood."},
		{Beginner, "Ken bought a scarf / for his aunt / at the market."},
	} {
		if got := fresh(t, c.level, strings.ReplaceAll(c.want, " / ", " ")).Slashed(); got != c.want {
			t.Errorf("%s: %q, want %q", c.level, got, c.want)
		}
	}
}

func TestLevelsNestAndEverySlashHasAReason(t *testing.T) {
	lesson := fresh(t, Advanced, passage)
	var coarser []int
	for _, lesson.Level = range slices.Backward(Levels()) {
		var ends []int
		for _, chunk := range lesson.Chunks() {
			ends = append(ends, chunk.End)
			if reason := lesson.Reason(chunk.End - 1); reason.JA == "" || reason.EN == "" {
				t.Errorf("no reason after %q", chunk.Text)
			}
		}
		if len(ends) <= len(coarser) || slices.ContainsFunc(coarser, func(end int) bool { return !slices.Contains(ends, end) }) {
			t.Errorf("%s: %v does not refine %v", lesson.Level, ends, coarser)
		}
		coarser = ends
	}
}

func TestABriefLessonHasTheSameSlashesAndNoWordList(t *testing.T) {
	for _, level := range Levels() {
		whole, brief := revised(t, Divider{Paper: true}, Lesson{Level: level}, passage), revised(t, Divider{Paper: true, Brief: true}, Lesson{Level: level}, passage)
		if brief.Slashed() != whole.Slashed() || brief.terms != nil || whole.terms == nil {
			t.Errorf("%s: %q with %d terms, want %q", level, brief.Slashed(), len(brief.terms), whole.Slashed())
		}
	}
}

func TestEveryReasonIsExplained(t *testing.T) {
	for reason := range gap.Opening + 1 {
		if text := reasons()[reason.Name()]; text.JA == "" || text.EN == "" {
			t.Errorf("%s has no explanation", reason.Name())
		}
	}
}

func ink(text string) string { return strings.Join(strings.Fields(text), "") }

func TestChunksAddUpToAnyText(t *testing.T) {
	pieces := append(strings.Fields(passage), "/", "//", "／", "—", "--", `"`, "(", ")", "...", "\n", "\n\n", "\r\n", "\t", "\u00a0", "\u200b", "\x00",
		"日本語の文。", "🙂", "3/4", "and/or", "https://example.com/a/", "Mr.", "U.S.", "don't", "ＡＢＣ", "?!", ",")
	random := rand.New(rand.NewPCG(1, 2))
	for range 300 {
		var text strings.Builder
		for range random.IntN(30) {
			text.WriteString(pieces[random.IntN(len(pieces))] + strings.Repeat(" ", min(random.IntN(5), 1)))
		}
		d, level := Divider{Paper: random.IntN(3) == 0}, Levels()[random.IntN(3)]
		chunks, err := d.Chunks(t.Context(), text.String(), level)
		if err != nil || ink(strings.Join(chunks, "")) != ink(text.String()) || slices.Contains(chunks, "") {
			t.Fatalf("%q: %q, %v", text.String(), chunks, err)
		}
		lesson, whole := revised(t, d, Lesson{Level: level}, text.String()), ""
		for _, chunk := range lesson.Chunks() {
			whole += chunk.Text
		}
		unslashed := strings.NewReplacer("/", "", "／", "")
		if ink(whole) != ink(lesson.Text()) || unslashed.Replace(ink(whole)) != unslashed.Replace(ink(text.String())) {
			t.Fatalf("%q: the lesson's chunks are %q", text.String(), whole)
		}
	}
}

func TestTypedSlashesAreKept(t *testing.T) {
	for _, typed := range []string{
		"She / walked to the station because the bus was late.",
		"She/ walked to the station because the bus was late.",
		"She /walked to the station because the bus was late.",
		"She／walked to the station because the bus was late.",
	} {
		lesson := fresh(t, Intermediate, typed)
		if got := lesson.Slashed(); got != "She / walked to the station because the bus was late." {
			t.Errorf("%q: %q", typed, got)
		}
		if lesson.Level = Beginner; !strings.HasPrefix(lesson.Slashed(), "She / walked") || !strings.Contains(lesson.Slashed(), "/ because") {
			t.Errorf("%q for beginners: %q", typed, lesson.Slashed())
		}
	}
	const marked = "I ran / home. // It was / late. //\nWe / slept. //"
	if lesson := fresh(t, Advanced, marked); lesson.Slashed() != marked || lesson.Text() != "I ran home. It was late.\nWe slept." {
		t.Errorf("%q from %q", lesson.Slashed(), lesson.Text())
	}
}

func TestOtherSlashesAreText(t *testing.T) {
	for _, text := range []string{
		"Bring a pen and/or a pencil.", "Bring a pen and / or a pencil.", "Add 3/4 cup, or 3 / 4 of it.", "It runs at 80 km/h.",
		"See https://example.com/a/ for more.", "See example.org/ today.", "Open /usr/bin now.", "Say /r/ twice.", "It ends with </p> here.",
	} {
		if got := fresh(t, Advanced, text).Text(); got != text {
			t.Errorf("%q became %q", text, got)
		}
	}
}

func TestDividingCanBeCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := (Divider{}).Chunks(ctx, passage, Beginner); !errors.Is(err, context.Canceled) {
		t.Errorf("error %v", err)
	}
}

func BenchmarkDivide(b *testing.B) {
	const prose = passage + " Nobody on the island remembers who first painted the boat yellow. " +
		"Some say that it was a teacher from the mainland, while others insist the color was simply the cheapest one in the shop. "
	long := strings.Repeat(strings.ReplaceAll(strings.ToLower(prose), ".", ", and"), 4)
	for _, c := range []struct {
		name, text string
		paper      bool
	}{{"default/prose", prose, false}, {"paper/prose", prose, true}, {"default/one-long-sentence", long, false}, {"paper/one-long-sentence", long, true}} {
		b.Run(c.name, func(b *testing.B) {
			divide := func() {
				if _, err := (Divider{Paper: c.paper}).Chunks(b.Context(), c.text, Intermediate); err != nil {
					b.Fatal(err)
				}
			}
			divide()
			for b.Loop() {
				divide()
			}
			b.ReportMetric(float64(b.N*len(strings.Fields(c.text)))/b.Elapsed().Seconds(), "words/s")
		})
	}
}
