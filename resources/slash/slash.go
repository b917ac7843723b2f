// Package slash holds the models for slash reading, which engine/train/slash builds.
package slash

import (
	_ "embed"
	"io"
	"strings"
)

var (
	//go:embed gaps.zst
	gaps string
	//go:embed chunks.zst
	chunks string
	//go:embed reasons.json
	reasons string
)

// Gaps opens the weights of the default method.
func Gaps() io.Reader { return strings.NewReader(gaps) }

// Chunks opens the trigram model, word classes and generalised chunks of the paper's method.
func Chunks() io.Reader { return strings.NewReader(chunks) }

// Reasons opens the explanation of each kind of slash, as JSON.
func Reasons() io.Reader { return strings.NewReader(reasons) }
