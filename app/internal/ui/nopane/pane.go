// Package nopane is the pane for の-phrases.
package nopane

import "eisaku/app/internal/ui/shell"

// New returns the pane, or nil for no tab.
func New(_ *shell.Host) shell.Pane { return nil }
