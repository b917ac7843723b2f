package vocabulary

import (
	"strings"
	"testing"
)

func TestGradesFollowFrequency(t *testing.T) {
	table, err := Shipped()
	if err != nil {
		t.Fatal(err)
	}
	for base, want := range map[string][2]Grade{
		"school": {A1, A1}, "eat": {A1, A1}, "ancient": {A2, B1}, "subtle": {B1, Beyond}, "happy-looking": {A1, A1}, "zzyzx": {Beyond, Beyond},
	} {
		if got := table.Grade(base); got < want[0] || got > want[1] {
			t.Errorf("%s: grade %d, want %v", base, got, want)
		}
	}
}

func TestMeaningsFollowThePartOfSpeech(t *testing.T) {
	table, err := Shipped()
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		base string
		part Part
		want string
	}{
		{"environment", Noun, "環境"}, {"plant", Noun, "植物"}, {"plant", Verb, "植える"}, {"ignore", Verb, "無視する"},
		{"subtle", Adjective, "微妙な"}, {"lighthouse", Verb, "灯台"},
	} {
		if got, _ := table.Meaning(c.base, c.part); !strings.HasPrefix(got, c.want) {
			t.Errorf("%s as %s: %q, want %q", c.base, c.part.Name(), got, c.want)
		}
	}
	if got, _ := table.Meaning("zzyzx", Noun); got != "" {
		t.Errorf("an unknown word means %q", got)
	}
}
