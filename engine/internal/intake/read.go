// Package intake streams the texts and sentence pairs out of the files that a
// user adds as a corpus.
package intake

import (
	"archive/tar"
	"bufio"
	"bytes"
	"compress/bzip2"
	"compress/gzip"
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"eisaku/engine/document"
	"eisaku/engine/safefile"
	"eisaku/resources/wording"
)

// StandardInput is the path that stands for Reader.Input.
const StandardInput = "-"

// Endings lists the endings of the files that are taken from a folder.
func Endings() []string {
	endings := slices.Concat(document.Endings(), document.TableEndings(), []string{".tmx", ".bz2", ".gz"})
	slices.Sort(endings)
	return slices.Compact(endings)
}

// Reader hands what it finds to its callbacks. An error from one ends the reading.
type Reader struct {
	Text     func(paragraphs string) error // in any language
	Pair     func(japanese, english string) error
	Progress func(done float64)
	Input    io.Reader

	ctx         context.Context
	stopped     error // by a callback
	read, total int64
	tatoeba     tatoeba
}

// Read reads files, and folders with all that is in them. Of several files,
// those that cannot be read are left out and returned as skipped.
func (r *Reader) Read(ctx context.Context, paths []string) (skipped []error, err error) {
	r.ctx = ctx
	files, skipped, err := r.list(paths)
	if err != nil {
		return nil, err
	}
	alone := len(files) == 1
	for len(files) > 0 {
		var links []string
		for _, file := range files {
			before := r.read
			err := r.readFile(file)
			switch stop := errors.Join(r.stopped, ctx.Err()); {
			case stop != nil:
				return nil, stop
			case errors.Is(err, errLinksFirst):
				links, r.read = append(links, file), before
			case err != nil && alone:
				return nil, err
			case err != nil:
				skipped = append(skipped, err)
			}
		}
		files, r.tatoeba.linking = links, true
	}
	return skipped, r.unlinkedSentences()
}

func (r *Reader) list(paths []string) (files []string, skipped []error, err error) {
	for _, path := range paths {
		if path == StandardInput {
			files = append(files, path)
			continue
		}
		info, err := os.Stat(path)
		if err != nil {
			return nil, nil, safefile.ReadError(path, err)
		}
		if !info.IsDir() {
			files, r.total = append(files, path), r.total+info.Size()
			continue
		}
		endings := Endings()
		// The walk notes its own errors and goes on.
		_ = fs.WalkDir(os.DirFS(path), ".", func(name string, entry fs.DirEntry, err error) error {
			file := filepath.Join(path, filepath.FromSlash(name))
			hidden := name != "." && (strings.HasPrefix(filepath.Base(file), ".") || strings.HasPrefix(filepath.Base(file), "~$"))
			switch {
			case err != nil:
				skipped = append(skipped, safefile.ReadError(file, err))
			case hidden && entry.IsDir():
				return fs.SkipDir
			case !hidden && slices.Contains(endings, ending(name)):
				if info, err := os.Stat(file); err == nil && info.Mode().IsRegular() {
					files, r.total = append(files, file), r.total+info.Size()
				}
			}
			return nil
		})
	}
	return files, skipped, nil
}

func ending(name string) string { return strings.ToLower(filepath.Ext(name)) }

// metered reports progress and obeys Cancel as a file is read.
type metered struct {
	source io.Reader
	*Reader
}

func (m metered) Read(buffer []byte) (int, error) {
	if err := m.ctx.Err(); err != nil {
		return 0, err
	}
	n, err := m.source.Read(buffer)
	if m.read += int64(n); m.total > 0 {
		m.Progress(min(1, float64(m.read)/float64(m.total)))
	}
	return n, err
}

func (r *Reader) readFile(path string) error {
	if path == StandardInput {
		return r.readStream(metered{r.Input, r}, path)
	}
	if ending(path) == ".xlsx" {
		rows, err := document.ReadTable(path)
		if err != nil {
			return err
		}
		return r.readRows(layoutOf(rows[:min(len(rows), sampleRows)]), listedRows(rows))
	}
	file, err := os.Open(path)
	if err != nil {
		return safefile.ReadError(path, err)
	}
	defer file.Close()
	return r.readStream(metered{file, r}, path)
}

// readStream words every failure to read; name's endings say how it is packed.
func (r *Reader) readStream(source io.Reader, name string) error {
	source, inner, err := unwrap(source, name)
	if err == nil {
		source, err = document.Decode(source, inner)
	}
	if err == nil {
		err = r.readDecoded(bufio.NewReaderSize(source, sampleBytes), inner)
	}
	if _, worded := errors.AsType[*wording.Error](err); err == nil || worded {
		return err
	}
	return wording.Errorf(err,
		"%s を最後まで読めません。ファイルが壊れているか、途中で切れています（%v）。",
		"Cannot read %s to its end. It is damaged or cut short (%v).", name, err)
}

func unwrap(source io.Reader, name string) (_ io.Reader, inner string, err error) {
	for err == nil {
		switch ending(name) {
		case ".bz2":
			source = bzip2.NewReader(source)
		case ".gz":
			source, err = gzip.NewReader(source)
		case ".tar":
			return onlyMember(tar.NewReader(source))
		default:
			return source, name, nil
		}
		name = strings.TrimSuffix(name, filepath.Ext(name))
	}
	return nil, name, err
}

// onlyMember opens an archive such as Tatoeba's, which holds one file.
func onlyMember(archive *tar.Reader) (io.Reader, string, error) {
	for {
		header, err := archive.Next()
		if err != nil {
			return nil, "", err
		}
		if header.Typeflag == tar.TypeReg {
			return io.MultiReader(archive, archiveEnd{archive}), header.Name, nil
		}
	}
}

// archiveEnd fails if another file follows, which would else be dropped unnoticed.
type archiveEnd struct{ archive *tar.Reader }

func (end archiveEnd) Read([]byte) (int, error) {
	if _, err := end.archive.Next(); err != nil {
		return 0, err
	}
	return 0, wording.Errorf(nil,
		"複数のファイルをまとめた書庫は、展開してからフォルダーとして追加してください。",
		"Unpack an archive of several files, and add the folder.")
}

func (r *Reader) readDecoded(text *bufio.Reader, name string) error {
	sample, err := text.Peek(sampleBytes)
	if err != nil && !errors.Is(err, io.EOF) {
		return err
	}
	if ending(name) == ".tmx" || bytes.Contains(sample[:min(len(sample), 512)], []byte("<tmx")) {
		return r.readTMX(text)
	}
	// A file of any other ending is a table only if it has tabs and plainly holds pairs or Tatoeba's data.
	readings := []func(io.Reader) rows{tabbedRows}
	isTable := ending(name) == ".csv" || ending(name) == ".tsv"
	if isTable {
		readings = append(readings, separatedBy(';'), separatedBy(','))
	}
	for _, reading := range readings {
		if l := layoutOf(firstRows(reading(bytes.NewReader(sample)))); l.kind != oneLanguage {
			return r.readRows(l, reading(text))
		}
	}
	if firstLine, _, _ := bytes.Cut(sample, []byte("\n")); ending(name) == ".csv" && !bytes.Contains(firstLine, []byte("\t")) {
		return r.readRows(layout{}, separatedBy(',')(text))
	}
	if isTable {
		return r.readRows(layout{}, tabbedRows(text))
	}
	return r.readProse(text)
}

func (r *Reader) text(paragraphs string) error {
	r.stopped = errors.Join(r.ctx.Err(), r.Text(paragraphs))
	return r.stopped
}

func (r *Reader) pair(japanese, english string) error {
	if japanese == "" || english == "" {
		return r.text(japanese + english)
	}
	r.stopped = errors.Join(r.ctx.Err(), r.Pair(japanese, english))
	return r.stopped
}
