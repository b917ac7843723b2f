package compose

import (
	"strings"
	"testing"

	"eisaku/engine/internal/jaform"
	"eisaku/engine/internal/phrasetable"
)

func verbOf(text string, ending jaform.Ending) phrase {
	p := phrase{words: strings.Fields(text), class: phrasetable.Verb, ending: ending}
	p.describeVerb()
	return p
}

func TestFiniteForms(t *testing.T) {
	for _, c := range []struct {
		verb, subject, want string
		ending              jaform.Ending
	}{
		{"wash the car", "she", "washes the car", jaform.Ending{}},
		{"wash the car", "she", "did not wash the car", jaform.Ending{Past: true, Negative: true}},
		{"be late", "we", "were not late", jaform.Ending{Past: true, Negative: true}},
		{"swim", "I", "could not swim", jaform.Ending{Past: true, Negative: true, Modal: "can"}},
		{"leave", "I", "had to leave", jaform.Ending{Past: true, Modal: "must"}},
		{"go to Nara", "he", "has never been to Nara", jaform.Ending{Experience: true, Negative: true}},
		{"go skiing", "he", "has gone skiing", jaform.Ending{Experience: true}},
		{"see someone", "I", "do not see anyone", jaform.Ending{Negative: true}},
		{"run", "he", "wants to run", jaform.Ending{Lead: "want to"}},
	} {
		if got := verbOf(c.verb, c.ending).aspects()[0].finite(c.subject, c.ending.Past); got.text() != c.want {
			t.Errorf("%q, want %q", got.text(), c.want)
		}
	}
}

func TestAnObjectFindsItsPlace(t *testing.T) {
	it := phrase{words: []string{"it"}, pronoun: true}
	for verb, want := range map[string]string{"pick up": "pick it up", "look for": "look for it", "read aloud in class": "read it aloud in class"} {
		if got := verbOf(verb, jaform.Ending{}).withObject(&it, 1); got.text() != want {
			t.Errorf("%q, want %q", got.text(), want)
		}
	}
}

func TestQuestionsPutTheAskingWordFirst(t *testing.T) {
	for verb, want := range map[string]string{"live in where": "where does he live", "get up at what time": "what time does he get up", "be a nurse": "is he a nurse"} {
		if got := strings.Join(verbOf(verb, jaform.Ending{}).question([]string{"he"}, "he"), " "); got != want {
			t.Errorf("%q, want %q", got, want)
		}
	}
}
