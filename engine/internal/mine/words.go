package mine

import (
	"strings"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/jaform"
	"eisaku/japanese"
)

// weight is how much a word needs a counterpart in the other language.
type weight uint8

const (
	ignored  weight = iota // marks, and words too common to align
	function               // aligned, but only to a word that is not one too
	light                  // may go untranslated
	heavy
)

func japaneseWeight(word *japanese.Token) weight {
	switch {
	case word.POS == japanese.Symbol:
		return ignored
	case word.IsFunction():
		switch word.Base {
		case "は", "が", "を", "の", "た", "だ", "です", "ます", "て", "に", "で", "ある", "いる", "れる", "られる", "よ", "ね", "ん":
			return ignored
		}
		return function
	case word.Detail == "非自立", word.POS == japanese.Prefix && (word.Base == "お" || word.Base == "ご"):
		return function
	case jaform.IsSuffix(word):
		return light
	}
	switch word.Base {
	case "する":
		return ignored
	case "ある", "いる", "なる", "ない", "やる", "行う", "その", "自分":
		return light
	}
	return heavy
}

func englishWeight(word *EnglishWord) weight {
	switch word.Lemma {
	case "a", "an", "the", "of", "to", "be", "'s":
		return ignored
	case "have", "do", "get", "make", "take", "one", "thing", "some", "own":
		return light
	}
	switch word.Tag {
	case "IN", "TO", "RP", "CC", "MD", "WDT", "EX":
		return function
	case "POS":
		return ignored
	case "PRP$":
		return light
	}
	if word.isMark() {
		return ignored
	}
	return heavy
}

func (w *EnglishWord) isMark() bool {
	return w.Tag == "" || w.Tag[0] < 'A' || w.Tag[0] > 'Z' || w.Tag == "HYPH" || w.Tag == "SYM" || w.Tag == "NFP"
}

func (w *EnglishWord) isNoun() bool      { return strings.HasPrefix(w.Tag, "NN") }
func (w *EnglishWord) isName() bool      { return strings.HasPrefix(w.Tag, "NNP") }
func (w *EnglishWord) isVerb() bool      { return strings.HasPrefix(w.Tag, "VB") }
func (w *EnglishWord) isAdjective() bool { return strings.HasPrefix(w.Tag, "JJ") }
func (w *EnglishWord) isAdverb() bool    { return strings.HasPrefix(w.Tag, "RB") || w.Tag == "WRB" }
func (w *EnglishWord) isPronoun() bool   { return strings.HasPrefix(w.Tag, "PRP") }
func (w *EnglishWord) isNot() bool       { return w.Text == "not" || w.Text == "n't" || w.Text == "never" }

func (w *EnglishWord) isPreposition() bool { return w.Tag == "IN" || w.Tag == "TO" }
func (w *EnglishWord) isParticiple() bool  { return w.Tag == "VBN" || w.Tag == "VBG" }
func (w *EnglishWord) isDeterminer() bool  { return w.Tag == "DT" || w.Tag == "PRP$" }
func (w *EnglishWord) isArticle() bool     { return english.IsArticle(w.Text) }

func (w *EnglishWord) isFinite() bool {
	return w.Tag == "VBD" || w.Tag == "VBZ" || w.Tag == "VBP" || w.Tag == "MD"
}

// isPlaceholder reports the names that example sentences give to anybody.
func (w *EnglishWord) isPlaceholder() bool {
	switch w.Text {
	case "Tom", "Mary", "John", "Ken", "Bob", "Jane", "Jim", "Mike", "Bill", "Tony", "Taro", "Hanako", "X", "Y":
		return true
	}
	return false
}

// chunkStarts marks where each English chunk begins: a noun phrase with its
// preposition, a verb group, a run of adjectives and adverbs, or any other word.
func chunkStarts(words []EnglishWord) []bool {
	starts := make([]bool, len(words))
	for i := range words {
		starts[i] = i == 0 || !continuesChunk(&words[i-1], &words[i])
	}
	return starts
}

func continuesChunk(before, word *EnglishWord) bool {
	nominal := word.isNoun() || word.isAdjective() || word.Tag == "CD"
	switch {
	case before.isPreposition():
		return nominal || word.isDeterminer() || word.isPronoun() || word.isVerb()
	case before.isDeterminer(), before.Tag == "POS", before.Tag == "PDT":
		return nominal || word.isParticiple() || word.isAdverb() || word.Tag == "DT"
	case before.isAdjective(), before.Tag == "CD":
		return nominal
	case before.isNoun():
		return word.isNoun() || word.Tag == "POS"
	case before.isVerb(), before.Tag == "MD":
		return word.isVerb() || word.isNot() || word.Tag == "RP"
	case before.isAdverb():
		return word.isAdjective() || word.isAdverb() || word.isVerb()
	}
	return false
}
