// Package fonts holds Noto Sans JP, a TrueType font with Latin and Japanese
// glyphs. fetch.sh supplies it; in a build without it every function returns nil.
package fonts

import (
	"embed"
	"sync"
)

//go:embed files
var files embed.FS

var regular, bold = once("regular.ttf"), once("bold.ttf")

// Regular returns the regular weight. The bytes are shared and must not be changed.
func Regular() []byte { return regular() }

// Bold returns the bold weight. The bytes are shared and must not be changed.
func Bold() []byte { return bold() }

// Licence returns the font's licence, which must ship with it.
func Licence() []byte { return read("licence.txt") }

func once(name string) func() []byte {
	return sync.OnceValue(func() []byte { return read(name) })
}

func read(name string) []byte {
	data, err := files.ReadFile("files/" + name)
	if err != nil {
		return nil
	}
	return data
}
