// Package safefile saves files so that a crash or a full disk leaves the
// earlier contents whole, and words what went wrong for the user.
package safefile

import (
	"bufio"
	"crypto/rand"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"
)

const (
	draftPrefix = ".eisaku-"
	draftSuffix = ".tmp"
	// No save takes this long, so an older draft was left by a killed process.
	abandonedAfter = time.Hour
)

// Write replaces the file at path with data. The folder must exist.
func Write(path string, data []byte) error {
	return WriteFrom(path, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}

// WriteFrom replaces the file at path with what fill writes. The writer is
// buffered, and a failed write is reported even if fill ignores it. If fill
// fails or panics, the file stays as it was.
func WriteFrom(path string, fill func(io.Writer) error) error {
	target := path
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		target = resolved
	}
	earlier, err := os.Stat(target)
	switch {
	case err != nil:
		earlier = nil
	case earlier.IsDir():
		return WriteError(path, errFolder)
	case !earlier.Mode().IsRegular():
		return writeDevice(path, fill)
	case earlier.Mode().Perm()&0o200 == 0:
		return WriteError(path, fs.ErrPermission)
	}
	folder := filepath.Dir(target)
	removeAbandoned(folder)
	draft, err := os.OpenFile(filepath.Join(folder, draftPrefix+rand.Text()+draftSuffix), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return WriteError(path, err)
	}
	defer func() {
		// Both do nothing after a successful save.
		_ = draft.Close()
		_ = os.Remove(draft.Name())
	}()
	if earlier != nil {
		_ = draft.Chmod(earlier.Mode().Perm()) // USB sticks and shares may have no modes
	}
	if err := fillFile(draft, path, fill); err != nil {
		return err
	}
	if err := errors.Join(syncFile(draft), draft.Close()); err != nil {
		return WriteError(path, err)
	}
	if err := replace(draft.Name(), target); err != nil {
		return WriteError(path, err)
	}
	return nil
}

// writeDevice writes straight to a pipe or device, which a rename would destroy.
func writeDevice(path string, fill func(io.Writer) error) error {
	device, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return WriteError(path, err)
	}
	defer device.Close()
	return fillFile(device, path, fill)
}

func fillFile(file *os.File, path string, fill func(io.Writer) error) error {
	buffered := bufio.NewWriterSize(file, 64<<10)
	fillErr := fill(buffered)
	// The buffer remembers a failed write, which says more than fill's report of it.
	if err := buffered.Flush(); err != nil {
		return WriteError(path, err)
	}
	return fillErr
}

// syncFile tolerates the network folders that cannot sync.
func syncFile(file *os.File) error {
	if err := file.Sync(); !errors.Is(err, errors.ErrUnsupported) {
		return err
	}
	return nil
}

func removeAbandoned(folder string) {
	entries, _ := os.ReadDir(folder)
	for _, entry := range entries {
		if !strings.HasPrefix(entry.Name(), draftPrefix) || !strings.HasSuffix(entry.Name(), draftSuffix) {
			continue
		}
		if info, err := entry.Info(); err == nil && time.Since(info.ModTime()) > abandonedAfter {
			_ = os.Remove(filepath.Join(folder, entry.Name()))
		}
	}
}
