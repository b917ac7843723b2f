package nounclass

import (
	"testing"

	"eisaku/japanese"
	"eisaku/japanese/internal/phrase"
)

// sample is a tree as it comes back from its file.
func sample(t *testing.T) *Tree {
	t.Helper()
	root := &Class{ID: "1", Name: "entity"}
	thing, place := &Class{ID: "2", Name: "artifact", Parent: root}, &Class{ID: "3", Name: "location", Parent: root}
	kiln := &Class{ID: "4", Name: "kiln", Parent: thing}
	file, err := (&Tree{
		Classes: []*Class{root, thing, place, kiln},
		Nouns:   map[string]Sense{"窯": {kiln, "人工物", false}, "皿": {thing, "人工物", false}, "上": {place, "場所", true}},
	}).Encode()
	if err != nil {
		t.Fatal(err)
	}
	tree, err := Decode(file)
	if err != nil {
		t.Fatal(err)
	}
	return tree
}

func TestCommonClass(t *testing.T) {
	nouns := sample(t).Nouns
	kiln := nouns["窯"].Class
	if near, far := Common(kiln, nouns["皿"].Class), Common(nouns["上"].Class, kiln); kiln.Depth != 3 || near.Name != "artifact" || far.Name != "entity" {
		t.Errorf("depth %d, common classes %s and %s", kiln.Depth, near.Name, far.Name)
	}
}

func TestACompoundIsAKindOfItsEnding(t *testing.T) {
	tree := sample(t)
	for _, c := range []struct {
		words []string
		want  Sense
	}{
		{[]string{"電気", "窯"}, tree.Nouns["窯"]},
		{[]string{"絵皿"}, tree.Nouns["皿"]},
		{[]string{"上"}, tree.Nouns["上"]},
		{[]string{"地図", "上"}, Sense{Class: tree.Nouns["上"].Class, Category: "場所"}},
		{[]string{"ろくろ"}, Sense{}},
	} {
		var noun phrase.Noun
		for i, word := range c.words {
			noun.Tokens = append(noun.Tokens, japanese.Token{Surface: word, Start: i})
		}
		if got := tree.Of(noun); got != c.want {
			t.Errorf("%s: %+v", c.words, got)
		}
	}
}
