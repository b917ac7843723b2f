package corpus

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"time"

	"eisaku/engine/internal/pack"
	"eisaku/engine/safefile"
	"eisaku/resources/wording"
)

// A corpus is a folder in corporaFolder: recordFile, the seeds 1.seed, 2.seed…
// of its parts, and the packs unpacked from them.
const (
	corporaFolder = "corpora"
	folderPrefix  = "corpus-"
	recordFile    = "corpus.json"
)

func recordFormat() safefile.Format { return safefile.Format{Name: "eisaku-corpus", Version: 1} }

// Size is how much a corpus holds. The words and characters include the pairs'.
type Size struct {
	EnglishWords       int `json:"englishWords"`
	JapaneseCharacters int `json:"japaneseCharacters"`
	Pairs              int `json:"pairs"`
	MinedPhrases       int `json:"minedPhrases"`
}

// Corpus describes one of the user's corpora.
type Corpus struct {
	Name    string
	Added   time.Time
	Enabled bool
	Size
	Problem error // why it cannot be used, worded; nil if it can
}

type record struct {
	Name    string    `json:"name"`
	Added   time.Time `json:"added"`
	Enabled bool      `json:"enabled"`
	Size    Size      `json:"size"`
	Parts   int       `json:"parts"`
	Digest  string    `json:"digest"` // of the text, to notice a second import
	// Removed is set where the folder cannot be deleted yet: Windows keeps files that another copy has open.
	Removed bool `json:"removed,omitempty"`
}

// shelved is a corpus on disk.
type shelved struct {
	record
	dir     string
	problem error
}

func (s shelved) describe() Corpus {
	return Corpus{Name: s.Name, Added: s.Added, Enabled: s.Enabled && s.problem == nil, Size: s.Size, Problem: s.problem}
}

func (s shelved) save() error {
	return safefile.WriteJSON(filepath.Join(s.dir, recordFile), recordFormat(), s.record)
}

func seedFile(part int) string { return strconv.Itoa(part) + pack.SeedEnding }

func (s shelved) open(ctx context.Context, progress func(float64)) ([]*pack.Pack, error) {
	var seeds []pack.Seed
	for part := 1; part <= s.Parts; part++ {
		seeds = append(seeds, pack.Seed{Files: os.DirFS(s.dir), File: seedFile(part), Name: s.Name})
	}
	opened, err := pack.Open(ctx, s.dir, seeds, progress)
	return opened, s.explain(err)
}

func (s shelved) explain(err error) error {
	switch {
	case errors.Is(err, pack.ErrNewer) || errors.Is(err, safefile.ErrNewer):
		return wording.Errorf(err,
			"このコーパスは新しいバージョンの Eisaku で作られています。使うには Eisaku を更新してください。",
			"This corpus was made by a newer version of Eisaku. Update Eisaku to use it.")
	case errors.Is(err, pack.ErrDamaged) || errors.Is(err, safefile.ErrDamaged) || errors.Is(err, os.ErrNotExist):
		return wording.Errorf(err,
			"このコーパスのファイルが壊れています。削除して、もう一度追加してください。",
			"The files of this corpus are damaged. Remove it and add it again.")
	}
	return folderError(filepath.Dir(s.dir), err)
}

// mostParts keeps a damaged record from asking for endless seeds.
const mostParts = 100_000

// readShelf returns the corpora on disk, oldest first.
func (l *Library) readShelf() []shelved {
	if l.dir == "" {
		return nil
	}
	root := filepath.Join(l.dir, corporaFolder)
	pack.Sweep(root)
	entries, _ := os.ReadDir(root) // there is none before the first import
	var shelf []shelved
	for _, entry := range entries {
		if ours, _ := filepath.Match(folderPrefix+"*", entry.Name()); !ours || !entry.IsDir() {
			continue
		}
		s := shelved{dir: filepath.Join(root, entry.Name())}
		err := safefile.ReadJSON(filepath.Join(s.dir, recordFile), recordFormat(), &s.record)
		if err == nil && (s.Name == "" || s.Parts < 1 || s.Parts > mostParts) {
			err = safefile.ErrDamaged
		}
		if err != nil {
			s.record, s.problem = record{Name: entry.Name()}, s.explain(err)
		}
		if s.Removed {
			_ = pack.Discard(s.dir)
			continue
		}
		shelf = append(shelf, s)
	}
	return shelf
}

// refresh makes the open packs match the data folder, which another copy of
// the program may have changed.
func (l *Library) refresh(ctx context.Context, progress func(float64)) ([]shelved, error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.closed {
		return nil, context.Canceled
	}
	shelf, earlier := l.readShelf(), l.own
	l.own = map[string][]*pack.Pack{}
	members := slices.Clone(l.builtIn)
	for i, s := range shelf {
		if !s.Enabled {
			continue
		}
		opened := earlier[s.dir]
		if opened == nil {
			opened, shelf[i].problem = s.open(ctx, progress)
		}
		delete(earlier, s.dir)
		l.own[s.dir], members = opened, append(members, opened...)
	}
	if l.dir != "" && !slices.Equal(members, l.set.Packs()) {
		l.set.Replace(members)
	}
	for _, unused := range earlier {
		_ = pack.Close(unused) // they were only read
	}
	return shelf, ctx.Err()
}

// List returns the user's corpora, oldest first, and takes in whatever another
// copy of the program has changed.
func (l *Library) List(ctx context.Context) ([]Corpus, error) {
	shelf, err := l.refresh(ctx, nil)
	corpora := make([]Corpus, len(shelf))
	for i, s := range shelf {
		corpora[i] = s.describe()
	}
	return corpora, err
}

func (l *Library) find(name string) (shelved, error) {
	for _, s := range l.readShelf() {
		if s.Name == cleanName(name) {
			return s, nil
		}
	}
	return shelved{}, wording.Errorf(nil, "「%s」というコーパスはありません。", "There is no corpus called %q.", name)
}

// SetEnabled switches a corpus on or off.
func (l *Library) SetEnabled(ctx context.Context, name string, enabled bool) error {
	s, err := l.find(name)
	if err != nil || s.problem != nil {
		return errors.Join(err, s.problem)
	}
	s.Enabled = enabled
	if err := s.save(); err != nil {
		return err
	}
	shelf, err := l.refresh(ctx, nil)
	if i := slices.IndexFunc(shelf, func(other shelved) bool { return other.dir == s.dir }); i >= 0 && err == nil {
		return shelf[i].problem
	}
	return err
}

// Remove deletes a corpus. The files that it was made from are not touched.
func (l *Library) Remove(ctx context.Context, name string) error {
	s, err := l.find(name)
	if err != nil {
		return err
	}
	// Deleting comes first, as it needs no room on a full disk.
	if err = pack.Discard(s.dir); err != nil && s.problem == nil {
		s.Removed = true
		err = s.save()
	}
	if err != nil {
		return folderError(l.dir, err)
	}
	if _, err := l.refresh(ctx, nil); err != nil {
		return err
	}
	l.readShelf() // deletes what this copy had open itself
	return nil
}
