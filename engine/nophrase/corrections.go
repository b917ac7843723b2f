package nophrase

import (
	"cmp"
	"errors"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"sync"

	"eisaku/engine/safefile"
	"eisaku/resources/wording"
)

const correctionsName = "no-corrections.json"

func correctionsFormat() safefile.Format {
	return safefile.Format{Name: "eisaku-no-corrections", Version: 1}
}

type words struct {
	Adjective string `json:"adjective"`
	A         string `json:"a"`
	B         string `json:"b"`
}

// verdicts holds indexes of readings. It is never changed once it is shared.
type verdicts map[words]int

type correction struct {
	words
	Head string `json:"head"` // A, B, or in a chain C and so on
}

type correctionsFile struct {
	Corrections []correction `json:"corrections"`
}

// corrections follows the file, which another analyzer or process may write.
type corrections struct {
	dir string // empty if there is no data folder

	mu    sync.Mutex
	seen  fs.FileInfo // of the file that known and err came from
	known verdicts
	err   error
}

func newCorrections(dir string) *corrections { return &corrections{dir: dir} }

func (c *corrections) path() string { return filepath.Join(c.dir, correctionsName) }

func (c *corrections) read() (verdicts, error) {
	if c.dir == "" {
		return nil, nil
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	now, err := os.Stat(c.path())
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	if err != nil {
		return nil, safefile.ReadError(c.path(), err)
	}
	if c.seen == nil || !os.SameFile(now, c.seen) || now.Size() != c.seen.Size() || !now.ModTime().Equal(c.seen.ModTime()) {
		c.seen = now
		c.known, c.err = load(c.path())
	}
	return c.known, c.err
}

func load(path string) (verdicts, error) {
	var file correctionsFile
	if err := safefile.ReadJSON(path, correctionsFormat(), &file); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	known := verdicts{}
	for _, entry := range file.Corrections {
		if len(entry.Head) == 1 && 'A' <= entry.Head[0] && entry.Head[0] <= 'Z' {
			known[entry.words] = int(entry.Head[0] - 'A')
		}
	}
	return known, nil
}

// update leaves a file that it cannot read as it is.
func (c *corrections) update(change func(verdicts)) error {
	if c.dir == "" {
		return wording.Errorf(nil, "訂正を保存するデータフォルダーがありません。", "There is no data folder to keep the correction in.")
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	known, err := load(c.path())
	if err != nil {
		return err
	}
	change(known)
	file := correctionsFile{Corrections: []correction{}}
	for _, w := range slices.SortedFunc(maps.Keys(known), func(x, y words) int {
		return cmp.Or(cmp.Compare(x.Adjective, y.Adjective), cmp.Compare(x.A, y.A), cmp.Compare(x.B, y.B))
	}) {
		file.Corrections = append(file.Corrections, correction{w, string(rune('A' + known[w]))})
	}
	c.seen = nil
	return safefile.WriteJSON(c.path(), correctionsFormat(), file)
}
