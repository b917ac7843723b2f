// Package document reads the text out of users' files, whatever their format
// and encoding. Every error is worded for the user and says what to do.
package document

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"syscall"

	"eisaku/engine/document/internal/charset"
	"eisaku/engine/document/internal/markup"
	"eisaku/engine/document/internal/office"
	"eisaku/engine/document/internal/pdf"
	"eisaku/engine/document/internal/rtf"
	"eisaku/engine/safefile"
)

// Endings lists the file endings to offer for opening a text. The contents, not
// the ending, decide how a file is read, but for Markdown.
func Endings() []string {
	return []string{".txt", ".docx", ".pdf", ".html", ".htm", ".md", ".odt", ".rtf", ".text", ".markdown", ".xhtml"}
}

// ReadFile returns the text of a file as valid UTF-8 with \n line ends.
func ReadFile(path string) (string, error) {
	data, err := load(path)
	if err != nil {
		return "", err
	}
	return extract(data, path)
}

// Read is ReadFile for a stream. The name hints at the format and appears in errors.
func Read(source io.Reader, name string) (string, error) {
	data, err := readLimited(source, name)
	if err != nil {
		return "", err
	}
	return extract(data, name)
}

func load(path string) ([]byte, error) {
	file, err := openFile(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	if info, err := file.Stat(); err == nil && info.Size() > MaxFileBytes {
		return nil, refuse(errTooBig, path)
	}
	return readLimited(file, path)
}

func openFile(path string) (*os.File, error) {
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return nil, safefile.ReadError(path, syscall.EISDIR)
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, safefile.ReadError(path, err)
	}
	return file, nil
}

func readLimited(source io.Reader, name string) ([]byte, error) {
	data, err := io.ReadAll(io.LimitReader(source, MaxFileBytes+1))
	if err != nil {
		return nil, safefile.ReadError(name, err)
	}
	if len(data) > MaxFileBytes {
		return nil, refuse(errTooBig, name)
	}
	return data, nil
}

func ending(name string) string { return strings.ToLower(filepath.Ext(name)) }

func extract(data []byte, name string) (text string, err error) {
	defer refuseOnFailure(&err, name)
	switch sniff(data, name) {
	case plain:
		return charset.Decode(data)
	case zipped:
		text, err = archiveText(data, name)
	case portable:
		text, err = pdf.Text(data)
		text = Mend(text)
	case webPage:
		text, err = markup.HTML(data)
	case markdown:
		text, err = markup.Markdown(data)
	case richText:
		text, err = rtf.Text(data)
	default:
		err = whyUnreadable(data, name)
	}
	if err != nil {
		return "", err
	}
	return charset.Tidy(text), nil
}

func archiveText(data []byte, name string) (string, error) {
	archive, err := office.Open(data, MaxUnpackedBytes)
	if err != nil {
		return "", err
	}
	switch archive.Kind {
	case office.Word:
		return archive.WordText()
	case office.OpenText:
		return archive.OpenTextText()
	case office.Excel:
		rows, err := archive.Rows()
		var text strings.Builder
		for _, row := range tidyRows(rows) {
			text.WriteString(strings.Join(row, "\t") + "\n")
		}
		return text.String(), err
	}
	if ending(name) == ".zip" {
		return "", errZip
	}
	return "", errOtherProgram
}
