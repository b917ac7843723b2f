package main

import (
	"slices"

	"eisaku/engine/internal/doi"
	"eisaku/engine/train/internal/wordnet"
)

// readThesaurus flattens WordNet to three levels, like the paper's thesaurus: a
// word's commonest sense gives its lexicographer's file and two of its ancestors.
func readThesaurus(database wordnet.Database) (doi.Placing, error) {
	synsets := map[wordnet.ID]wordnet.Synset{}
	if err := database.Synsets(func(s wordnet.Synset) { synsets[s.ID] = s }); err != nil {
		return nil, err
	}
	type word struct{ upos, lemma string }
	senses := map[word]wordnet.ID{}
	err := database.Words(func(lemma string, commonest wordnet.ID) {
		senses[word{[...]string{"NOUN", "VERB", "ADJ", "ADV"}[commonest.Part], lemma}] = commonest
	})
	return func(upos, lemma string) (classes [3]string, found bool) {
		sense, found := senses[word{upos, lemma}]
		if !found {
			return classes, false
		}
		middle, narrow := 0, 1 // depths in the hierarchy
		if sense.Part == wordnet.Noun {
			middle, narrow = 4, 6
		}
		path := ancestry(synsets, sense)
		return [3]string{synsets[sense].File, path[min(middle, len(path)-1)].Offset, path[min(narrow, len(path)-1)].Offset}, true
	}, err
}

// ancestry leads from the top down to a sense, by first hypernyms or the head of an adjective's cluster.
func ancestry(synsets map[wordnet.ID]wordnet.Synset, sense wordnet.ID) []wordnet.ID {
	path := []wordnet.ID{sense}
	for {
		s := synsets[path[0]]
		up := slices.IndexFunc(s.Pointers, func(p wordnet.Pointer) bool { return p.Kind == "@" || p.Kind == "@i" || p.Kind == "&" && s.Satellite })
		if up < 0 || slices.Contains(path, s.Pointers[up].Target) {
			return path
		}
		path = slices.Insert(path, 0, s.Pointers[up].Target)
	}
}
