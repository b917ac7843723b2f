// Package tally counts how adjectives and nouns go together. The counts form a
// table with a row for each word.
package tally

import (
	"bytes"
	"maps"
	"slices"
	"strconv"
)

// The first letter of a row's key says what it is about.
const (
	AdjectiveRow = "a" // + the adjective
	NounRow      = "n" // + the noun
	TotalRow     = "t" // all adjectives together: has Total and WithClass
)

// Columns of an adjective's row. Only a noun with no の after it counts as
// modified, since any other is ambiguous.
const (
	Total        = "#" // times it modifies a noun; in a noun's row, times the noun occurs
	Phrases      = "?" // times in adjective + A の B
	WithNoun     = "=" // + noun: times it modifies that noun
	WithClass    = "@" // + class: times it modifies a noun of that class or below
	WithCategory = "%" // + category: times it modifies a noun of that category
	WithA        = "A" // + noun: times in adjective + noun の B; alone in a noun's row
	WithB        = "B" // + noun: times in adjective + A の noun; alone in a noun's row
	AfterOwner   = "<" // + noun: times in noun の adjective + B
)

// Further columns of a noun's row.
const (
	Modified    = "m" // times an adjective modifies it
	Owning      = "o" // times in noun の B; + B: times with that B
	OwningApart = "d" // times in noun の adjective + B; + B: times with that B
	Owned       = "w" // times in A の noun
	OwnedApart  = "v" // times in A の adjective + noun
)

// Counts is where a table is kept.
type Counts interface {
	// Row returns one encoded row from each corpus that has the key.
	Row(key string) [][]byte
}

// Row is the sum of encoded rows. Each is lines of column, tab and count, in
// order, so a count is found without decoding the rest.
type Row [][]byte

// Count returns the count in one column.
func (r Row) Count(column string) int {
	sum := 0
	for _, lines := range r {
		sum += search(lines, column)
	}
	return sum
}

func search(lines []byte, column string) int {
	for len(lines) > 0 {
		start := bytes.LastIndexByte(lines[:len(lines)/2], '\n') + 1
		line, after, _ := bytes.Cut(lines[start:], []byte{'\n'})
		name, digits, _ := bytes.Cut(line, []byte{'\t'})
		switch {
		case string(name) < column:
			lines = after
		case string(name) > column:
			lines = lines[:start]
		default:
			count, _ := strconv.Atoi(string(digits))
			return max(count, 0)
		}
	}
	return 0
}

func encode(counts map[string]int) []byte {
	var lines []byte
	for _, column := range slices.Sorted(maps.Keys(counts)) {
		lines = append(append(lines, column...), '\t')
		lines = append(strconv.AppendInt(lines, int64(counts[column]), 10), '\n')
	}
	return lines
}

// Table is encoded rows in memory.
type Table map[string][]byte

// Row implements Counts.
func (t Table) Row(key string) [][]byte { return [][]byte{t[key]} }
