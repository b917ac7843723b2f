package finding

import (
	"slices"

	"eisaku/engine/internal/english"
)

// Edit is a change to one token of a sentence.
type Edit struct {
	Token  int
	Insert bool   // Word goes before the token
	Word   string // lower case, with "a" for a and an; empty deletes the token
}

// Propose offers each way of fixing a sentence, minding spaces, capitals and
// a/an. Each way lists its edits in order.
func Propose(text string, sentence english.Sentence, ways [][]Edit) Proposal {
	patches := make([][]Patch, len(ways))
	for i, edits := range ways {
		patches[i] = rewriter{Written{text, sentence.Tokens}, edits}.patches()
	}
	return Offer(text, patches...)
}

type rewriter struct {
	Written
	edits []Edit
}

func (r rewriter) patches() []Patch {
	var patches []Patch
	for _, e := range r.edits {
		switch t := r.Tokens[e.Token]; {
		case e.Insert:
			patches = append(patches, r.sparing(e.Token, r.Insert(e.Token, r.spelt(e)))...)
		case e.Word == "":
			patches = append(patches, r.sparing(e.Token+1, r.Remove(e.Token, e.Token+1))...)
		default:
			patches = append(patches, Patch{t.Start, t.End, r.cased(e.Token, r.spelt(e))})
		}
	}
	return patches
}

// sparing drops the patch to token i's capital if another edit rewrites that token anyway.
func (r rewriter) sparing(i int, patches []Patch) []Patch {
	if slices.ContainsFunc(r.edits, func(e Edit) bool { return e.Token == i && !e.Insert }) {
		return patches[:1]
	}
	return patches
}

func (r rewriter) wordAt(i int) string {
	for _, e := range r.edits {
		if e.Token == i && !e.Insert {
			return e.Word
		}
	}
	return r.Tokens[i].Text
}

// spelt chooses between a and an by the word that will follow.
func (r rewriter) spelt(e Edit) string {
	if e.Word != "a" {
		return e.Word
	}
	next := e.Token + 1
	if e.Insert {
		next--
	}
	for ; next < len(r.Tokens); next++ {
		if word := r.wordAt(next); word != "" && r.Tokens[next].Kind != english.Punct {
			return english.Indefinite(word)
		}
	}
	return e.Word
}

// cased gives a new word for token i the capitals that it needs where it will stand.
func (r rewriter) cased(i int, word string) string {
	t := r.Tokens[i]
	switch {
	case word == "i":
		return "I"
	case i > 0 && r.HasOpeningCapital(i-1) && slices.Contains(r.edits, Edit{Token: i - 1}):
		return english.Capitalised(word)
	case r.HasOpeningCapital(i) && slices.ContainsFunc(r.edits, func(e Edit) bool { return e.Insert && e.Token == i }) && !t.KeepsCapital():
		return word
	case len(t.Text) == 1 && r.HasOpeningCapital(i):
		return english.Capitalised(word)
	case len(t.Text) == 1:
		return word
	}
	return english.MatchCase(t.Text, word)
}
