package doi

import "eisaku/engine/internal/english"

// height is the paper's N: the number of levels in the thesaurus.
const height = 3

// A symbol stands for a term in a generalised chunk: a function word itself,
// or a content word's part of speech and narrowest class.
type symbol uint16

// unlisted is the symbol of a term that matches nothing.
const unlisted symbol = 0

// Thesaurus places words in classes.
type Thesaurus struct {
	Words   []string // as thesaurusKey spells them
	Symbols []uint16 // of each word
	// Classes numbers the broad, middle and narrow class of each symbol. No two
	// parts of speech share a class, and a function word has three of its own.
	Classes [][height]uint16
}

// thesaurusKey spells a token for the thesaurus. General is the key of a content word
// that the thesaurus lacks.
func thesaurusKey(token *english.Token) (own, general string) {
	switch token.UPOS {
	case "NOUN", "VERB", "ADJ", "ADV":
		if token.Tag != "WRB" {
			return token.UPOS + " " + token.Lemma, token.UPOS
		}
	case "PROPN", "NUM":
		return token.UPOS, token.UPOS
	}
	own, _ = spellings(token)
	return own, ""
}

type classes struct {
	symbols map[string]symbol
	of      [][height]uint16
}

func (t Thesaurus) unpack() *classes {
	c := &classes{symbols: make(map[string]symbol, len(t.Words)), of: t.Classes}
	for i, key := range t.Words {
		c.symbols[key] = symbol(t.Symbols[i])
	}
	return c
}

func (c *classes) symbol(token *english.Token) symbol {
	own, general := thesaurusKey(token)
	if s, known := c.symbols[own]; known {
		return s
	}
	return c.symbols[general]
}

// shared is N-K in the paper's formula 3: how many levels two terms have in common.
func (c *classes) shared(a, b symbol) int {
	x, y := &c.of[a], &c.of[b]
	switch {
	case x[0] != y[0] || a == unlisted:
		return 0
	case x[1] != y[1]:
		return 1
	case x[2] != y[2]:
		return 2
	}
	return height
}

// shape is the same for chunks that match term by term in their broad classes.
func (c *classes) shape(chunk []symbol) uint64 {
	var hash uint64
	for _, s := range chunk {
		hash = (hash + uint64(c.of[s][0]) + 1) * 0x9E3779B97F4A7C15
		hash ^= hash >> 31
	}
	return hash
}
