package intake

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"eisaku/engine/document"
	"eisaku/engine/safefile"
)

// Endings lists the endings of the files that are taken from a folder.
func Endings() []string {
	endings := slices.Concat(document.Endings(), document.TableEndings(), []string{".tmx", ".bz2", ".gz"})
	slices.Sort(endings)
	return slices.Compact(endings)
}

func ending(name string) string { return strings.ToLower(filepath.Ext(name)) }

// listing is the files to read.
type listing struct {
	files   []string
	bytes   int64
	skipped []error
}

func list(paths []string) (listing, error) {
	var l listing
	for _, path := range paths {
		if path == StandardInput {
			l.add(path, 0)
			continue
		}
		switch info, err := os.Stat(path); {
		case err != nil:
			return listing{}, safefile.ReadError(path, err)
		case info.IsDir():
			l.addFolder(path)
		default:
			l.add(path, info.Size())
		}
	}
	return l, nil
}

func (l *listing) add(file string, size int64) {
	l.files, l.bytes = append(l.files, file), l.bytes+size
}

func (l *listing) addFolder(folder string) {
	endings := Endings()
	// The walk notes its own errors and goes on.
	_ = fs.WalkDir(os.DirFS(folder), ".", func(name string, entry fs.DirEntry, err error) error {
		file := filepath.Join(folder, filepath.FromSlash(name))
		hidden := name != "." && isHidden(filepath.Base(file))
		switch {
		case err != nil:
			l.skipped = append(l.skipped, safefile.ReadError(file, err))
		case hidden && entry.IsDir():
			return fs.SkipDir
		case !hidden && slices.Contains(endings, ending(name)):
			if info, err := os.Stat(file); err == nil && info.Mode().IsRegular() {
				l.add(file, info.Size())
			}
		}
		return nil
	})
}

// isHidden also takes in the lock files that Office leaves beside open documents.
func isHidden(name string) bool { return strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~$") }
