package vocabulary

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"eisaku/engine/internal/english"
)

// Gloss is what a word list says about a word or a phrase.
type Gloss struct {
	Base    string
	Part    string // a Part's Name, or PhrasePart
	Meaning string // empty where no good one is known
	Grade   Grade
}

// sentence is the tagged tokens of one sentence.
type sentence []english.Token

// at returns a token, or a blank mark beyond the sentence.
func (s sentence) at(i int) english.Token {
	if i < 0 || i >= len(s) {
		return english.Token{Kind: english.Punct}
	}
	return s[i]
}

// isNominal reports whether a token can be part of a noun phrase.
func (s sentence) isNominal(i int) bool {
	return slices.Contains([]string{"DET", "ADJ", "NUM", "NOUN", "PROPN", "PRON"}, s.at(i).UPOS)
}

// Glosses returns a gloss for each token of a tagged sentence. The words of a
// phrase share one, and a name, a number or a grammar word has an empty one.
func (t Table) Glosses(tokens []english.Token) []Gloss {
	s, glosses := sentence(tokens), make([]Gloss, len(tokens))
	for i := range s {
		if glosses[i].Base != "" {
			continue
		}
		phrase, members := s.phraseAt(i)
		if members == nil {
			glosses[i] = t.wordGloss(s, i)
		}
		// A phrase hides its words from the list, so it must be listed wherever they would be.
		for _, member := range members {
			phrase.Grade = max(phrase.Grade, t.wordGloss(s, member).Grade)
		}
		for _, member := range members {
			glosses[member] = phrase
		}
	}
	return glosses
}

// Define returns the usual meaning of a base form or a phrase in lower case, if one is known.
func (t Table) Define(base string) (part, meaning string) {
	bare := strings.TrimPrefix(base, "be ")
	first, _, _ := strings.Cut(bare, " ")
	for _, p := range phrases()[first] {
		if strings.Join(p.words, " ") == bare {
			return p.Part, p.Meaning
		}
	}
	if word, found := t.lookUp(base); found {
		return word.Usual.Name(), word.Meanings[word.Usual]
	}
	return "", ""
}

var ordinal = regexp.MustCompile(`(first|second|third|(four|fif|six|seven|eigh|nin|ten|twelf|teen|tie|hundred)th)$`)

func (t Table) wordGloss(s sentence, i int) Gloss {
	token := s[i]
	if token.Kind != english.Word || slices.Contains([]string{"PROPN", "NUM", "AUX", "PRON", "DET", "PART"}, token.UPOS) || token.Tag == "WRB" {
		return Gloss{}
	}
	base, part := token.Lemma, s.partAt(i)
	_, known := t.lookUp(base)
	if _, asWritten := t.lookUp(token.Lower); !known && (asWritten || part != Noun) {
		base, known = token.Lower, asWritten
	}
	opens := i == 0 || s[i-1].Is(`"`, "'", "(", ":")
	isName := token.Text != token.Lower && (!known || !opens)
	if isName || len(base) < 2 || ordinal.MatchString(base) || strings.ContainsFunc(base, func(r rune) bool { return r != '-' && !unicode.IsLetter(r) }) {
		return Gloss{}
	}
	grade := t.Grade(base)
	// Some inflected forms are words of their own: "stunning" is not "to stun", nor "belongings" "belonging".
	if written, _ := t.lookUp(token.Lower); written.Meanings[Adjective] != "" && s.isAdjectivalParticiple(i) {
		base, part = token.Lower, Adjective
	} else if token.Tag == "NNS" && ownMeanings()[token.Lower][Noun] != "" {
		base = token.Lower
	}
	meaning, part := t.meaning(base, part)
	return Gloss{base, part.Name(), meaning, min(grade, t.Grade(base))}
}

// partAt takes for a noun what can be nothing else, whatever its tag: "the current is strong", "such measures".
func (s sentence) partAt(i int) Part {
	token, before := s[i], s.at(i-1)
	determined := english.IsArticle(before.Lower) || before.Tag == "PRP$" || before.Is("such")
	if determined && (token.Tag == "VBZ" || token.Tag == "JJ" && (s.at(i+1).UPOS == "AUX" || s.at(i+1).Is("of"))) {
		return Noun
	}
	return PartOf(token.UPOS)
}

// isAdjectivalParticiple reports whether a participle stands before its noun, or as a complement with no object or agent.
func (s sentence) isAdjectivalParticiple(i int) bool {
	token, next := s[i], s.at(i+1)
	from := i - 1
	for s.at(from).UPOS == "ADV" || s.at(from).Lemma == "not" {
		from--
	}
	before := s.at(from)
	switch {
	case !token.Tagged("VBG", "VBN") || before.Lemma == "have":
		return false
	case next.UPOS == "NOUN":
		modifies := before.UPOS == "DET" || before.UPOS == "ADJ" || before.Tag == "PRP$"
		return modifies || token.Tag == "VBN" && before.UPOS != "AUX" && !s.isNominal(from)
	case s.isNominal(i+1) || next.Is("by") || token.Tag == "VBG" && next.Kind == english.Word && next.UPOS != "CCONJ":
		return false
	}
	// After "be" it may be a mere passive or progressive, so only the adjectives that we list count.
	isListed := ownMeanings()[token.Lower][Adjective] != "" && !token.Is("used", "lost", "done", "finished")
	isLinked := slices.Contains([]string{"be", "become", "feel", "get", "look", "seem"}, before.Lemma)
	return isListed && (isLinked || before.UPOS == "CCONJ" && from < i-1)
}
