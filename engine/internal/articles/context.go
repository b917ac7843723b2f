package articles

import (
	"slices"
	"strings"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/ngram"
)

// neighbour is a word beside the target, with the forms that may stand for it.
type neighbour struct {
	english.Token
	// freeArticle marks the article of another noun, which may be any or none.
	freeArticle bool
	// mayTakeArticle marks the first word of another noun phrase that has none.
	mayTakeArticle bool
	otherNumber    string // of another noun
	agrees         bool   // a verb whose form shows the target's number
	// anyOpener stands for a dropped left context. With nothing there, the bare
	// noun's count would include every other class.
	anyOpener bool
}

// reach is how far from the target the verb phrase is followed.
const reach = 6

// surroundings returns the verb phrase around a target: back to the verb and on
// to the end of the clause, with the sentence edge or mark that bounds it. The
// words on each side come nearest first.
func surroundings(s english.Sentence, phrases []english.NounPhrase, t target) (left, right []neighbour) {
	for i := t.first - 1; len(left) < reach; i-- {
		if i < 0 {
			left = append(left, edge(ngram.Start))
			break
		}
		n := neighbourAt(s, phrases, t, i)
		if n.Kind == english.Japanese {
			break
		}
		if left = append(left, n); n.Kind == english.Punct || n.IsVerb() && !n.agreesAcross(s, i) {
			break
		}
	}
	for i := t.End; len(right) < reach; i++ {
		if i == len(s.Tokens) {
			right = append(right, edge(ngram.End))
			break
		}
		n := neighbourAt(s, phrases, t, i)
		if n.Kind == english.Japanese {
			break
		}
		n.agrees = true
		if right = append(right, n); n.Kind == english.Punct {
			break
		}
	}
	return left, right
}

// agreesAcross reports whether a verb needs the word before it, as in "there is".
func (n neighbour) agreesAcross(s english.Sentence, i int) bool {
	return n.Lemma == "be" && i > 0 && s.Tokens[i-1].Tag == "EX"
}

func edge(word string) neighbour {
	return neighbour{Token: english.Token{Lower: word, Kind: english.Punct}}
}

func isAdverb(t english.Token) bool {
	return strings.HasPrefix(t.Tag, "RB") && t.Lower != "not" && t.Lower != "n't" && t.Lower != "as" && t.Lower != "ago"
}

func isCommonNoun(t english.Token) bool { return t.Tag == "NN" || t.Tag == "NNS" }

func neighbourAt(s english.Sentence, phrases []english.NounPhrase, t target, i int) neighbour {
	n := neighbour{Token: s.Tokens[i]}
	at, inside := slices.BinarySearchFunc(phrases, i, func(np english.NounPhrase, i int) int {
		return max(np.Start-i, min(np.End-1-i, 0))
	})
	if !inside || phrases[at].Head == t.Head || !isCommonNoun(s.Tokens[phrases[at].Head]) {
		return n
	}
	np := phrases[at]
	n.freeArticle = i == np.Determiner && english.IsArticle(n.Lower)
	n.mayTakeArticle = i == np.Start && np.Determiner < 0
	switch {
	case i == np.Head && n.Tag == "NN":
		n.otherNumber = english.Plural(n.Lower)
	case i == np.Head:
		n.otherNumber = english.Singular(n.Lower)
	}
	return n
}

// forms returns the words that may stand for a neighbour at a step.
func (n neighbour) forms(step Step) []string {
	forms := []string{n.Lower}
	switch {
	case n.anyOpener:
		return []string{ngram.Start, "of", "in", "for", "with", "on", "from", "by", "at", "as", "about", "is", "are", "have"}
	case step >= NounsVaried && n.freeArticle:
		return articleForms()
	case step >= NounsVaried && n.otherNumber != "":
		forms = append(forms, n.otherNumber)
	case step < VerbsVaried || !n.IsVerb() || n.agrees:
	case n.Lemma == "be":
		forms = append(forms, formsOfBe(n.Lower)...)
	default:
		for _, tag := range []string{"VB", "VBZ", "VBD", "VBN", "VBG"} {
			forms = append(forms, english.Conjugate(n.Lemma, tag))
		}
	}
	slices.Sort(forms)
	return slices.Compact(forms)
}

func articleForms() []string { return []string{"a", "an", "the"} }

// formsOfBe keeps the number, which the noun after the verb mostly shares.
func formsOfBe(form string) []string {
	switch form {
	case "is", "was", "am", "'m", "'s":
		return []string{"is", "was", "am"}
	case "are", "were", "'re":
		return []string{"are", "were"}
	}
	return []string{"be", "been", "being"}
}
