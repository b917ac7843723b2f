// Package countability holds the table of countable and uncountable nouns.
package countability

import _ "embed" // for the model

//go:embed nouns.bin
var nouns string

// Nouns returns the model file.
func Nouns() string { return nouns }
