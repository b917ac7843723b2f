//go:build windows || (darwin && cgo)

package native

import (
	"errors"
	"runtime"
	"strings"

	"github.com/sqweek/dialog"
)

// HasDialogs reports whether Choose works on this system.
const HasDialogs = true

// Choose shows the system's file dialog and waits. It returns "" if the user
// cancels. Call it off the main goroutine, so that the window keeps drawing.
func Choose(request Request) (string, error) {
	runtime.LockOSThread() // a Windows dialog and its error code belong to one thread
	defer runtime.UnlockOSThread()
	defer prepareThread()()
	path, err := show(request)
	if errors.Is(err, dialog.ErrCancelled) {
		return "", nil
	}
	return path, err
}

func show(request Request) (string, error) {
	if request.Purpose == OpenFolder {
		return dialog.Directory().Title(request.Title).SetStartDir(request.Folder).Browse()
	}
	file := dialog.File().Title(request.Title).SetStartDir(request.Folder).SetStartFile(request.Name)
	if len(request.Endings) > 0 {
		bare := make([]string, len(request.Endings))
		for i, ending := range request.Endings {
			bare[i] = strings.TrimPrefix(ending, ".")
		}
		file.Filter(strings.Join(request.Endings, " "), bare...)
	}
	if request.Purpose == SaveFile {
		return file.Save()
	}
	return file.Filter(request.AllFiles, "*").Load()
}

// Alert shows a message without OpenGL and waits until it is dismissed.
func Alert(title, message string) { dialog.Message("%s", message).Title(title).Error() }
