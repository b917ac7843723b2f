// Package verbform tells which form of which verb a word is. A tagger expects
// correct English and tags "went" in "can went" by its place, so the spelling
// has the last word here.
package verbform

import "eisaku/engine/internal/english"

// Of returns the verb under a lower-case word and the Penn tag of its form.
// The given tag, which may be empty, decides where the spelling allows several.
func Of(word, tag string) (lemma, form string) {
	form = formOf(word, tag)
	return english.Lemma(word, form), form
}

func formOf(word, tag string) string {
	switch word {
	case "am", "are", "'m", "'re":
		return "VBP"
	case "is", "'s", "has", "does":
		return "VBZ"
	case "was", "were", "did":
		return "VBD"
	case "been":
		return "VBN"
	}
	forms := english.FormsOf(word)
	switch {
	case forms&english.PastVerb != 0 && (tag == "VBD" || tag == "VBN"):
		return tag
	case forms&english.BaseVerb != 0 && (tag == "VB" || tag == "VBP"):
		return tag
	case forms&english.IngVerb != 0:
		return "VBG"
	case forms&english.BaseVerb != 0:
		return "VB"
	case forms&english.ThirdPersonVerb != 0:
		return "VBZ"
	case forms&english.PastVerb != 0:
		return "VBD"
	case len(tag) == 3 && tag[:2] == "VB":
		return tag
	}
	return "VB"
}
