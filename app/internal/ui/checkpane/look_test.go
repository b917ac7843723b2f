package checkpane

import (
	"strings"
	"testing"

	"eisaku/engine/check"
	"eisaku/resources/wording"
)

func TestHowFixesAreShown(t *testing.T) {
	for _, c := range []struct {
		text, replacement, want string // the span is in brackets
		kind                    check.Type
	}{
		{"Give me [an ]advice now.", "", "an advice → advice", check.Article},
		{"We discussed [about ]it.", "", "discussed about → discussed", check.Preposition},
		{"Yes. [And ]so on.", "", "And so → so", check.Other},
		{"But I [am ]enjoy it.", "", "am enjoy → enjoy", check.VerbForm},
		{"It is [more ]better.", "", "more better → better", check.Other},
		{"I run [everyday].", "every day", "everyday → every day", check.Spelling},
		{"Yes[.]No", ". ", ". → .␣", check.Other},
		{"[Um]", "", "Um → (remove)", check.Other},
		{"Well[ ,]yes", ", ", "␣, → ,␣", check.Other},
	} {
		span := check.Span{Start: strings.Index(c.text, "["), End: strings.Index(c.text, "]") - 1}
		text := strings.NewReplacer("[", "", "]", "").Replace(c.text)
		before, after := newFound(check.Finding{Span: span, Mark: span, Type: c.kind}, text).shown(c.replacement, wording.English)
		if got := before + " → " + after; got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}
