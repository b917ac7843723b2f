package pack

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"time"
)

// keepOutdated lets two versions of the program share a folder without each
// deleting the other's packs at every start.
const keepOutdated = 24 * time.Hour

// packFolder matches the names that locate gives.
var packFolder = regexp.MustCompile(`-[0-9a-f]{16}-v\d+$`)

// sprout is a seed and the place of its pack.
type sprout struct {
	seed Seed
	dir  string
	size uint64
	pack *Pack
}

// Open opens the pack of each seed in dir. It first unpacks those that are
// missing, damaged or outdated, and only then calls progress, which may be nil.
// Several processes may do so at once.
func Open(ctx context.Context, dir string, seeds []Seed, progress func(done float64)) ([]*Pack, error) {
	sprouts, err := locate(dir, seeds)
	if err != nil {
		return nil, err
	}
	if missing := openWhole(sprouts); len(missing) > 0 {
		if progress == nil {
			progress = func(float64) {}
		}
		err = replant(ctx, dir, missing, progress)
	}
	var packs []*Pack
	for _, s := range sprouts {
		if s.pack != nil {
			packs = append(packs, s.pack)
		}
	}
	if err != nil {
		return nil, errors.Join(err, Close(packs))
	}
	discardOutdated(dir, sprouts)
	return packs, nil
}

// Close closes each pack.
func Close(packs []*Pack) error {
	var err error
	for _, p := range packs {
		err = errors.Join(err, p.Close())
	}
	return err
}

func locate(dir string, seeds []Seed) ([]*sprout, error) {
	var sprouts []*sprout
	for _, seed := range seeds {
		header, file, err := seed.open()
		if err != nil {
			return nil, fmt.Errorf("%s: %w", seed.File, err)
		}
		_ = file.Close()
		name := fmt.Sprintf("%s-%x-v%d", strings.TrimSuffix(seed.File, SeedEnding), header.Sum, packVersion)
		sprouts = append(sprouts, &sprout{seed: seed, dir: filepath.Join(dir, name), size: header.Size + 1})
	}
	return sprouts, nil
}

// openWhole opens the packs that are whole and returns the others.
func openWhole(sprouts []*sprout) (missing []*sprout) {
	for _, s := range sprouts {
		if s.open() != nil {
			missing = append(missing, s)
		}
	}
	return missing
}

func (s *sprout) open() error {
	if err := verify(s.dir); err != nil {
		return err
	}
	db, err := openDatabase(s.dir)
	if err == nil {
		s.pack = &Pack{Name: s.seed.Name, BuiltIn: s.seed.BuiltIn, db: db}
	}
	return err
}

func replant(ctx context.Context, dir string, missing []*sprout, progress func(float64)) error {
	progress(0)
	yard, err := EnterYard(ctx, dir, Alone)
	if err != nil {
		return err
	}
	defer yard.Leave()
	// Another process may have done the work while this one waited.
	missing = openWhole(missing)
	var total, before float64
	for _, s := range missing {
		total += float64(s.size)
	}
	for _, s := range missing {
		err := yard.Build(s.dir, func(work string) error {
			return unpack(ctx, s.seed, work, func(done float64) { progress((before + done*float64(s.size)) / total) })
		})
		if err == nil {
			err = s.open()
		}
		if err != nil {
			return fmt.Errorf("%s: %w", s.seed.File, err)
		}
		before += float64(s.size)
	}
	progress(1)
	return nil
}

// discardOutdated is housekeeping: what fails is tried again at the next start.
func discardOutdated(dir string, current []*sprout) {
	entries, _ := os.ReadDir(dir)
	for _, entry := range entries {
		path := filepath.Join(dir, entry.Name())
		if !packFolder.MatchString(path) || slices.ContainsFunc(current, func(s *sprout) bool { return s.dir == path }) {
			continue
		}
		if info, err := entry.Info(); err == nil && time.Since(info.ModTime()) > keepOutdated {
			_ = Discard(path)
		}
	}
	Sweep(dir)
}
