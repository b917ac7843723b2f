//go:build !windows && !(darwin && cgo)

package native

import (
	"errors"
	"fmt"
	"os"
)

// HasDialogs reports whether Choose works on this system.
const HasDialogs = false

// Choose would show the system's file dialog.
func Choose(Request) (string, error) { return "", errors.ErrUnsupported }

// Alert writes a message to the terminal.
func Alert(title, message string) { fmt.Fprintf(os.Stderr, "%s: %s\n", title, message) }
