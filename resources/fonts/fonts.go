// Package fonts holds Noto Sans JP, a TrueType font with Latin and Japanese
// glyphs. fetch.sh supplies it; in a build without it every function returns
// nil. Each call makes a copy, so that 11 MB need not stay in memory.
package fonts

import "embed"

//go:embed files
var files embed.FS

// Regular returns the regular weight.
func Regular() []byte { return read("regular.ttf") }

// Bold returns the bold weight.
func Bold() []byte { return read("bold.ttf") }

// Licence returns the font's licence, which must ship with it.
func Licence() []byte { return read("licence.txt") }

func read(name string) []byte {
	data, err := files.ReadFile("files/" + name)
	if err != nil {
		return nil
	}
	return data
}
