package safefile

import (
	"errors"
	"os"
	"time"

	"golang.org/x/sys/windows"
)

// replace tries for a moment, because virus scanners and OneDrive hold new files briefly.
func replace(draft, target string) error {
	for pause := 5 * time.Millisecond; ; pause *= 2 {
		err := os.Rename(draft, target)
		if !isInUse(err) && !errors.Is(err, windows.ERROR_ACCESS_DENIED) {
			return err
		}
		if pause > time.Second/2 {
			// The draft could be made beside it, so "access denied" means an open file.
			return errors.Join(err, windows.ERROR_SHARING_VIOLATION)
		}
		time.Sleep(pause)
	}
}

func isFull(err error) bool {
	return errors.Is(err, windows.ERROR_DISK_FULL) || errors.Is(err, windows.ERROR_HANDLE_DISK_FULL) ||
		errors.Is(err, windows.ERROR_DISK_QUOTA_EXCEEDED)
}

func isInUse(err error) bool {
	return errors.Is(err, windows.ERROR_SHARING_VIOLATION) || errors.Is(err, windows.ERROR_LOCK_VIOLATION) ||
		errors.Is(err, windows.ERROR_USER_MAPPED_FILE)
}

func isWriteProtected(err error) bool { return errors.Is(err, windows.ERROR_WRITE_PROTECT) }

func isBadName(err error) bool {
	return errors.Is(err, windows.ERROR_INVALID_NAME) || errors.Is(err, windows.ERROR_FILENAME_EXCED_RANGE)
}
