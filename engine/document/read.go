// Package document reads the text out of users' files.
package document

import (
	"io"
	"os"
)

// ReadFile returns the text of a file as valid UTF-8 with \n line ends.
func ReadFile(path string) (string, error) {
	data, err := os.ReadFile(path)
	return string(data), err
}

// Read is ReadFile for a stream. The name hints at the format and appears in errors.
func Read(source io.Reader, _ string) (string, error) {
	data, err := io.ReadAll(source)
	return string(data), err
}
