// Package classpane is the pane for marking a class.
package classpane

import "eisaku/app/internal/ui/shell"

// New returns the pane, or nil for no tab.
func New(_ *shell.Host) shell.Pane { return nil }
