package main

import (
	"strings"
	"testing"
)

func TestLinesAreCutIntoSenses(t *testing.T) {
	h := parseEDICT("試す [ためす] /(oK) (v5s,vt) (1) (uk) to try out/to sample/(v5s) (2) (arch) (someone) to tempt/(P)/")
	if h.word != "試す" || h.reading != "ためす" || !h.common || len(h.senses) != 2 {
		t.Fatalf("%+v", h)
	}
	if first, second := h.senses[0], h.senses[1]; !first.has("uk") || first.has("arch") || len(first.glosses) != 2 || !second.has("arch") || !second.has("oK") {
		t.Errorf("%+v", h.senses)
	}
}

func TestGlossesLoseTheirNotes(t *testing.T) {
	for gloss, want := range map[string]string{
		"kettle (for tea (esp. iron))": "kettle", "to apply (for a post)": "to apply for", "to pick something up": "to pick up", "baker's shop": "baker 's shop",
		"counter for kettles": "", "pots, pans, etc.": "", "as ... as": "",
	} {
		if got := strings.Join(cleanGloss(gloss), " "); got != want {
			t.Errorf("%q: %q", gloss, got)
		}
	}
}
