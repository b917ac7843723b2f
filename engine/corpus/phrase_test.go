package corpus

import (
	"fmt"
	"strings"
	"testing"
)

func TestQueriesAreParsed(t *testing.T) {
	for query, want := range map[string]string{
		"Depend _ the":                  "[[depend _ the]]",
		"go to a/the/ bed":              "[[go to a bed] [go to the bed] [go to bed]]",
		"ｄｏｎ’ｔ　＿":                       "[[do n't _]]",
		"3/4 of * a/a":                  "[[3/4 of _ a]]",
		"_ _":                           "Give an English phrase",
		" ":                             "Give an English phrase",
		"a b c d e f":                   "up to 5 words",
		"猫 _":                           "Only English",
		"a/b/c/d/e ":                    "[[a] [b] [c] [d] [e]]",
		"a/b/c/d/e a/b/c/d/e a/b/c/d/e": "too many",
	} {
		patterns, err := parseQuery(query)
		if got := fmt.Sprint(patterns, err); !strings.Contains(got, want) {
			t.Errorf("%q: %s", query, got)
		}
	}
}

func TestPhraseSharesAndSpelling(t *testing.T) {
	library := openHome(t, sharedHome(t))
	counts, err := library.Phrase("i don't know/knows ,")
	if err != nil || len(counts) != 2 || counts[0].Phrase != "I don't know," || counts[0].Share != 1 || counts[1].Count != 0 {
		t.Errorf("%+v, error %v", counts, err)
	}
	if counts, _ := library.Phrase("_ a mistake"); len(counts) != mostMatches || counts[0].Phrase != "made a mistake" {
		t.Errorf("%+v", counts)
	}
}

func FuzzQuery(f *testing.F) {
	f.Add("play a/the/ _ piano's \xff😀")
	f.Fuzz(func(t *testing.T, query string) {
		patterns, err := parseQuery(query)
		if (err == nil) != (len(patterns) > 0) || len(patterns) > mostWordings {
			t.Errorf("%d patterns, error %v", len(patterns), err)
		}
	})
}
