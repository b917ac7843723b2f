// Package english embeds the models of English analysis, which
// engine/train/english builds. Callers must not change the bytes.
package english

import _ "embed" // for the models

var (
	//go:embed lexicon.bin
	lexicon []byte
	//go:embed tagger.bin
	tagger []byte
	//go:embed parser.bin
	parser []byte
	//go:embed labeller.bin
	labeller []byte
)

// Lexicon returns each word's possible forms and word class.
func Lexicon() []byte { return lexicon }

// Tagger returns the weights that choose parts of speech.
func Tagger() []byte { return tagger }

// Parser returns the weights that choose each word's head.
func Parser() []byte { return parser }

// Labeller returns the weights that name dependencies.
func Labeller() []byte { return labeller }
