package finding

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"eisaku/engine/internal/english"
)

// Written is a tagged sentence in its text. It puts words in and takes them
// out, minding spaces and the opening capital.
type Written struct {
	Text   string
	Tokens []english.Token
}

// Attaches reports whether word is written with no space before it.
func Attaches(word string) bool { return word == "," || word == "n't" || strings.HasPrefix(word, "'") }

// HasOpeningCapital reports whether token i has a capital that must stay at the front of its sentence or quotation.
func (w Written) HasOpeningCapital(i int) bool {
	return i < len(w.Tokens) && w.Tokens[i].Text != w.Tokens[i].Lower && english.Opens(w.Tokens, i)
}

// Insert puts words before token at, or after the last. A second patch, if any, takes the capital from that token.
func (w Written) Insert(at int, words string) []Patch {
	switch {
	case at > 0 && Attaches(words):
		return []Patch{w.after(at-1, words)}
	case w.HasOpeningCapital(at) && w.Tokens[at].KeepsCapital():
		return []Patch{w.before(at, english.Capitalised(words)+" ")}
	case w.HasOpeningCapital(at):
		return append([]Patch{w.before(at, english.Capitalised(words)+" ")}, w.recased(at, unicode.ToLower)...)
	case at == len(w.Tokens) || english.Touches(w.Tokens, at) && w.Tokens[at-1].Kind != english.Punct:
		return []Patch{w.after(at-1, " "+words)}
	}
	return []Patch{w.before(at, words+" ")}
}

// Remove takes out tokens from to to. A second patch, if any, gives their capital to the next token.
func (w Written) Remove(from, to int) []Patch {
	p := Patch{Start: w.Tokens[from].Start, End: w.Tokens[to-1].End}
	followed := to < len(w.Tokens)
	spaceAfter := followed && !english.Touches(w.Tokens, to)
	switch {
	case w.HasOpeningCapital(from) && followed:
		p.End = w.Tokens[to].Start
		return append([]Patch{p}, w.recased(to, unicode.ToUpper)...)
	case english.Touches(w.Tokens, from) && (w.Tokens[from-1].Kind != english.Punct || w.Tokens[from].Kind == english.Punct):
		if followed && !spaceAfter && w.Tokens[to].Kind != english.Punct {
			p.Text = " "
		}
	case spaceAfter:
		p.End = w.Tokens[to].Start
	case from > 0 && w.Tokens[to-1].Kind != english.Punct:
		p.Start = w.Tokens[from-1].End
	}
	return []Patch{p}
}

func (w Written) before(i int, text string) Patch {
	return Patch{w.Tokens[i].Start, w.Tokens[i].Start, text}
}

func (w Written) after(i int, text string) Patch {
	return Patch{w.Tokens[i].End, w.Tokens[i].End, text}
}

func (w Written) recased(i int, toCase func(rune) rune) []Patch {
	t := w.Tokens[i]
	first, size := utf8.DecodeRuneInString(w.Text[t.Start:])
	if toCase(first) == first {
		return nil
	}
	return []Patch{{t.Start, t.End, string(toCase(first)) + w.Text[t.Start+size:t.End]}}
}
