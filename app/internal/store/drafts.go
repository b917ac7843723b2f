package store

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"eisaku/engine/safefile"
)

func draftFormat() safefile.Format { return safefile.Format{Name: "eisaku-draft", Version: 1} }

// Draft is one pane's unsaved work.
type Draft struct {
	Text string `json:"text"`
	Path string `json:"path,omitempty"`
}

// Drafts is a numbered folder of drafts that one running copy has to itself.
// The system frees its lock when the process ends, however it ends.
type Drafts struct {
	Left     map[string]Draft // by pane: what an earlier run did not save
	Problems error            // drafts that could not be read; they stay on disk

	dir  string
	lock *os.File
}

// ClaimDrafts takes a folder that no running copy holds, preferring one with
// drafts left in it.
func ClaimDrafts(dataDir string) (*Drafts, error) {
	var (
		chosen   *Drafts
		problems error
	)
	for n := 1; chosen == nil || len(chosen.Left) == 0; n++ {
		dir := filepath.Join(dataDir, "drafts", strconv.Itoa(n))
		if _, err := os.Stat(dir); err != nil && chosen != nil {
			break
		}
		next, err := claim(dir)
		if errors.Is(err, errHeld) {
			continue
		}
		if err != nil {
			chosen.Release()
			return nil, safefile.WriteError(dataDir, err)
		}
		usable := next.readLeft()
		problems = errors.Join(problems, next.Problems)
		if usable && (chosen == nil || len(next.Left) > 0) {
			chosen, next = next, chosen
		}
		next.Release()
	}
	chosen.Problems = problems
	return chosen, nil
}

var errHeld = errors.New("held by another copy")

func claim(dir string) (*Drafts, error) {
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return nil, err
	}
	file, err := os.OpenFile(filepath.Join(dir, "lock"), os.O_CREATE|os.O_RDWR, 0o600)
	if err != nil {
		return nil, err
	}
	if heldElsewhere(file) {
		return nil, errors.Join(errHeld, file.Close())
	}
	return &Drafts{Left: map[string]Draft{}, dir: dir, lock: file}, nil
}

// readLeft reports false if using the folder would destroy a draft that it cannot read.
func (d *Drafts) readLeft() bool {
	entries, _ := os.ReadDir(d.dir) // the lock was just opened in it
	for _, entry := range entries {
		pane, isDraft := strings.CutSuffix(entry.Name(), ".json")
		if !isDraft {
			continue
		}
		draft, err := read[Draft](d.path(pane), draftFormat())
		d.Problems = errors.Join(d.Problems, err)
		if err == nil {
			d.Left[pane] = draft
		} else if !errors.Is(err, safefile.ErrDamaged) {
			return false
		}
	}
	return true
}

func (d *Drafts) path(pane string) string { return filepath.Join(d.dir, pane+".json") }

// Keep writes a pane's draft.
func (d *Drafts) Keep(pane string, draft Draft) error {
	return write(d.path(pane), draftFormat(), draft)
}

// Drop removes a pane's draft, if it has one.
func (d *Drafts) Drop(pane string) error {
	if err := os.Remove(d.path(pane)); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return safefile.WriteError(d.path(pane), err)
	}
	return nil
}

// Release frees the folder for another copy. It may be called on nil.
func (d *Drafts) Release() {
	if d != nil {
		_ = d.lock.Close() // the file is empty
	}
}
