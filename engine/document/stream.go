package document

import (
	"bufio"
	"errors"
	"io"
	"strings"

	"eisaku/engine/document/internal/charset"
	"eisaku/engine/safefile"
)

// Open is ReadFile for corpora: plain text, tables and TMX included, is decoded as
// it is read and may be of any size. Other formats are read whole, within the limits.
func Open(path string) (io.ReadCloser, error) {
	file, err := openFile(path)
	if err != nil {
		return nil, err
	}
	text, err := Decode(file, path)
	if err != nil {
		_ = file.Close() // it was only read
		return nil, err
	}
	return struct {
		io.Reader
		io.Closer
	}{text, file}, nil
}

// Decode is Open for a stream. The name hints at the format and appears in errors.
func Decode(source io.Reader, name string) (io.Reader, error) {
	buffered := bufio.NewReader(source)
	head, err := buffered.Peek(sniffLength)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, safefile.ReadError(name, err)
	}
	if sniff(head, name) != plain {
		text, err := Read(buffered, name)
		return strings.NewReader(text), err
	}
	text, err := charset.NewReader(buffered)
	if err != nil {
		return nil, streamError(err, name)
	}
	return wordedStream{text, name}, nil
}

type wordedStream struct {
	text io.Reader
	name string
}

func (s wordedStream) Read(p []byte) (int, error) {
	n, err := s.text.Read(p)
	if err != nil && !errors.Is(err, io.EOF) {
		err = streamError(err, s.name)
	}
	return n, err
}

func streamError(err error, name string) error {
	if _, known := refusalFor(err); known {
		return refuse(err, name)
	}
	return safefile.ReadError(name, err)
}
