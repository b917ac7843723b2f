// Package packs embeds the seeds of the built-in packs. Every NAME.seed in
// this folder becomes one.
package packs

import (
	"embed"
	"io/fs"
)

//go:embed *.seed
var seeds embed.FS

// Seeds returns the seed files.
func Seeds() fs.FS { return seeds }
