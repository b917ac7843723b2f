// Package spelling embeds the word list that engine/train/spelling builds, and the wording of its fixes.
package spelling

import (
	"embed"
	"io/fs"
)

//go:embed words.zst
var words []byte

//go:embed lessons.txt
var lessons embed.FS

// Lessons returns the file of explanations.
func Lessons() fs.FS { return lessons }

// Words returns the packed word list. Callers must not change the bytes.
func Words() []byte { return words }
