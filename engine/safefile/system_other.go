//go:build !windows

package safefile

import (
	"errors"
	"os"
	"path/filepath"
	"syscall"
)

func replace(draft, target string) error {
	if err := os.Rename(draft, target); err != nil {
		return err
	}
	// Make the rename survive a power cut, where the file system lets us.
	if folder, err := os.Open(filepath.Dir(target)); err == nil {
		defer folder.Close()
		_ = folder.Sync()
	}
	return nil
}

func isFull(err error) bool {
	return errors.Is(err, syscall.ENOSPC) || errors.Is(err, syscall.EDQUOT) || errors.Is(err, syscall.EFBIG)
}

func isInUse(err error) bool {
	return errors.Is(err, syscall.EBUSY) || errors.Is(err, syscall.ETXTBSY)
}

func isWriteProtected(err error) bool { return errors.Is(err, syscall.EROFS) }

func isBadName(err error) bool { return errors.Is(err, syscall.ENAMETOOLONG) }
