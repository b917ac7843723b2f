package english

import (
	"strings"
	"unicode"
)

var (
	// Short capitals that are read as a word: acronyms, and words written for emphasis.
	spokenCapitals = setOf(`sim lan ram rom fat fun fan few far fit fox hot hat hit low lot law lie man map mad new net
		red run sad set sun six son sea toy fly sky shy spy one nor fix mix raw row hub lab leg log sin`)
	// Longer capitals that look pronounceable and are spelled out.
	spelledCapitals = setOf(`usaf ucla unhcr usda ncaa naacp nypd lapd`)
)

// Indefinite returns "a" or "an" by the sound of the next word. Give the word
// as written, since capitals tell "an SOS" from "a son".
func Indefinite(nextWord string) string {
	word := strings.TrimLeftFunc(nextWord, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	if word != "" && startsWithVowelSound(word) {
		return "an"
	}
	return "a"
}

func startsWithVowelSound(word string) bool {
	if isDigit(word[0]) {
		return numberStartsWithVowel(word)
	}
	if end := strings.IndexFunc(word, func(r rune) bool { return !unicode.IsLetter(r) }); end > 0 {
		word = word[:end]
	}
	lower := strings.ToLower(word)
	if isSpelledOut(word, lower) {
		return strings.IndexByte("aefhilmnorsx", lower[0]) >= 0
	}
	switch lower[0] {
	case 'a', 'i':
		return true
	case 'e':
		return !hasPrefix(lower, "eu", "ewe") || hasPrefix(lower, "euler")
	case 'o':
		return !hasPrefix(lower, "one", "once", "ouija") || hasPrefix(lower, "onerous")
	case 'u':
		return !startsWithYou(lower)
	case 'h':
		return hasPrefix(lower, "hour", "honest", "honor", "honour", "heir", "hors") && !hasPrefix(lower, "horse")
	case 'x':
		return hasPrefix(lower, "xbox", "xmas")
	}
	return hasPrefix(lower, "é", "è", "à", "á", "â", "å", "ä", "í", "ō", "ö", "ó", "ü", "α", "ε")
}

func numberStartsWithVowel(number string) bool {
	digits := len(number) - len(strings.TrimLeft(number, "0123456789"))
	// Eleven and eighteen lead 11, 18,000 and the year 1800, but not 110.
	return number[0] == '8' || hasPrefix(number, "11", "18") && (digits%3 == 2 || digits == 4)
}

// isSpelledOut reports whether a word is read letter by letter.
func isSpelledOut(word, lower string) bool {
	switch {
	case !isASCII(word):
		return false
	case len(word) == 1 || !strings.ContainsAny(lower, "aeiouy"):
		return lower != "mr" && lower != "mrs" && lower != "st" && lower != "mt" && word != "Ms"
	case !isUpper(word[1]):
		return false
	case !isUpper(word[0]): // mRNA
		return true
	}
	letters := strings.ToLower(strings.TrimSuffix(word, "s"))
	if len(letters) <= 3 {
		return !spokenCapitals[letters]
	}
	if spelledCapitals[letters] {
		return true
	}
	return !isVowel(letters[0]) && !strings.ContainsAny(letters[1:2], "aeiouy") &&
		!hasPrefix(letters, "fl", "fr", "sc", "sh", "sk", "sl", "sm", "sn", "sp", "sq", "st", "sw", "rh")
}

// startsWithYou tells the u of "unit" and "usual" from that of "uncle" and "unimportant".
func startsWithYou(word string) bool {
	switch {
	case hasPrefix(word, "unanim", "unary", "unesco", "ukr", "unimod", "unidim", "unidir"):
		return true
	case hasPrefix(word, "uni"):
		return !hasPrefix(word, "unim", "unin", "unid", "unir", "unill", "uniss")
	case hasPrefix(word, "un", "up", "udon", "uber", "umami", "ume", "uzbek", "uh"):
		return false
	}
	return len(word) > 2 && !isVowel(word[1]) && isVowel(word[2])
}

// IsArticle reports whether a lower-case word is a, an or the.
func IsArticle(word string) bool { return word == "a" || word == "an" || word == "the" }
