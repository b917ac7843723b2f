// Package office reads the zipped formats: Word, OpenDocument text and Excel.
package office

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"io/fs"
	"path"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// Why an archive gave no text. Any other error means that it is damaged.
var (
	ErrTooLarge  = errors.New("too large when unpacked")
	ErrEncrypted = errors.New("encrypted")
	ErrPictures  = errors.New("pictures and no text")
)

var errSkip = errors.New("skip this element")

// deepest bounds the nesting of XML elements, far beyond any real document's.
const deepest = 1000

// Kind is what an archive holds.
type Kind int

// The kinds of archive.
const (
	Unknown Kind = iota
	Word
	OpenText
	Excel
)

// Archive is an opened zip file.
type Archive struct {
	Kind  Kind
	data  []byte
	files map[string]*zip.File // by lower-case name
	main  string
	limit uint64
}

// Open refuses an archive that would unpack to more than limit bytes. The zip
// package fails any entry that turns out longer than it declared.
func Open(data []byte, limit uint64) (*Archive, error) {
	reader, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // nothing is unpacked to disk
		return nil, err
	}
	a := &Archive{data: data, limit: limit, files: map[string]*zip.File{}}
	for _, f := range reader.File {
		if f.UncompressedSize64 > limit {
			return nil, ErrTooLarge
		}
		if f.Flags&1 != 0 {
			return nil, ErrEncrypted
		}
		limit -= f.UncompressedSize64
		a.files[strings.ToLower(strings.ReplaceAll(f.Name, `\`, "/"))] = f
	}
	return a, a.identify()
}

func (a *Archive) identify() error {
	if a.files["content.xml"] != nil {
		return a.identifyOpenDocument()
	}
	a.main = "word/document.xml"
	err := a.eachToken("_rels/.rels", func(token xml.Token) error {
		if e, ok := token.(xml.StartElement); ok && strings.HasSuffix(attribute(e, "Type"), "/officeDocument") {
			a.main = strings.ToLower(strings.TrimPrefix(path.Clean(attribute(e, "Target")), "/"))
		}
		return nil
	})
	switch {
	case err != nil && !errors.Is(err, fs.ErrNotExist):
		return err
	case a.files[a.main] == nil || path.Ext(a.main) != ".xml" || path.Dir(a.main) == "ppt":
	case path.Dir(a.main) == "xl":
		a.Kind = Excel
	default:
		a.Kind = Word
	}
	return nil
}

func (a *Archive) identifyOpenDocument() error {
	return a.eachToken("meta-inf/manifest.xml", func(token xml.Token) error {
		e, _ := token.(xml.StartElement)
		if e.Name.Local == "encryption-data" {
			return ErrEncrypted
		}
		if attribute(e, "full-path") == "/" && strings.Contains(attribute(e, "media-type"), "opendocument.text") {
			a.Kind = OpenText
		}
		return nil
	})
}

// eachToken streams one XML file. A visitor skips an element by returning errSkip at its start.
func (a *Archive) eachToken(name string, visit func(xml.Token) error) error {
	if a.files[name] == nil {
		return fs.ErrNotExist
	}
	file, err := a.files[name].Open()
	if err != nil {
		return err
	}
	defer file.Close()
	// These formats allow only UTF-8 and marked UTF-16, so the declaration adds nothing.
	decoder := xml.NewDecoder(transform.NewReader(file, unicode.BOMOverride(transform.Nop)))
	decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	for depth, skipFrom := 0, 0; ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err != nil {
			return err
		}
		skipping := skipFrom > 0
		switch token.(type) {
		case xml.StartElement:
			if depth++; depth > deepest {
				return ErrTooLarge
			}
		case xml.EndElement:
			if depth--; depth < skipFrom {
				skipFrom = 0
			}
		}
		if skipping {
			continue
		}
		if err := visit(token); errors.Is(err, errSkip) {
			skipFrom = depth
		} else if err != nil {
			return err
		}
	}
}

func attribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}
