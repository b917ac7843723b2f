// Package notices holds the credits and licence terms that the data behind the
// shipped models asks for.
package notices

import _ "embed" // for the two texts

//go:embed credits.md
var credits string

//go:embed terms.md
var terms string

// Credits returns the credits, then the terms that must accompany every copy, as Markdown.
func Credits() string { return credits + "\n" + terms }
