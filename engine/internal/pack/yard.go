package pack

import (
	"context"
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"
)

const (
	lockFile    = "lock"
	scrapPrefix = "unfinished-"
)

// Yard is a folder in which folders are built under a temporary name and then
// renamed into place. Builders hold a lock, which the system releases when a
// process dies; so whatever is unfinished while nobody holds it can be deleted.
type Yard struct {
	dir  string
	lock *os.File
}

// Company says whether others may build in a yard at the same time.
type Company bool

// The kinds of company.
const (
	Alone      Company = false
	WithOthers Company = true
)

// EnterYard makes dir if need be, and waits for its lock.
func EnterYard(ctx context.Context, dir string, company Company) (*Yard, error) {
	if err := os.MkdirAll(dir, 0o755); err != nil {
		return nil, err
	}
	Sweep(dir)
	lock, err := os.OpenFile(filepath.Join(dir, lockFile), os.O_RDWR|os.O_CREATE, 0o644)
	if err != nil {
		return nil, err
	}
	// A file system without locks reports some other error, and work goes on unguarded.
	for errors.Is(tryLock(lock, company), errLocked) {
		select {
		case <-ctx.Done():
			return nil, errors.Join(ctx.Err(), lock.Close())
		case <-time.After(50 * time.Millisecond):
		}
	}
	return &Yard{dir: dir, lock: lock}, nil
}

// Leave releases the lock.
func (y *Yard) Leave() { _ = y.lock.Close() }

// Build has fill write a new folder, which then replaces the one at path.
func (y *Yard) Build(path string, fill func(work string) error) error {
	work := scrapName(y.dir)
	if err := os.Mkdir(work, 0o755); err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(work) }()
	if err := fill(work); err != nil {
		return err
	}
	if err := Discard(path); err != nil {
		return err
	}
	return renamePatiently(work, path)
}

// Discard deletes a folder, if there is one, so that it is either whole or gone.
func Discard(path string) error {
	scrap := scrapName(filepath.Dir(path))
	if err := os.Rename(path, scrap); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	_ = os.RemoveAll(scrap) // Sweep takes what is left
	return nil
}

// Sweep deletes what dead processes left unfinished in dir, unless someone is building there.
func Sweep(dir string) {
	entries, _ := os.ReadDir(dir)
	var scraps []string
	for _, entry := range entries {
		if strings.HasPrefix(entry.Name(), scrapPrefix) {
			scraps = append(scraps, filepath.Join(dir, entry.Name()))
		}
	}
	if len(scraps) == 0 {
		return
	}
	lock, err := os.OpenFile(filepath.Join(dir, lockFile), os.O_RDWR|os.O_CREATE, 0o644)
	if err != nil {
		return
	}
	defer lock.Close()
	if tryLock(lock, Alone) == nil {
		for _, scrap := range scraps {
			_ = os.RemoveAll(scrap)
		}
	}
}

func scrapName(dir string) string {
	return filepath.Join(dir, scrapPrefix+rand.Text()[:10])
}

// renamePatiently outwaits a virus scanner that has the new files open.
func renamePatiently(from, to string) error {
	err := os.Rename(from, to)
	for tries := 0; errors.Is(err, fs.ErrPermission) && tries < 20; tries++ {
		time.Sleep(100 * time.Millisecond)
		err = os.Rename(from, to)
	}
	return err
}
