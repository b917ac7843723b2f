// Package store keeps the user's settings, word list and drafts in the data
// folder, as plain versioned files that are replaced whole.
package store

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"eisaku/engine/safefile"
)

func settingsFormat() safefile.Format { return safefile.Format{Name: "eisaku-settings", Version: 1} }

type settingsFile struct {
	Values map[string]string `json:"values"`
}

// Settings returns the remembered values. The map is never nil, even with an error.
func Settings(dir string) (map[string]string, error) {
	file, err := read[settingsFile](filepath.Join(dir, "settings.json"), settingsFormat())
	if file.Values == nil {
		file.Values = map[string]string{}
	}
	return file.Values, err
}

// SetSetting changes one value and leaves the others, which another running
// copy may have set.
func SetSetting(dir, key, value string) error {
	values, err := Settings(dir)
	if err != nil && !errors.Is(err, safefile.ErrDamaged) {
		return err
	}
	values[key] = value
	return write(filepath.Join(dir, "settings.json"), settingsFormat(), settingsFile{values})
}

// read returns the zero value for a missing file. It renames a damaged file,
// so that the next write cannot destroy what might be rescued from it.
func read[File any](path string, format safefile.Format) (File, error) {
	var file, zero File
	err := safefile.ReadJSON(path, format, &file)
	switch {
	case err == nil:
		return file, nil
	case errors.Is(err, fs.ErrNotExist):
		return zero, nil
	case errors.Is(err, safefile.ErrDamaged):
		return zero, errors.Join(err, os.Rename(path, path+".damaged"))
	}
	return zero, err
}

func write[File any](path string, format safefile.Format, file File) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return safefile.WriteError(filepath.Dir(path), err)
	}
	return safefile.WriteJSON(path, format, file)
}
