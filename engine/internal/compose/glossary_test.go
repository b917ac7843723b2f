package compose

import (
	"slices"
	"strings"
	"testing"

	"eisaku/engine/internal/jaform"
	"eisaku/engine/internal/phrasetable"
)

func TestGlossaryRows(t *testing.T) {
	table := readGlossary("# note: not a row\n[nouns]\n{お,}守り: a good luck charm|charms\n[verbs]\nX鍵を回す: turn X\n")
	charms, turn := table["お守り"], table[phrasetable.SlotX+"鍵を回す"]
	if len(table) != 3 || len(charms) != 2 || !slices.Equal(table["守り"], charms) || len(turn) != 1 {
		t.Fatalf("%+v", table)
	}
	if first := charms[0]; first.Text != "good luck charm" || first.Head != 2 || first.Forms[phrasetable.Indefinite] == 0 || first.Share <= charms[1].Share {
		t.Errorf("%+v", first)
	}
	if charms[1].Head != phrasetable.Fixed || turn[0].Class != phrasetable.Verb || turn[0].Text != "turn "+phrasetable.SlotX {
		t.Errorf("%+v, %+v", charms[1], turn[0])
	}
}

// A row is dead if the words of its key are cut or rewritten so that they never spell it.
func TestEveryGlossaryKeyCanBeReached(t *testing.T) {
	s := shipped(t).newSearch(Request{})
	for key, entries := range glossary() {
		text, isPattern := strings.CutPrefix(key, phrasetable.SlotX)
		if strings.ContainsAny(key, "{},") || strings.Contains(entries[0].Text, phrasetable.SlotX) != isPattern {
			t.Errorf("%q is misspelt", key)
		}
		if words := s.words(text); !isPattern && jaform.Literal(words) != text && jaform.Key(words) != text {
			t.Errorf("%s is read as %s", text, jaform.Key(words))
		}
	}
}
