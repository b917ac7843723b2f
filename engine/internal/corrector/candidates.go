package corrector

import (
	"slices"
	"strings"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/finding"
)

// candidate is a label made concrete for one token.
type candidate struct {
	finding.Edit
	kind       kind
	p          float64 // from the network
	confidence float64
	rivals     []candidate // other ways to mend the same fault
}

// candidates turns one token's prediction into the edits that can really be made.
func (m *Model) candidates(tokens []english.Token, i int, p Prediction) []candidate {
	var found []candidate
	add := func(e finding.Edit, k kind, p float64) {
		// Two labels may ask for one word, as past tense and participle often do.
		if same := slices.IndexFunc(found, func(c candidate) bool { return c.Edit == e }); same >= 0 {
			found[same].p += p
		} else if k != noKind {
			found = append(found, candidate{Edit: e, kind: k, p: p})
		}
	}
	if besideJapanese(tokens, i) {
		return nil
	}
	for _, c := range p.Insertions {
		add(finding.Edit{Token: i, Insert: true, Word: string(c.Label)}, insertionKind(tokens, i, string(c.Label)), c.P)
	}
	if !changeable(tokens, i) {
		return found
	}
	for _, c := range p.Changes {
		if word, k := m.change(tokens, i, c.Label); word != Normalise(tokens[i].Text) && fitsClitic(tokens, i, word) {
			add(finding.Edit{Token: i, Word: word}, k, c.P)
		}
	}
	return found
}

// besideJapanese: what a word needs there depends on English not yet written.
func besideJapanese(tokens []english.Token, i int) bool {
	return slices.ContainsFunc(tokens[max(0, i-2):min(len(tokens), i+3)], func(t english.Token) bool { return t.Kind == english.Japanese })
}

func changeable(tokens []english.Token, i int) bool {
	t := tokens[i]
	// A capital inside a sentence marks a name or a title, as in "Vitamin A".
	named := i > 0 && tokens[i-1].Kind != english.Punct && t.Text != t.Lower && t.Text != "I"
	return t.Text == "," || t.Kind == english.Word && !finding.Attaches(t.Lower) && !named
}

// fitsClitic reports whether word may replace token i when n't or 's follows it.
func fitsClitic(tokens []english.Token, i int, word string) bool {
	if i+1 == len(tokens) || tokens[i+1].Kind != english.Word || !finding.Attaches(tokens[i+1].Lower) {
		return true
	}
	return tokens[i+1].Lower == "n't" && listed("do does did is are was were has have had would could", word)
}

func insertionKind(tokens []english.Token, i int, word string) kind {
	t := tokens[i]
	switch {
	case finding.Attaches(t.Lower) || t.Kind == english.Address || t.Kind == english.Symbol:
		return noKind
	case finding.Attaches(word) && (i == 0 || tokens[i-1].Kind == english.Punct || t.Kind == english.Punct):
		return noKind
	case english.Touches(tokens, i) && tokens[i-1].Kind != english.Punct:
		return noKind
	case word == "'s" && strings.HasSuffix(tokens[i-1].Lower, "s"):
		return noKind
	case word == ",":
		return missingComma
	case english.IsArticle(word):
		return missingArticle
	case IsAuxiliary(word) || word == "to" && t.UPOS == "VERB":
		return verbForm
	case IsPreposition(word):
		return strayOrMissingPreposition
	}
	return otherWord
}

func (m *Model) change(tokens []english.Token, i int, label Label) (string, kind) {
	old := tokens[i].Lower
	switch label {
	case Delete:
		return "", deletionKind(tokens, i)
	case Number:
		return m.ifKnown(OtherNumber(old), number)
	case Base, Third, Past, Participle, Gerund:
		return m.conjugation(tokens, i, label)
	case Adverb:
		return m.ifKnown(AdverbOf(old), otherWord)
	case Adjective:
		return m.ifKnown(AdjectiveOf(old, m.knows), otherWord)
	}
	word := string(label)
	switch {
	case english.IsArticle(word) && english.IsArticle(old):
		return word, wrongArticle
	case english.IsArticle(word) || english.IsArticle(old):
		return word, noKind
	case listed("few little", word) && i > 0 && tokens[i-1].Is("more"), word == "what" && old == "how" && i+1 < len(tokens) && tokens[i+1].Lemma == "be":
		return word, noKind // these need more than one word changed
	case IsLookalike(word) || IsLookalike(old):
		return word, misspelling
	case IsPreposition(word) && IsPreposition(old):
		return word, wrongPreposition
	case listed("is are am", word) && listed("is are am", old) || listed("was were", word) && listed("was were", old):
		return word, agreement
	case IsAuxiliary(word) && IsAuxiliary(old):
		return word, verbForm
	case m.vocabulary.labelled[old] || listed("whom while witch", old):
		return word, otherWord
	}
	return word, noKind
}

func (m *Model) knows(word string) bool {
	return m.vocabulary.row(word) != UnknownWord
}

func (m *Model) ifKnown(word string, k kind) (string, kind) {
	if !m.knows(word) {
		return word, noKind
	}
	return word, k
}

func deletionKind(tokens []english.Token, i int) kind {
	switch word := tokens[i].Lower; {
	case i+1 == len(tokens):
		return noKind
	case english.IsArticle(word):
		return strayArticle
	case comesToDo(tokens, i) && tokens[i+1].Tag == "VB":
		return noKind
	case IsAuxiliary(word) || word == "to" && tokens[i+1].UPOS == "VERB":
		return verbForm
	case IsPreposition(word):
		return strayOrMissingPreposition
	case word == ",":
		return otherWord
	}
	return noKind
}

func (m *Model) conjugation(tokens []english.Token, i int, form Label) (string, kind) {
	t := tokens[i]
	lemma := t.Lemma
	// The tagger often takes a verb in the wrong form for a noun or an adjective.
	for _, tag := range []string{"VBG", "VBZ", "VBD", "VBN"} {
		if t.UPOS != "VERB" && t.UPOS != "AUX" {
			if guess := english.Lemma(t.Lower, tag); guess != t.Lower && english.Conjugate(guess, tag) == t.Lower {
				lemma = guess
			}
		}
	}
	if lemma == "be" || form == Gerund && comesToDo(tokens, i-1) {
		return "", noKind
	}
	k := verbForm
	if form == Third && t.Lower == lemma || form == Base && t.Lower == english.Conjugate(lemma, "VBZ") && !followsHelper(tokens, i) {
		k = agreement
	}
	return m.ifKnown(english.Conjugate(lemma, string(form)), k)
}

// comesToDo reports whether token i is the "to" of "they come to ski". The
// network prefers the casual "come ski", and confuses it with "it comes to skiing".
func comesToDo(tokens []english.Token, i int) bool {
	return i > 1 && tokens[i].Is("to") && tokens[i-1].Lemma == "come" && !tokens[i-2].Is("it")
}

// followsHelper reports whether a modal, do or to calls for the base form at i.
func followsHelper(tokens []english.Token, i int) bool {
	for i--; i >= 0 && (tokens[i].Tag == "RB" || tokens[i].Tag == "PRP"); i-- {
		continue
	}
	return i >= 0 && (tokens[i].Tag == "MD" || tokens[i].Lower == "to" || listed("do let make", tokens[i].Lemma))
}
