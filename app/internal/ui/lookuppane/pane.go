// Package lookuppane is the pane for mixed-phrase lookup.
package lookuppane

import "eisaku/app/internal/ui/shell"

// New returns the pane, or nil for no tab.
func New(_ *shell.Host) shell.Pane { return nil }
