// Package vocabulary holds the levels and Japanese meanings of English words,
// which engine/train/vocabulary computes.
package vocabulary

import (
	_ "embed"
	"io"
	"strings"
)

//go:embed words.zst
var words string

// Words opens the table.
func Words() io.Reader { return strings.NewReader(words) }
