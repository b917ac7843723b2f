// Package shell is the contract between the window and its panes. Unless a
// comment says otherwise, everything in it is used on the main goroutine.
package shell

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"eisaku/resources/wording"
)

// PaneID names a pane.
type PaneID string

// The panes, in the order of their tabs.
const (
	CheckPane   PaneID = "check"
	SlashPane   PaneID = "slash"
	NoPane      PaneID = "no"
	LookupPane  PaneID = "lookup"
	ClassPane   PaneID = "class"
	LibraryPane PaneID = "library"
)

// Pane is one tab of the window. It may also implement any of the interfaces
// below. Its constructor runs at every start and must be quick.
type Pane interface {
	Title() wording.Text
	// Content builds the pane's widgets from its state. It is called when the
	// tab is first shown, before any method that hands the pane work, and again
	// after a change of language, theme or text size. The user's work must
	// survive that: keep it in the pane, and reuse its editors.
	Content() fyne.CanvasObject
}

// Shower is told when its tab comes to the front, to focus its main field.
type Shower interface {
	Shown()
}

// Receiver takes text that another pane sends.
type Receiver interface {
	Receive(text string)
}

// Sender offers its text, or the selected part, to the "Send to" menu.
type Sender interface {
	TextToSend() string
}

// Opener opens files from the Open dialog, a drop or the command line. A path
// goes to the front pane if that takes it, else to the first pane that does.
type Opener interface {
	// Endings lists what it takes, in lower case with the dot, and Folder for folders.
	Endings() []string
	// Open gets one or more absolute paths. A pane that would lose work calls
	// Host.ConfirmDiscard first.
	Open(paths []string)
}

// Folder is the ending of a folder.
const Folder = "/"

// Saver holds work that can be saved. It calls Host.Edited whenever that work
// or its saved state changes.
type Saver interface {
	Unsaved() bool
	// Save writes the work, asking for a name if it has none or rename is set.
	// It calls saved only if the work is then on disk.
	Save(rename bool, saved func())
}

// Draft is a pane's unsaved work.
type Draft struct {
	Text string // in any form that the pane likes
	Path string // the file that it belongs to, if any
}

// Drafter is a Saver whose unsaved work is kept on disk and restored after a crash.
type Drafter interface {
	Saver
	Draft() Draft
	Restore(Draft)
}

// LibraryWatcher is told when a pack was added, removed or switched.
type LibraryWatcher interface {
	LibraryChanged()
}

// Commander has a menu of its own while it is in front.
type Commander interface {
	Commands() []Command
}

// Command is a menu item with an optional shortcut. One with no Run is a separator.
//
// The window keeps Ctrl (Cmd) with O, S, Q, W, the digits, the punctuation keys
// and the editing letters A, C, V, X, Y and Z for itself. A Mac keeps H and M.
type Command struct {
	Label   wording.Text
	Key     fyne.KeyName // pressed with Ctrl, or Cmd on a Mac
	Shift   bool
	Checked func() bool // for a switch; call Host.CommandsChanged when the answer changes
	Run     func()
}

// Shortcut returns the command's keys, or nil.
func (c Command) Shortcut() fyne.Shortcut {
	if c.Key == "" {
		return nil
	}
	modifier := fyne.KeyModifierShortcutDefault
	if c.Shift {
		modifier |= fyne.KeyModifierShift
	}
	return &desktop.CustomShortcut{KeyName: c.Key, Modifier: modifier}
}
