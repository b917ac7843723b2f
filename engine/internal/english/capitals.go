package english

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// MatchCase gives word the capitals of model: all of them, the first, or none.
// A lone capital such as "A" counts as a first capital.
func MatchCase(model, word string) string {
	first, size := utf8.DecodeRuneInString(model)
	if !unicode.IsUpper(first) {
		return word
	}
	if rest := model[size:]; rest == strings.ToUpper(rest) && rest != strings.ToLower(rest) {
		return strings.ToUpper(word)
	}
	return Capitalised(word)
}

// Capitalised returns word with a capital first letter.
func Capitalised(word string) string {
	if word == "" {
		return ""
	}
	first, size := utf8.DecodeRuneInString(word)
	return string(unicode.ToUpper(first)) + word[size:]
}

// KeepsCapital reports whether a tagged word has a capital wherever it stands.
func (t Token) KeepsCapital() bool {
	_, size := utf8.DecodeRuneInString(t.Text)
	return strings.HasPrefix(t.Tag, "NNP") || t.Text == "I" || t.Text[size:] != strings.ToLower(t.Text[size:]) || t.isNationality()
}

func (t Token) isNationality() bool {
	return strings.HasSuffix(t.Lower, "ese") && !t.Is("these", "cheese", "geese", "obese") ||
		strings.HasSuffix(t.Lower, "an") && t.Tag == "JJ" && !t.Is("human", "urban", "suburban", "clean", "mean", "lean", "median", "vegan", "vegetarian", "civilian") ||
		t.Is("english", "british", "french", "spanish", "irish", "dutch", "greek", "swiss", "thai")
}

// Opens reports whether token i is the first word of its sentence or of a quotation in it.
func Opens(tokens []Token, i int) bool {
	quoted := i > 1 && tokens[i-1].Text == `"` && Touches(tokens, i) && tokens[i-2].Is(",", ":")
	return quoted || !slices.ContainsFunc(tokens[:i], func(before Token) bool { return before.Kind != Punct })
}

// Touches reports whether token i follows the one before with no space.
func Touches(tokens []Token, i int) bool {
	return i > 0 && i < len(tokens) && tokens[i-1].End == tokens[i].Start
}

// Quote spells the tagged tokens from to to as they would stand inside a sentence.
func Quote(tokens []Token, from, to int) string {
	var words strings.Builder
	for i := max(from, 0); i < min(to, len(tokens)); i++ {
		if words.Len() > 0 && !Touches(tokens, i) {
			words.WriteByte(' ')
		}
		if Opens(tokens, i) && !tokens[i].KeepsCapital() {
			words.WriteString(tokens[i].Lower)
		} else {
			words.WriteString(tokens[i].Text)
		}
	}
	return words.String()
}
