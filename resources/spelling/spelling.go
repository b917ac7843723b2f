// Package spelling embeds the word list that engine/train/spelling builds.
package spelling

import _ "embed" // for the word list

//go:embed words.zst
var words []byte

// Words returns the packed word list. Callers must not change the bytes.
func Words() []byte { return words }
