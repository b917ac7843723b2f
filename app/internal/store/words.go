package store

import (
	"path/filepath"
	"slices"

	"eisaku/engine/safefile"
)

func wordsFormat() safefile.Format { return safefile.Format{Name: "eisaku-words", Version: 1} }

type wordsFile struct {
	Words []string `json:"words"`
}

// Words returns the personal word list: spellings that are never flagged.
func Words(dir string) ([]string, error) {
	file, err := read[wordsFile](filepath.Join(dir, "words.json"), wordsFormat())
	return file.Words, err
}

// ChangeWords adds and removes words in the list on disk, which another
// running copy may also have changed.
func ChangeWords(dir string, add, remove []string) error {
	words, err := Words(dir)
	if err != nil {
		return err
	}
	return write(filepath.Join(dir, "words.json"), wordsFormat(), wordsFile{MergeWords(words, add, remove)})
}

// MergeWords returns a new sorted list with some words added and some removed.
func MergeWords(words, add, remove []string) []string {
	merged := append(append([]string{}, words...), add...)
	merged = slices.DeleteFunc(merged, func(word string) bool { return slices.Contains(remove, word) })
	slices.Sort(merged)
	return slices.Compact(merged)
}
