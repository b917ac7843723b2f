package english

import "strings"

var (
	_, gradedFrom = readForms(`good better/best; bad worse/worst; far farther/farthest/further/furthest; more more; most most
		less less; least least; old elder/eldest`, 1)
	_, verbOfPresent = readForms(`be am/is/are/'m/'s/'re/ai; have has/'ve`, 1)
	_, fullForm      = readForms(`not n't; can ca; will wo/'ll; shall sha; would 'd; a an`, 1)
)

// Lemma returns the lower-case dictionary form of a word with a Penn tag.
func Lemma(word, tag string) string {
	word = strings.ToLower(word)
	if analyzer, err := Shipped(); err == nil {
		return analyzer.lexicon.lemma(word, tag)
	}
	return word
}

// FormsOf returns what a lower-case word can be, whatever its context: nothing
// for a word that the lexicon lacks, and nothing dependable for a function word.
func FormsOf(word string) Forms {
	if analyzer, err := Shipped(); err == nil {
		return analyzer.lexicon.find(word).Forms
	}
	return 0
}

func (l lexicon) lemma(word, tag string) string {
	switch tag {
	case "NNS":
		return l.singular(word)
	case "NNPS":
		return Singular(word)
	case "VB", "VBP", "VBZ", "VBD", "VBN", "VBG":
		before, last := cutLastPart(word)
		return before + l.baseVerb(last, tag)
	case "JJR", "JJS", "RBR", "RBS":
		return l.ungraded(word, tag)
	case "MD", "RB", "DT":
		if full, ok := fullForm[word]; ok {
			return full
		}
	case "PRP":
		if word == "'s" {
			return "us"
		}
	}
	return word
}

func (l lexicon) singular(word string) string {
	guess := Singular(word)
	if !strings.HasSuffix(word, "s") || singularsInS[word] || guess != word && l.find(guess).Forms&SingularNoun != 0 {
		return guess
	}
	if hasSuffix(word, "ss", "sis") || nounOfPlural[word] != "" {
		return guess
	}
	return l.commonest(SingularNoun, guess, word[:len(word)-1], strings.TrimSuffix(word, "es"))
}

func (l lexicon) baseVerb(word, tag string) string {
	if base, ok := verbOfPresent[word]; ok {
		return base
	}
	switch tag {
	case "VB", "VBP":
		return word
	case "VBZ":
		if guess := dropS(word); l.find(guess).Forms&BaseVerb != 0 || !strings.HasSuffix(word, "s") {
			return guess
		}
		return l.commonest(BaseVerb, dropS(word), word[:len(word)-1], strings.TrimSuffix(word, "es"))
	case "VBG":
		return l.beforeEnding(word, "ing", tag)
	}
	if base, ok := verbOfPast[word]; ok {
		return base
	}
	if base, ok := verbOfParticiple[word]; ok {
		return base
	}
	if word == "'d" {
		return "have"
	}
	return l.beforeEnding(word, "ed", tag)
}

// beforeEnding finds the verb under -ed or -ing: first one that spells the word
// by the rules (hoping is not hop), then any (travelled, stoped), then a guess.
func (l lexicon) beforeEnding(word, ending, tag string) string {
	stem, found := strings.CutSuffix(word, ending)
	if !found || len(stem) < 2 {
		return word
	}
	candidates := stemsOf(stem)
	if ending == "ing" && len(stem) == 2 && stem[1] == 'y' {
		candidates[2] = stem[:1] + "ie"
	}
	best, bestScore := "", 0
	for _, candidate := range candidates {
		if entry := l.find(candidate); entry.Forms&BaseVerb != 0 {
			score := 1 + int(entry.Frequency)
			if Conjugate(candidate, tag) == word {
				score += 256
			}
			if score > bestScore {
				best, bestScore = candidate, score
			}
		}
	}
	switch {
	case best != "":
		return best
	case l.find(word).Forms&BaseVerb != 0: // need, bring
		return word
	case candidates[2] != "" && !hasSuffix(stem, "ss", "ll", "ff", "zz", "ck"):
		return candidates[2]
	case isShortSyllable(stem) || hasSuffix(stem, "at", "iz", "is", "v", "c", "u", "bl", "gl", "pl", "dg", "ur"):
		return candidates[1]
	}
	return stem
}

// stemsOf lists what a word may have been before an ending that starts with a vowel.
func stemsOf(stem string) [3]string {
	candidates := [3]string{stem, stem + "e"}
	switch n := len(stem); {
	case stem[n-1] == 'i':
		candidates[2] = stem[:n-1] + "y"
	case isLetter(stem[n-1]) && stem[n-1] == stem[n-2], strings.HasSuffix(stem, "ick"):
		candidates[2] = stem[:n-1]
	}
	return candidates
}

func (l lexicon) ungraded(word, tag string) string {
	if base, ok := gradedFrom[word]; ok {
		if base == "good" && tag[0] == 'R' {
			return "well"
		}
		return base
	}
	stem, found := strings.CutSuffix(word, "er")
	if !found {
		stem, found = strings.CutSuffix(word, "est")
	}
	if !found || len(stem) < 2 {
		return word
	}
	candidates := stemsOf(stem)
	if isShortSyllable(stem) { // later is not from "lat"
		return l.commonest(Adjective|Adverb, word, candidates[1], stem)
	}
	return l.commonest(Adjective|Adverb, word, candidates[:]...)
}

// commonest picks the most frequent candidate that can be one of forms.
func (l lexicon) commonest(forms Forms, otherwise string, candidates ...string) string {
	best, bestFrequency := otherwise, -1
	for _, candidate := range candidates {
		if entry := l.find(candidate); entry.Forms&forms != 0 && int(entry.Frequency) > bestFrequency {
			best, bestFrequency = candidate, int(entry.Frequency)
		}
	}
	return best
}
