// Package intake streams the texts and sentence pairs out of the files that a
// user adds as a corpus.
package intake

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"

	"eisaku/engine/document"
	"eisaku/engine/safefile"
	"eisaku/resources/wording"
)

// StandardInput is the path that stands for Reader.Input.
const StandardInput = "-"

// Reader hands what it finds to its callbacks. An error from one ends the reading.
type Reader struct {
	Text     func(paragraphs string) error // in any language
	Pair     func(japanese, english string) error
	File     func(name string) // told which of several files the next texts are from, or "" for none
	Progress func(done float64)
	Input    io.Reader

	ctx         context.Context
	stopped     error // by a callback
	read, total int64
	tatoeba     tatoeba
}

// Read reads files, and folders with all that is in them. Of several files,
// those that cannot be read are left out and returned as skipped, and so is
// each kind of file in a folder that is not among Endings.
func (r *Reader) Read(ctx context.Context, paths []string) (skipped []error, err error) {
	r.ctx = ctx
	found, err := list(paths)
	if err != nil {
		return nil, err
	}
	files, skipped := found.files, found.skipped
	r.total = found.bytes
	alone := len(files) == 1
	for len(files) > 0 {
		var links []string
		for _, file := range files {
			if !alone {
				r.File(filepath.Base(file))
			}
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
	r.File("")
	return skipped, r.unlinkedSentences()
}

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
		return r.readRows(layoutOf(firstRows(listedRows(rows))), listedRows(rows))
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

func (r *Reader) readDecoded(text *bufio.Reader, name string) error {
	sample, err := text.Peek(sampleBytes)
	if err != nil && !errors.Is(err, io.EOF) {
		return err
	}
	if ending(name) == ".tmx" || bytes.Contains(sample[:min(len(sample), 512)], []byte("<tmx")) {
		return r.readTMX(text)
	}
	if read, l := tableIn(sample, ending(name)); read != nil {
		return r.readRows(l, read(text))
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
