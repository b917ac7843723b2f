package phrasetable

import (
	"strings"

	"eisaku/engine/internal/pack"
)

// Section is one kind of data, named by the prefix of its keys in a pack.
type Section string

// The sections, and what each is keyed by.
const (
	Phrases    Section = "pp" // mined pairs and patterns, by Japanese
	Habits     Section = "ph" // the Forms of an English noun or verb, by its lemma
	ByEnglish  Section = "pe" // Japanese, by lower-case English
	ByReading  Section = "pr" // spellings, by hiragana; Share is the spelling's frequency
	Dictionary Section = "dd" // ranked glosses, by Japanese
)

// Draft is a table being built.
type Draft map[Section]map[string][]Entry

// Add appends an entry to those of a key.
func (d Draft) Add(section Section, key string, entry Entry) {
	if d[section] == nil {
		d[section] = map[string][]Entry{}
	}
	d[section][key] = append(d[section][key], entry)
}

// Store puts the table among a pack's entries.
func (d Draft) Store(into pack.Entries) {
	for section, keys := range d {
		small := make(pack.Entries, len(keys))
		for key, entries := range keys {
			small[key] = encode(entries)
		}
		into.PutGrouped(string(section), small)
	}
}

// Table reads one pack. It is safe for concurrent use.
type Table struct {
	Pack *pack.Pack
}

// Tables returns the tables of those packs that have one.
func Tables(packs []*pack.Pack) []Table {
	var tables []Table
	for _, p := range packs {
		if p.Has(string(Phrases)) || p.Has(string(Dictionary)) {
			tables = append(tables, Table{p})
		}
	}
	return tables
}

// Find returns the entries of key, and whether any key begins with it.
func (t Table) Find(section Section, key string) (entries []Entry, continues bool) {
	t.Pack.ScanGrouped(string(section), key, func(found, value []byte) bool {
		if continues = true; len(found) == len(key) {
			entries = decode(value)
		}
		return false
	})
	return entries, continues
}

// Get returns the entries of key.
func (t Table) Get(section Section, key string) []Entry {
	entries, _ := t.Find(section, key)
	return entries
}

// Each visits a section's entries in the order of their keys, until visit returns false.
func (t Table) Each(section Section, visit func(key string, entry Entry) bool) {
	t.Pack.ScanGrouped(string(section), "", func(key, value []byte) bool {
		for _, entry := range decode(value) {
			if !visit(string(key), entry) {
				return false
			}
		}
		return true
	})
}

// IsPattern reports whether a key of Phrases has slots.
func IsPattern(key string) bool { return strings.HasPrefix(key, SlotX) }
