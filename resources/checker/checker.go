// Package checker embeds the neural tagger of the default English checker.
package checker

import _ "embed" // for the model

// Model is the vocabulary and weights, as engine/train/checker writes them.
//
//go:embed checker.bin
var Model []byte
