package intake

import (
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"eisaku/engine/document"
	"eisaku/engine/safefile"
	"eisaku/resources/wording"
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
	endings, unread := Endings(), map[string][]string{} // names by their ending
	// The walk notes its own errors and goes on.
	_ = fs.WalkDir(os.DirFS(folder), ".", func(name string, entry fs.DirEntry, err error) error {
		file := filepath.Join(folder, filepath.FromSlash(name))
		hidden := name != "." && isHidden(filepath.Base(file))
		switch {
		case err != nil:
			l.skipped = append(l.skipped, safefile.ReadError(file, err))
		case hidden && entry.IsDir():
			return fs.SkipDir
		case hidden || entry.IsDir():
		case slices.Contains(endings, ending(name)):
			if info, err := os.Stat(file); err == nil && info.Mode().IsRegular() {
				l.add(file, info.Size())
			}
		case mayHoldText(name):
			unread[ending(name)] = append(unread[ending(name)], entry.Name())
		}
		return nil
	})
	for _, kind := range slices.Sorted(maps.Keys(unread)) {
		l.skipped = append(l.skipped, unreadKind(unread[kind]))
	}
}

// mayHoldText is false for what nobody expects in a corpus: pictures, sound, and Windows' own files.
func mayHoldText(name string) bool {
	return !slices.Contains(strings.Fields(".png .jpg .jpeg .gif .bmp .tif .tiff .heic .webp .svg .eps .mp3 .m4a .wav .mp4 .mov .db .ini"), ending(name))
}

// unreadKind tells of all the files of one ending at once, since a folder may have thousands.
func unreadKind(names []string) error {
	files := wording.Text{JA: names[0] + " ", EN: names[0]}
	if len(names) > 1 {
		files = wording.Textf("%s など %d 件", "%s and others like it (%d in all)", names[0], len(names))
	}
	return &wording.Error{Text: wording.Text{
		JA: files.JA + "は、対応していない形式です。PDF、Word（.docx）、テキスト（.txt）のどれかにすると追加できます。",
		EN: files.EN + ": this kind of file is not read. Save it as PDF, Word (.docx) or text (.txt) to add it.",
	}}
}

// isHidden also takes in the lock files that Office leaves beside open documents.
func isHidden(name string) bool { return strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~$") }
