package finding

import (
	"slices"

	"eisaku/engine/internal/english"
)

// NounForm returns a phrase's article ("a", "the" or "") and number once the edits are made.
func NounForm(tokens []english.Token, phrase english.NounPhrase, edits []Edit) (article string, plural bool) {
	if phrase.Determiner >= 0 {
		article = articleOf(tokens[phrase.Determiner].Lower)
	}
	head := tokens[phrase.Head].Lower
	for _, e := range edits {
		switch {
		case e.Token == phrase.Head && !e.Insert:
			head = e.Word
		case e.Insert || articleOf(tokens[e.Token].Lower) != "":
			article = e.Word
		}
	}
	return article, english.Singular(head) != head
}

// NounEdits returns the edits, in order, that give a phrase an article and a number.
func NounEdits(tokens []english.Token, phrase english.NounPhrase, article string, plural bool) []Edit {
	var edits []Edit
	oldArticle, wasPlural := NounForm(tokens, phrase, nil)
	switch {
	case article == oldArticle:
	case oldArticle == "":
		edits = append(edits, Edit{Token: phrase.Start, Insert: true, Word: article})
	default:
		edits = append(edits, Edit{Token: phrase.Determiner, Word: article})
	}
	head := tokens[phrase.Head].Lower
	switch {
	case plural == wasPlural:
	case plural:
		edits = append(edits, Edit{Token: phrase.Head, Word: english.Plural(head)})
	default:
		edits = append(edits, Edit{Token: phrase.Head, Word: english.Singular(head)})
	}
	return edits
}

// IsCounted reports whether a phrase has a quantity that "a" may belong to, as in "a few days" and "a little water".
func IsCounted(tokens []english.Token, phrase english.NounPhrase) bool {
	return slices.ContainsFunc(tokens[phrase.Start:phrase.Head], func(t english.Token) bool {
		return t.Tag == "CD" || t.Is("few", "little", "dozen", "couple")
	})
}

func articleOf(word string) string {
	switch word {
	case "a", "an":
		return "a"
	case "the":
		return word
	}
	return ""
}
