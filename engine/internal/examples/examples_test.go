package examples

import (
	"fmt"
	"slices"
	"testing"

	"eisaku/engine/internal/pack/packtest"
)

func TestFind(t *testing.T) {
	var b Builder
	for i := range 100 {
		b.Add(Example{English: fmt.Sprintf("The piano in room %d is one we never play.", i)})
	}
	const aunt, fragment, cat = "My aunt can’t play the piano before breakfast.", "Play the piano", "Our cat sleeps on the sofa."
	b.Add(Example{English: fragment, Japanese: "ピアノを弾け"})
	b.Add(Example{English: aunt, Japanese: "おばは朝食前にはﾋﾟｱﾉを弾けない。"})
	b.Add(Example{English: aunt, Japanese: "おばは朝食前にはﾋﾟｱﾉを弾けない。"})
	b.Add(Example{English: "Our cat\tsleeps\non the sofa.", Japanese: "猫はソファで寝る。"})
	entries, err := b.Entries(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	p := packtest.Pack(t, entries, false)
	for phrase, want := range map[string][]string{
		"PLAY the piano": {aunt, fragment},
		"can't play":     {aunt},
		"ピアノを弾":          {aunt, fragment},
		"猫":              {cat},
		"room 57":        {"The piano in room 57 is one we never play."},
		"piano play":     nil,
		"pian":           nil,
		"を猫":             nil,
		"":               nil,
		"?":              nil,
	} {
		var got []string
		Find(p, phrase, func(e Example) bool {
			got = append(got, e.English)
			return true
		})
		if !slices.Equal(got, want) {
			t.Errorf("%q: %q", phrase, got)
		}
	}
}
