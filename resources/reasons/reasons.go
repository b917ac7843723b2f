// Package reasons holds the wording that explains the learned checker's fixes.
package reasons

import (
	"embed"
	"io/fs"
)

//go:embed *.txt
var files embed.FS

// Files returns the wording files.
func Files() fs.FS { return files }
