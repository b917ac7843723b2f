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
		{"We discussed [about ]it.", "", "discussed about it → discussed it", check.Preposition},
		{"Yes. [And ]so on.", "", "And so → so", check.Other},
		{"But I [am ]enjoy it.", "", "I am enjoy → I enjoy", check.VerbForm},
		{"I run [everyday].", "every day", "everyday → every day", check.Spelling},
		{"I like sports[.]For me", ". ", "sports.For → sports. For", check.Other},
		{"It is good for us[. Because] we", ", because", "us. Because → us, because", check.Other},
		{"I[\u3000]run.", " ", "I□run → I␣run", check.Other},
		{"I want to [守る] it.", "protect", "守る → protect", japanese},
		{"I play [a] trumpet.", "the", "a trumpet → the trumpet", check.Article},
		{"I saw [fox] there.", "a fox", "fox → a fox", check.Article},
		{"It is famous [of] tea.", "for", "famous of → famous for", check.Preposition},
		{"[Um]", "", "Um → (remove)", check.Other},
	} {
		span := check.Span{Start: strings.Index(c.text, "["), End: strings.Index(c.text, "]") - 1}
		text := strings.NewReplacer("[", "", "]", "").Replace(c.text)
		before, after := newFound(check.Finding{Span: span, Mark: span, Type: c.kind}, text).shown(c.replacement, wording.English)
		if got := before + " → " + after; got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}
