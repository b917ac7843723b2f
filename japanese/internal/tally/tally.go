package tally

import (
	"maps"
	"strings"

	"eisaku/japanese/internal/nounclass"
	"eisaku/japanese/internal/phrase"
)

// Tally gathers counts. It is not safe for concurrent use.
type Tally struct {
	classes *nounclass.Tree
	rows    map[string]map[string]int
}

// New starts an empty tally.
func New(classes *nounclass.Tree) *Tally {
	return &Tally{classes, map[string]map[string]int{}}
}

func (t *Tally) row(key string) map[string]int {
	row := t.rows[key]
	if row == nil {
		row = map[string]int{}
		t.rows[key] = row
	}
	return row
}

// Add counts one mention of a noun.
func (t *Tally) Add(m phrase.Mention) {
	noun := t.row(NounRow + m.Noun.Key)
	noun[Total]++
	if m.Owned != nil {
		noun[Owning]++
		noun[Owning+m.Owned.Key]++
		t.row(NounRow + m.Owned.Key)[Owned]++
	}
	if m.Adjective == nil {
		return
	}
	adjective := t.row(AdjectiveRow + m.Adjective.Key)
	if m.Owned != nil {
		adjective[Phrases]++
		adjective[WithA+m.Noun.Key]++
		adjective[WithB+m.Owned.Key]++
		noun[WithA]++
		t.row(NounRow + m.Owned.Key)[WithB]++
		return
	}
	if len(m.Following) > 0 && m.Following[0].Surface == "の" {
		return
	}
	noun[Modified]++
	adjective[WithNoun+m.Noun.Key]++
	sense := t.classes.Of(m.Noun)
	addModified(adjective, sense)
	addModified(t.row(TotalRow), sense)
	if m.Owner != nil && m.Adjective.Subject == "" {
		owner := t.row(NounRow + m.Owner.Key)
		owner[OwningApart]++
		owner[OwningApart+m.Noun.Key]++
		noun[OwnedApart]++
		adjective[AfterOwner+m.Owner.Key]++
	}
}

func addModified(row map[string]int, sense nounclass.Sense) {
	row[Total]++
	if sense.Class != nil {
		row[WithCategory+sense.Category]++
	}
	for class := sense.Class; class != nil; class = class.Parent {
		row[WithClass+class.ID]++
	}
}

// Prune forgets what a large corpus can spare: rare words, and the pairs of
// nouns that were seen once.
func (t *Tally) Prune() {
	const fewestNouns, fewestAdjectives = 4, 2
	maps.DeleteFunc(t.rows, func(key string, row map[string]int) bool {
		return strings.HasPrefix(key, NounRow) && row[Total] < fewestNouns ||
			strings.HasPrefix(key, AdjectiveRow) && row[Total]+row[Phrases] < fewestAdjectives
	})
	for _, row := range t.rows {
		maps.DeleteFunc(row, func(column string, count int) bool {
			return count == 1 && column != Owning && strings.HasPrefix(column, Owning)
		})
	}
}

// Table encodes the counts.
func (t *Tally) Table() Table {
	table := make(Table, len(t.rows))
	for key, row := range t.rows {
		table[key] = encode(row)
	}
	return table
}
