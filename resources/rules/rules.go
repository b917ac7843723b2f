// Package rules holds the checker's rules, one file a grammar topic.
package rules

import (
	"embed"
	"io/fs"
)

//go:embed *.txt
var files embed.FS

// Files returns the rule files.
func Files() fs.FS { return files }
