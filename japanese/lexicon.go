package japanese

import (
	"archive/zip"
	"bufio"
	"bytes"
	"embed"
	"errors"
	"io"
	"strings"
	_ "unsafe" // for go:linkname

	"github.com/ikawaha/kagome-dict/ipa"
)

// ipaFiles is the archive that package ipa embeds. That package reads the
// entries' features only all at once, which for a moment takes over 100 MB, so
// we read them from the archive ourselves. The tests fail if a new version moves it.
//
//go:linkname ipaFiles github.com/ikawaha/kagome-dict/ipa.dictsrc
var ipaFiles embed.FS

// lexicon holds what tokens need of the dictionary's entries.
type lexicon struct {
	text        string // each entry's base form and reading, end to end
	entries     []entry
	inflections []inflection
}

type entry struct {
	start                     uint32
	baseLength, readingLength uint16
	inflection                uint16
}

type inflection struct{ conjugation, form string }

// loadLexicon reads the features of a dictionary of so many entries.
func loadLexicon(size int) (*lexicon, error) {
	file, err := ipaFiles.Open("ipa.dict")
	if err != nil {
		return nil, err
	}
	defer file.Close()
	info, err := file.Stat()
	if err != nil {
		return nil, err
	}
	archive, err := zip.NewReader(file.(io.ReaderAt), info.Size())
	if err != nil {
		return nil, err
	}
	contents, err := archive.Open("content.dict")
	if err != nil {
		return nil, err
	}
	defer contents.Close()
	return readLexicon(contents, size)
}

// readLexicon takes a line for each entry, with the features that follow its part of speech.
func readLexicon(contents io.Reader, size int) (*lexicon, error) {
	const usualBytes = 26 // a little more than an entry's text has on average
	l := &lexicon{entries: make([]entry, 0, size)}
	var text strings.Builder
	text.Grow(usualBytes * size)
	numbers := map[inflection]uint16{}
	lines := bufio.NewScanner(contents)
	for lines.Scan() {
		features := splitFeatures(lines.Bytes())
		conjugation, form := features[ipa.InflectionalType], features[ipa.InflectionalForm]
		number, known := numbers[inflection{string(conjugation), string(form)}]
		if !known {
			how := inflection{string(conjugation), string(form)}
			number = uint16(len(l.inflections))
			numbers[how], l.inflections = number, append(l.inflections, how)
		}
		base, reading := features[ipa.BaseForm], features[ipa.Reading]
		l.entries = append(l.entries, entry{uint32(text.Len()), uint16(len(base)), uint16(len(reading)), number})
		text.Write(base)
		text.Write(reading)
	}
	if lines.Err() != nil || len(l.entries) != size {
		return nil, errors.Join(errors.New("the dictionary's features do not match its entries"), lines.Err())
	}
	l.text = text.String()
	return l, nil
}

// splitFeatures puts each feature at its index in package ipa, and leaves out those that do not apply.
func splitFeatures(line []byte) (features [ipa.Reading + 1][]byte) {
	for i := ipa.POSHierarchy; i < len(features); i++ {
		if features[i], line, _ = bytes.Cut(line, []byte{'\a'}); string(features[i]) == "*" {
			features[i] = nil
		}
	}
	return features
}

func (l *lexicon) describe(t *Token, id int) {
	e := l.entries[id]
	text := l.text[e.start:]
	t.Base, t.Reading = text[:e.baseLength], text[e.baseLength:][:e.readingLength]
	t.Conjugation, t.Form = l.inflections[e.inflection].conjugation, l.inflections[e.inflection].form
}
