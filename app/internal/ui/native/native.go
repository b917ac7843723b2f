// Package native reaches the parts of Windows and macOS that Fyne does not.
// Each has a twin that does nothing, or the nearest thing, elsewhere.
package native

import "fyne.io/fyne/v2"

// CommandPlus is InterceptKeys' name for Ctrl, or Cmd, with a key that bears a plus sign.
const CommandPlus fyne.KeyName = "Command+Plus"

// Purpose is what a file dialog asks for.
type Purpose int

// The file dialogs.
const (
	OpenFile Purpose = iota
	SaveFile
	OpenFolder
)

// Request describes a file dialog.
type Request struct {
	Purpose  Purpose
	Title    string
	Folder   string   // to start in; may be empty
	Name     string   // to suggest for saving
	Endings  []string // with their dots
	AllFiles string   // the label of the filter that hides nothing
}
