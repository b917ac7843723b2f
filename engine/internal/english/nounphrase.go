package english

// NounPhrase is a base noun phrase: a noun with the words before it that
// belong to it. Its fields are token indices.
type NounPhrase struct {
	Start, End int // End is exclusive
	Head       int
	// Determiner is the article, demonstrative, quantifier such as "some" or
	// possessive pronoun; the 's of a possessor, which is a phrase of its own
	// just before Start; or -1. Numbers and "many" are modifiers.
	Determiner int
}

var degreeAdverbs = setOf(`very really extremely more most less least fairly highly pretty relatively`)

// NounPhrases finds the base noun phrases of a tagged sentence, in order and
// without overlap. Names head phrases; pronouns do not.
func NounPhrases(s Sentence) []NounPhrase {
	var phrases []NounPhrase
	tokens, floor := s.Tokens, 0
	for i := 0; i < len(tokens); i++ {
		if !isFullNoun(&tokens[i]) || continuesPhrase(tokens, i) {
			continue
		}
		phrase := NounPhrase{Start: startOfModifiers(tokens, floor, i), End: i + 1, Head: i, Determiner: -1}
		if before := phrase.Start - 1; before >= floor {
			switch tokens[before].Tag {
			case "POS":
				phrase.Determiner = before
			case "DT", "PRP$", "WP$", "WDT", "PDT":
				if tokens[before].Tag == "WDT" && tokens[before].UPOS != "DET" {
					break
				}
				phrase.Start, phrase.Determiner = before, before
				if before > floor && tokens[before-1].Tag == "PDT" {
					phrase.Start--
				}
			}
		}
		phrases, floor = append(phrases, phrase), phrase.End
	}
	return phrases
}

func isFullNoun(token *Token) bool {
	return token.IsNoun() && token.UPOS != "PRON"
}

var (
	timeNouns    = setOf(`today tomorrow yesterday tonight everyday`)
	timeModified = setOf(`morning afternoon evening night`)
	// Plurals that commonly modify another noun.
	modifyingPlurals = setOf(`sports sales arts arms clothes customs goods savings electronics communications systems
		rights news physics mathematics economics operations services resources relations awards weapons earnings admissions`)
)

// continuesPhrase reports whether the noun at i only modifies a later one.
func continuesPhrase(tokens []Token, i int) bool {
	if i+1 == len(tokens) {
		return false
	}
	this, next := &tokens[i], &tokens[i+1]
	switch {
	case timeNouns[this.Lower]:
		return timeModified[next.Lower]
	case this.Tag == "NNS" && !modifyingPlurals[this.Lower]:
		return false
	case isFullNoun(next):
		return !timeNouns[next.Lower]
	}
	// "a Tokyo public school", but not "to school last week".
	return this.Tag == "NNP" && next.Tag == "JJ" && next.Lower != "last" && next.Lower != "next" &&
		i+2 < len(tokens) && isFullNoun(&tokens[i+2]) && i > 0 && tokens[i-1].Tag == "DT"
}

// startOfModifiers walks left from the head, not past floor, up to any determiner.
func startOfModifiers(tokens []Token, floor, head int) int {
	start := head
	for start > floor && modifies(tokens, floor, start-1) {
		start--
	}
	return start
}

// modifies reports whether token i belongs to the phrase that goes on at i+1.
func modifies(tokens []Token, floor, i int) bool {
	token, next := &tokens[i], &tokens[i+1]
	before := &Token{}
	if i > floor {
		before = &tokens[i-1]
	}
	inside := before.Tag == "DT" || before.Tag == "PRP$" || before.Tag == "POS"
	switch token.Tag {
	case "NN", "NNS", "NNP", "NNPS":
		return isFullNoun(token)
	case "JJ", "JJR", "JJS", "CD", "AFX":
		return true
	case "VBN", "VBG":
		return inside || hasPrefix(before.Tag, "JJ", "CD") && token.Tag == "VBN" || token.Tag == "VBN" && before.Tag == "IN" ||
			before.Tag == "RB" && i-1 > floor && tokens[i-2].Tag == "DT"
	case "RB", "RBR", "RBS":
		return hasPrefix(next.Tag, "JJ", "VBN", "RB") && (inside || degreeAdverbs[token.Lower])
	case "CC", ",":
		// Between adjectives, where a determiner shows that the first is no predicate.
		return hasPrefix(next.Tag, "JJ") && hasPrefix(before.Tag, "JJ") && followsOpener(tokens, floor, i-1)
	case "``":
		return inside
	}
	return false
}

// followsOpener reports whether the adjectives up to i come after a determiner, a preposition or a full verb.
func followsOpener(tokens []Token, floor, i int) bool {
	for i >= floor && hasPrefix(tokens[i].Tag, "JJ", "RB", ",", "CD") {
		i--
	}
	return i >= floor && (hasPrefix(tokens[i].Tag, "DT", "PRP$", "POS", "IN") || tokens[i].UPOS == "VERB")
}
