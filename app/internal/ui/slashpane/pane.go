// Package slashpane is the pane for slash reading.
package slashpane

import "eisaku/app/internal/ui/shell"

// New returns the pane, or nil for no tab.
func New(_ *shell.Host) shell.Pane { return nil }
