package phrasetable

import (
	"math"
	"strings"
	"testing"
)

// storedSample is two entries as packs hold them. Users' packs outlive a version of the program.
const storedSample = "protect \x01\x00\x89\x03\x0c\x06\x00\x05\x02\x07" + "guard\x00\x09\x09"

func TestStoredEntriesStayReadable(t *testing.T) {
	got := decode([]byte(storedSample))
	if len(got) != 2 {
		t.Fatalf("%+v", got)
	}
	first := got[0]
	if first.Text != "protect "+SlotX || first.Class != Verb || first.Head != 0 || first.Count != 12 || first.Forms != (Forms{2, 0, 7}) ||
		math.Abs(first.Share-math.Exp(-1)) > 1e-9 || first.Support != 1 || got[1].Text != "guard" || got[1].Count != 0 {
		t.Errorf("%+v", got)
	}
	if again := string(encode(got)); again != storedSample {
		t.Errorf("written again as %q", again)
	}
}

func TestReadable(t *testing.T) {
	if got := Readable("turn " + SlotX + " 's cat into " + SlotY); got != "turn X's cat into Y" {
		t.Error(got)
	}
}

func FuzzDecodeKeepsHeadsInRange(f *testing.F) {
	for cut := range len(storedSample) + 1 {
		f.Add([]byte(storedSample[:cut]))
	}
	f.Fuzz(func(t *testing.T, value []byte) {
		for _, e := range decode(value) {
			if e.Head > strings.Count(e.Text, " ") || e.Class >= Classes {
				t.Errorf("%+v", e)
			}
		}
	})
}
