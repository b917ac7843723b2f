package safefile

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"os"

	"eisaku/resources/wording"
)

// Causes to look for with errors.Is. A missing file is fs.ErrNotExist.
var (
	ErrNewer   = errors.New("written by a newer version")
	ErrDamaged = errors.New("damaged or of another format")
)

// Format names a kind of JSON file and the version that this program writes.
// A file is one object: "format", "version", then the fields of the value.
type Format struct {
	Name    string `json:"format"`
	Version int    `json:"version"` // from 1
}

// WriteJSON saves value, a struct, at path. It never overwrites a newer version's file.
func WriteJSON[Value any](path string, format Format, value Value) error {
	if earlier, err := os.ReadFile(path); err == nil {
		if err := format.admit(path, earlier); errors.Is(err, ErrNewer) {
			return err
		}
	}
	head, headErr := json.Marshal(format)
	var body bytes.Buffer
	encoder := json.NewEncoder(&body)
	encoder.SetEscapeHTML(false)
	if err := errors.Join(headErr, encoder.Encode(value)); err != nil {
		return err
	}
	fields, isObject := bytes.CutPrefix(body.Bytes(), []byte("{"))
	if !isObject {
		return fmt.Errorf("a %s file cannot hold a %T", format.Name, value)
	}
	head = bytes.TrimSuffix(head, []byte("}"))
	if fields[0] != '}' {
		head = append(head, ',')
	}
	var file bytes.Buffer
	if err := json.Indent(&file, append(head, fields...), "", "  "); err != nil {
		return err
	}
	return Write(path, file.Bytes())
}

// ReadJSON fills value from a file of this or an earlier version. Fields that
// the file lacks keep what value held; after an error, value may be half filled.
func ReadJSON[Value any](path string, format Format, value *Value) error {
	data, err := os.ReadFile(path)
	if err != nil {
		return ReadError(path, err)
	}
	if err := format.admit(path, data); err != nil {
		return err
	}
	if err := json.Unmarshal(withoutMark(data), value); err != nil {
		return damaged(path, err)
	}
	return nil
}

func (f Format) admit(path string, data []byte) error {
	var found Format
	switch err := json.Unmarshal(withoutMark(data), &found); {
	case err != nil || found.Name != f.Name || found.Version < 1:
		return damaged(path, err)
	case found.Version > f.Version:
		return wording.Errorf(ErrNewer,
			"%s は新しいバージョンの Eisaku で作られています。Eisaku を更新してください。ファイルは変更していません。",
			"%s was made by a newer version of Eisaku. Please update Eisaku; the file has not been changed.", path)
	}
	return nil
}

// withoutMark drops the byte-order mark that Notepad may have added.
func withoutMark(data []byte) []byte { return bytes.TrimPrefix(data, []byte("\uFEFF")) }

func damaged(path string, cause error) error {
	return wording.Errorf(errors.Join(ErrDamaged, cause),
		"%s は壊れているか、別の種類のファイルのため、開けません。",
		"Cannot open %s: it is damaged, or is another kind of file.", path)
}
