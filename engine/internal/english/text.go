// Package english analyses English text once into sentences and tokens that
// carry their offsets, tags, lemmas and dependencies.
package english

import (
	"slices"
	"strings"
)

// Kind is what a token looks like, before any tagging.
type Kind uint8

// The kinds of token.
const (
	Word     Kind = iota // letters, also with inner hyphens or dots; clitics such as n't and 's
	Number               // 12, 3.5, 1,000, 3/4, 10:30, 1st
	Punct                // punctuation
	Address              // a URL or an e-mail address
	Japanese             // a run of kana and kanji
	Symbol               // emoji and anything else
)

// Token is one word or mark. Offsets count bytes of the analysed text.
type Token struct {
	Start, End int
	Text       string // with full-width letters, curly quotes and ligatures made plain
	Lower      string // Text in lower case
	Kind       Kind

	// Set by tagging.
	Tag   string // Penn Treebank tag
	UPOS  string // Universal Dependencies part of speech
	Lemma string // lower case

	// Set by parsing.
	Head     int    // index in the sentence; -1 for the root
	Relation string // Universal Dependencies relation
}

// Is reports whether the token is one of the lower-case words.
func (t Token) Is(words ...string) bool { return slices.Contains(words, t.Lower) }

// Tagged reports whether the token has one of the Penn tags.
func (t Token) Tagged(tags ...string) bool { return slices.Contains(tags, t.Tag) }

// IsNoun reports whether the token is tagged as a noun or a name.
func (t Token) IsNoun() bool { return strings.HasPrefix(t.Tag, "NN") }

// IsVerb reports whether the token is tagged as a verb other than a modal.
func (t Token) IsVerb() bool { return strings.HasPrefix(t.Tag, "VB") }

// IsFinite reports whether the token is a modal, or a verb with a tense.
func (t Token) IsFinite() bool { return t.Tagged("VBP", "VBZ", "VBD", "MD") }

// Sentence is a non-empty run of tokens.
type Sentence struct {
	Tokens []Token
}
