// Package librarypane is the pane for the user's corpora.
package librarypane

import "eisaku/app/internal/ui/shell"

// New returns the pane, or nil for no tab.
func New(_ *shell.Host) shell.Pane { return nil }
