package wordnet

import (
	"errors"
	"os"
	"path/filepath"
	"reflect"
	"testing"

	"eisaku/resources/provenance"
)

func TestReadsWordsSynsetsAndUses(t *testing.T) {
	dir := t.TempDir()
	files := map[string]string{
		"index.noun":  "  1 a licence\nsea_otter n 2 1 @ 2 0 00000020 00000030\n",
		"data.adj":    "  1 a licence\n00000010 00 s 02 damp(p) 0 Wet_through 0 002 & 00000005 a 0000 + 00000020 n 0201 | a gloss\n",
		"cntlist.rev": "damp%5:00:00:wet:01 1 12\n",
	}
	for _, name := range []string{"index.noun", "index.verb", "index.adj", "index.adv", "data.noun", "data.verb", "data.adj", "data.adv", "cntlist.rev"} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(files[name]), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	d := Database{provenance.NewRecord(""), dir}
	var got []any
	err := errors.Join(d.Words(func(word string, commonest ID) { got = append(got, word, commonest) }),
		d.Synsets(func(s Synset) { got = append(got, s) }), d.Uses(func(u Use) { got = append(got, u) }))
	want := []any{
		"sea_otter", ID{Noun, "00000020"},
		Synset{ID{Adjective, "00000010"}, "00", true, []string{"damp", "Wet through"}, []Pointer{{"&", ID{Adjective, "00000005"}, 0, 0}, {"+", ID{Noun, "00000020"}, 2, 1}}},
		Use{"damp", Adjective, "00", true, 12},
	}
	if err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, %v", got, err)
	}
}
