package finding

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"eisaku/engine/internal/english"
)

// Edit is a change to one token of a sentence.
type Edit struct {
	Token  int
	Insert bool   // Word goes before the token
	Word   string // lower case, with "a" for a and an; empty deletes the token
}

// Propose words each way of fixing a sentence as a replacement of one and the
// same span of text, minding spaces, capitals and a/an. The first way is the
// fix and the rest are its alternatives; each lists its edits in order.
func Propose(text string, sentence english.Sentence, ways [][]Edit) Proposal {
	patches := make([][]patch, len(ways))
	start, end := len(text), 0
	for i, edits := range ways {
		patches[i] = rewriter{text, sentence.Tokens, edits}.patches()
		start, end = min(start, patches[i][0].start), max(end, patches[i][len(patches[i])-1].end)
	}
	var replacements []string
	for _, way := range patches {
		var written strings.Builder
		done := start
		for _, p := range way {
			written.WriteString(text[done:max(done, p.start)] + p.text)
			done = max(done, p.end)
		}
		if replacement := written.String() + text[done:end]; !slices.Contains(replacements, replacement) {
			replacements = append(replacements, replacement)
		}
	}
	return Proposal{Start: start, End: end, Replacement: replacements[0], Alternatives: replacements[1:]}
}

type patch struct {
	start, end int
	text       string
}

type rewriter struct {
	text   string
	tokens []english.Token
	edits  []Edit
}

// Attaches reports whether word is written with no space before it.
func Attaches(word string) bool { return word == "," || word == "n't" || strings.HasPrefix(word, "'") }

func (r rewriter) patches() []patch {
	var patches []patch
	for _, e := range r.edits {
		t := r.tokens[e.Token]
		switch {
		case e.Insert && Attaches(e.Word) && e.Token > 0:
			at := r.tokens[e.Token-1].End
			patches = append(patches, patch{at, at, e.Word})
		case e.Insert && r.opensSentence(e.Token):
			patches = append(patches, patch{t.Start, t.Start, english.Capitalised(r.spelt(e)) + " "})
			patches = append(patches, r.recased(e.Token, false)...)
		case e.Insert:
			patches = append(patches, patch{t.Start, t.Start, r.spelt(e) + " "})
		case e.Word == "":
			patches = append(patches, r.deletion(e.Token))
			if r.opensSentence(e.Token) && e.Token+1 < len(r.tokens) {
				patches = append(patches, r.recased(e.Token+1, true)...)
			}
		default:
			patches = append(patches, patch{t.Start, t.End, r.cased(e.Token, r.spelt(e))})
		}
	}
	return patches
}

func (r rewriter) deletion(i int) patch {
	t := r.tokens[i]
	switch {
	case i+1 == len(r.tokens):
		return patch{t.Start, t.End, ""}
	case t.Kind == english.Punct && r.tokens[i+1].Start == t.End:
		return patch{t.Start, t.End, " "}
	case t.Kind == english.Punct:
		return patch{t.Start, t.End, ""}
	case i > 0 && r.tokens[i+1].Start == t.End:
		return patch{r.tokens[i-1].End, t.End, ""}
	}
	return patch{t.Start, r.tokens[i+1].Start, ""}
}

func (r rewriter) change(i int) (word string, changed bool) {
	for _, e := range r.edits {
		if e.Token == i && !e.Insert {
			return e.Word, true
		}
	}
	return r.tokens[i].Text, false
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
	for ; next < len(r.tokens); next++ {
		if word, _ := r.change(next); word != "" && r.tokens[next].Kind != english.Punct {
			return english.Indefinite(word)
		}
	}
	return e.Word
}

// opensSentence reports whether token i is the capitalised first word, of the sentence or of a quotation.
func (r rewriter) opensSentence(i int) bool {
	t := r.tokens[i]
	if t.Text == t.Lower {
		return false
	}
	quoted := i > 1 && r.tokens[i-1].Text == `"` && r.tokens[i-1].End == t.Start && (r.tokens[i-2].Text == "," || r.tokens[i-2].Text == ":")
	return quoted || !slices.ContainsFunc(r.tokens[:i], func(before english.Token) bool { return before.Kind != english.Punct })
}

// cased gives a new word for token i the capitals that it needs where it will stand.
func (r rewriter) cased(i int, word string) string {
	t := r.tokens[i]
	switch {
	case word == "i":
		return "I"
	case i > 0 && r.opensSentence(i-1) && slices.Contains(r.edits, Edit{Token: i - 1}):
		return english.Capitalised(word)
	case r.opensSentence(i) && slices.ContainsFunc(r.edits, func(e Edit) bool { return e.Insert && e.Token == i }) && !KeepsCapital(t):
		return word
	case len(t.Text) == 1 && r.opensSentence(i):
		return english.Capitalised(word)
	case len(t.Text) == 1:
		return word
	}
	return english.MatchCase(t.Text, word)
}

// recased changes the first letter of a word that becomes, or stops being, the first.
func (r rewriter) recased(i int, capital bool) []patch {
	t := r.tokens[i]
	if _, changed := r.change(i); changed || !capital && KeepsCapital(t) {
		return nil
	}
	written := r.text[t.Start:t.End]
	first, size := utf8.DecodeRuneInString(written)
	letter := unicode.ToLower(first)
	if capital {
		letter = unicode.ToUpper(first)
	}
	if letter == first {
		return nil
	}
	return []patch{{t.Start, t.End, string(letter) + written[size:]}}
}

// KeepsCapital reports whether a word has a capital wherever it stands.
func KeepsCapital(t english.Token) bool {
	_, size := utf8.DecodeRuneInString(t.Text)
	return strings.HasPrefix(t.Tag, "NNP") || t.Text == "I" || t.Text[size:] != strings.ToLower(t.Text[size:]) || isNationality(t)
}

func isNationality(t english.Token) bool {
	return strings.HasSuffix(t.Lower, "ese") || strings.HasSuffix(t.Lower, "an") && t.Tag == "JJ" && !slices.Contains([]string{"human", "urban", "clean", "mean"}, t.Lower) ||
		slices.Contains([]string{"english", "british", "french", "spanish", "irish", "dutch", "greek", "swiss", "thai"}, t.Lower)
}
