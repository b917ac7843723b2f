// Package corpus is the library of packs: the built-in model data and the
// corpora that the user has added.
package corpus

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"sync"

	"eisaku/engine/internal/pack"
	"eisaku/engine/safefile"
	"eisaku/resources/packs"
	"eisaku/resources/wording"
)

// Library is the open packs of one data folder. It is safe for concurrent use.
type Library struct {
	dir string
	set *pack.Set

	mu      sync.Mutex
	builtIn []*pack.Pack
	own     map[string][]*pack.Pack // by the folder of each corpus that is switched on
	closed  bool
}

// Open opens the packs in the data folder, first unpacking any built-in pack
// that is missing, damaged or outdated. While it unpacks it calls progress,
// which may be nil, with a fraction from 0 to 1. A corpus of the user's that
// cannot be opened is left out, and List tells why.
func Open(ctx context.Context, dir string, progress func(done float64)) (*Library, error) {
	return open(ctx, dir, bundledSeeds(), progress)
}

func open(ctx context.Context, dir string, bundled []pack.Seed, progress func(float64)) (*Library, error) {
	packsDir, embedded := filepath.Join(dir, "packs"), pack.BuiltInSeeds(packs.Seeds())
	builtIn, err := pack.Open(ctx, packsDir, slices.Concat(embedded, bundled), progress)
	if errors.Is(err, pack.ErrDamaged) || errors.Is(err, pack.ErrNewer) {
		// Everything works without the bundled examples.
		builtIn, err = pack.Open(ctx, packsDir, embedded, progress)
	}
	if err != nil {
		return nil, folderError(dir, err)
	}
	l := &Library{dir: dir, set: pack.NewSet(builtIn...), builtIn: builtIn}
	if _, err := l.refresh(ctx, progress); err != nil {
		return nil, errors.Join(err, l.Close())
	}
	return l, nil
}

// bundledSeeds finds the seeds that a package puts beside the program.
func bundledSeeds() []pack.Seed {
	program, err := os.Executable()
	if err == nil {
		program, err = filepath.EvalSymlinks(program)
	}
	if err != nil {
		return nil
	}
	return seedsBeside(program)
}

func seedsBeside(program string) []pack.Seed {
	for _, folder := range []string{"packs", "../Resources/packs"} {
		if seeds := pack.BuiltInSeeds(os.DirFS(filepath.Join(filepath.Dir(program), folder))); len(seeds) > 0 {
			return seeds
		}
	}
	return nil
}

// folderError words a failure to write in the data folder.
func folderError(dir string, err error) error {
	if _, worded := errors.AsType[*wording.Error](err); err == nil || worded || errors.Is(err, context.Canceled) {
		return err
	}
	cause := safefile.WriteError(dir, err)
	return &wording.Error{Cause: err, Text: wording.Text{
		JA: wording.Japanese.Explain(cause) + "データフォルダーの場所は、環境変数 EISAKU_HOME で変えられます。",
		EN: wording.English.Explain(cause) + " The environment variable EISAKU_HOME can name another data folder.",
	}}
}

// Over returns a library of the given packs that has no data folder, for
// trainers and tests.
func Over(set *pack.Set) *Library {
	return &Library{set: set, builtIn: set.Packs()}
}

// Dir returns the data folder, or "" if the library has none.
func (l *Library) Dir() string { return l.dir }

// Packs returns the packs that are switched on.
func (l *Library) Packs() *pack.Set { return l.set }

// Close releases the packs.
func (l *Library) Close() error {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.closed = true
	return pack.Close(l.set.Packs())
}
