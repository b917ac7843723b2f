// Package card reads the text files in which reasons and rules are written: a
// card is a "[name]" line followed by "key: value" lines.
package card

import (
	"fmt"
	"io/fs"
	"slices"
	"strings"
)

// Place is a line of a file.
type Place struct {
	Path string
	Line int
}

// Errorf makes an error that starts with the path and line.
func (p Place) Errorf(format string, args ...any) error {
	return fmt.Errorf("%s:%d: %w", p.Path, p.Line, fmt.Errorf(format, args...))
}

// Field is one "key: value" line.
type Field struct {
	Place
	Key, Value string
}

// Card is a named list of fields, in the order written.
type Card struct {
	Place
	Name   string
	Fields []Field
}

// A card of this name lends its fields to the later cards of its file.
const defaultsName = "*"

// ReadAll reads the .txt files of a folder in the order of their names.
func ReadAll(files fs.FS) ([]Card, error) {
	paths, err := fs.Glob(files, "*.txt")
	if err != nil {
		return nil, err
	}
	var all []Card
	seen := map[string]Place{}
	for _, path := range paths {
		content, err := fs.ReadFile(files, path)
		if err != nil {
			return nil, err
		}
		cards, err := parse(path, string(content))
		if err != nil {
			return nil, err
		}
		for _, c := range withDefaults(cards) {
			if first, ok := seen[c.Name]; ok {
				return nil, c.Errorf("%s is already defined at %s:%d", c.Name, first.Path, first.Line)
			}
			seen[c.Name] = c.Place
			all = append(all, c)
		}
	}
	return all, nil
}

func parse(path, content string) ([]Card, error) {
	var cards []Card
	place := Place{Path: path}
	for line := range strings.Lines(content) {
		place.Line++
		line = strings.TrimSpace(line)
		if line == "" || line[0] == '#' {
			continue
		}
		if line[0] == '[' && line[len(line)-1] == ']' {
			cards = append(cards, Card{Place: place, Name: line[1 : len(line)-1]})
			continue
		}
		key, value, ok := strings.Cut(line, ": ")
		if !ok {
			return nil, place.Errorf(`expected "[name]" or "key: value"`)
		}
		if len(cards) == 0 {
			return nil, place.Errorf(`%q comes before any "[name]"`, key)
		}
		last := &cards[len(cards)-1]
		last.Fields = append(last.Fields, Field{place, key, strings.TrimSpace(value)})
	}
	return cards, nil
}

func withDefaults(cards []Card) []Card {
	var named []Card
	var defaults []Field
	for _, c := range cards {
		if c.Name == defaultsName {
			defaults = c.Fields
			continue
		}
		c.Fields = slices.Concat(defaults, c.Fields)
		named = append(named, c)
	}
	return named
}
