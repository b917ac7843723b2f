package store

import (
	"errors"
	"os"

	"golang.org/x/sys/windows"
)

// heldElsewhere locks file unless another holds it. A file system without
// locks counts as free, so that drafts are still kept there.
func heldElsewhere(file *os.File) bool {
	const flags = windows.LOCKFILE_EXCLUSIVE_LOCK | windows.LOCKFILE_FAIL_IMMEDIATELY
	err := windows.LockFileEx(windows.Handle(file.Fd()), flags, 0, 1, 0, &windows.Overlapped{})
	return errors.Is(err, windows.ERROR_LOCK_VIOLATION)
}
