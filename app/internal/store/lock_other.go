//go:build !windows

package store

import (
	"errors"
	"os"
	"syscall"
)

// heldElsewhere locks file unless another holds it. A file system without
// locks counts as free, so that drafts are still kept there.
func heldElsewhere(file *os.File) bool {
	return errors.Is(syscall.Flock(int(file.Fd()), syscall.LOCK_EX|syscall.LOCK_NB), syscall.EWOULDBLOCK)
}
