// Package countability tells whether an English noun can be counted.
package countability

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"

	model "eisaku/resources/countability"
)

// Class is how a noun is used. Its values are the letters of the model file.
type Class byte

// The classes.
const (
	Unknown     Class = 0
	Countable   Class = 'C' // a dog, dogs; hardly ever a bare singular
	Uncountable Class = 'U' // advice; hardly ever with "a" or in the plural
	Both        Class = 'B' // coffee and a coffee; also nouns that stand bare in set phrases, such as school
)

// Entry is what the table knows of one noun.
type Entry struct {
	Class Class
	// Mass is the percentage of bare singulars among the uses that show
	// countability: bare singulars, plurals and singulars after "a".
	Mass int
}

// The file is this line, then a line a noun: class letter, two digits of Mass, noun.
const (
	header       = "eisaku-countability 1\n"
	prefixLength = len("C00")
)

// The table is built in and tested, so an error here is a fault of the build.
var shipped = sync.OnceValue(func() map[string]Entry {
	entries, err := decode(model.Nouns())
	if err != nil {
		panic(err)
	}
	return entries
})

// Of returns the class of a lower-case singular noun.
func Of(lemma string) Class { return Find(lemma).Class }

// Find returns the entry of a lower-case singular noun.
func Find(lemma string) Entry { return shipped()[lemma] }

// Encode makes a model file.
func Encode(entries map[string]Entry) []byte {
	file := []byte(header)
	for _, noun := range slices.Sorted(maps.Keys(entries)) {
		file = fmt.Appendf(file, "%c%02d%s\n", entries[noun].Class, min(entries[noun].Mass, 99), noun)
	}
	return file
}

func decode(file string) (map[string]Entry, error) {
	body, known := strings.CutPrefix(file, header)
	if !known {
		return nil, errors.New("countability: the table is in another format")
	}
	entries := make(map[string]Entry, strings.Count(body, "\n"))
	for line := range strings.Lines(body) {
		line = strings.TrimSuffix(line, "\n")
		if len(line) <= prefixLength || !strings.Contains("CUB", line[:1]) || line[1]-'0' > 9 || line[2]-'0' > 9 {
			return nil, fmt.Errorf("countability: damaged entry %q", line)
		}
		entries[line[prefixLength:]] = Entry{Class(line[0]), int(line[1]-'0')*10 + int(line[2]-'0')}
	}
	return entries, nil
}
