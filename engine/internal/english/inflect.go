package english

import (
	"strings"
)

// Plural returns the plural of a lower-case singular noun. It does not ask
// whether the noun can be counted.
func Plural(noun string) string {
	if plural, ok := pluralOf[noun]; ok {
		return plural
	}
	if head, ok := strings.CutSuffix(noun, "-in-law"); ok {
		return Plural(head) + "-in-law"
	}
	if before, last := cutLastPart(noun); before != "" {
		return before + Plural(last)
	}
	switch {
	case noun == "" || nounOfPlural[noun] != "":
		return noun
	case strings.HasSuffix(noun, "man") && !regularInMan[noun]:
		return noun[:len(noun)-2] + "en"
	case strings.HasSuffix(noun, "sis"):
		return noun[:len(noun)-2] + "es"
	}
	return addS(noun)
}

// Singular returns the singular of a lower-case noun, which is the noun itself
// if it does not look like a plural.
func Singular(noun string) string {
	if singular, ok := nounOfPlural[noun]; ok {
		return singular
	}
	if head, ok := strings.CutSuffix(noun, "-in-law"); ok {
		return Singular(head) + "-in-law"
	}
	if before, last := cutLastPart(noun); before != "" {
		return before + Singular(last)
	}
	switch {
	case singularsInS[noun] || singularsInMen[noun]:
		return noun
	case strings.HasSuffix(noun, "men"):
		return noun[:len(noun)-2] + "an"
	case pluralsInUs[noun]:
		return noun[:len(noun)-1]
	}
	return dropS(noun)
}

// Conjugate returns the form of a lower-case verb for the Penn tag VB, VBP,
// VBZ, VBD, VBN or VBG, in American spelling. For "be", VBP is "are" and VBD "was".
func Conjugate(lemma, tag string) string {
	if lemma == "" {
		return ""
	}
	if before, last := cutLastPart(lemma); before != "" {
		return before + Conjugate(last, tag)
	}
	switch tag {
	case "VBP":
		if lemma == "be" {
			return "are"
		}
	case "VBZ":
		return thirdPerson(lemma)
	case "VBD":
		return pastForm(lemma, pastOf)
	case "VBN":
		return pastForm(lemma, participleOf)
	case "VBG":
		return addIng(lemma)
	}
	return lemma
}

// cutLastPart splits a hyphenated word after its last hyphen.
func cutLastPart(word string) (before, last string) {
	cut := strings.LastIndexByte(word, '-') + 1
	return word[:cut], word[cut:]
}

func thirdPerson(verb string) string {
	switch {
	case verb == "be":
		return "is"
	case verb == "have":
		return "has"
	case verb == "quiz":
		return "quizzes"
	case hasSuffix(verb, "go", "do", "echo", "veto"):
		return verb + "es"
	}
	return addS(verb)
}

func pastForm(verb string, irregular map[string]string) string {
	if form, ok := irregular[verb]; ok {
		return form
	}
	switch {
	case strings.HasSuffix(verb, "e"):
		return verb + "d"
	case endsInConsonantY(verb):
		return verb[:len(verb)-1] + "ied"
	}
	return doubled(verb) + "ed"
}

func addIng(verb string) string {
	switch {
	case strings.HasSuffix(verb, "ie"):
		return verb[:len(verb)-2] + "ying"
	case verb == "be" || hasSuffix(verb, "ee", "oe", "ye"):
		return verb + "ing"
	case strings.HasSuffix(verb, "e"):
		return verb[:len(verb)-1] + "ing"
	}
	return doubled(verb) + "ing"
}

func addS(word string) string {
	switch {
	case hasSuffix(word, "s", "x", "z", "ch", "sh"):
		return word + "es"
	case endsInConsonantY(word):
		return word[:len(word)-1] + "ies"
	}
	return word + "s"
}

func dropS(word string) string {
	n := len(word)
	if n < 3 || word[n-1] != 's' || hasSuffix(word, "ss", "us", "is") {
		return word
	}
	if word[n-2] != 'e' || endingInE[word[:n-1]] {
		return word[:n-1]
	}
	stem := word[:n-2]
	switch {
	case n > 4 && word[n-3] == 'i':
		return word[:n-3] + "y"
	case hasSuffix(stem, "ss", "x", "zz", "tz", "ch", "sh", "o"), singularsInS[stem],
		strings.HasSuffix(stem, "us") && !hasSuffix(stem, "ous", "aus"):
		return stem
	}
	return word[:n-1]
}

// doubled is the verb as it stands before -ed and -ing: stopp, beginn, panick, visit.
func doubled(verb string) string {
	switch {
	case strings.HasSuffix(verb, "ic"):
		return verb + "k"
	case doublingVerbs[verb] || isShortSyllable(verb):
		return verb + verb[len(verb)-1:]
	}
	return verb
}

// isShortSyllable reports whether the word is one syllable of a single vowel and a single last consonant.
func isShortSyllable(word string) bool {
	n := len(word)
	if n < 2 || !isLetter(word[n-1]) || strings.IndexByte("aeiouwxy", word[n-1]) >= 0 || !isVowel(word[n-2]) {
		return false
	}
	onset := strings.TrimPrefix(strings.TrimSuffix(word[:n-2], "qu"), "y")
	return !strings.ContainsAny(onset, "aeiouy")
}

func endsInConsonantY(word string) bool {
	return len(word) > 1 && word[len(word)-1] == 'y' && !isVowel(word[len(word)-2])
}
