// Package wordnet reads the files of WordNet's database for the trainers.
package wordnet

import (
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"eisaku/resources/provenance"
)

// DebianDir is where Debian's wordnet-base puts the database.
const DebianDir = "/usr/share/wordnet"

// Part is a part of speech.
type Part int

// The parts of speech, and their number.
const (
	Noun Part = iota
	Verb
	Adjective
	Adverb
	Parts
)

func (p Part) fileEnding() string { return [...]string{"noun", "verb", "adj", "adv"}[p] }

// Database is WordNet's folder, read through a record of inputs.
type Database struct {
	Record *provenance.Record
	Dir    string
}

// ID names a synset.
type ID struct {
	Part   Part
	Offset string
}

// Synset is one meaning.
type Synset struct {
	ID
	File      string   // the lexicographer's file, such as noun.animal, by number
	Satellite bool     // an adjective that only points to the head of its cluster
	Words     []string // with spaces, and their capitals
	Pointers  []Pointer
}

// Pointer is a relation to another synset.
type Pointer struct {
	Kind     string // such as @ for a hypernym
	Target   ID
	From, To int // the related words, counted from 1; 0 for the whole synset
}

// Use is how often one sense occurs in WordNet's tagged corpus.
type Use struct {
	Word      string // lower case, with _ for a space
	Part      Part
	File      string
	Satellite bool
	Count     int
}

// Words visits each word, in lower case with _ for a space, with its commonest sense.
func (d Database) Words(visit func(word string, commonest ID)) error {
	return d.eachEntry("index.", func(part Part, fields []string) {
		senses, _ := strconv.Atoi(fields[2])
		visit(fields[0], ID{part, fields[len(fields)-senses]})
	})
}

// Synsets visits each synset in the order of the files.
func (d Database) Synsets(visit func(Synset)) error {
	return d.eachEntry("data.", func(part Part, fields []string) {
		set := Synset{ID: ID{part, fields[0]}, File: fields[1], Satellite: fields[2] == "s"}
		words := hex(fields[3])
		for pair := range slices.Chunk(fields[4:][:2*words], 2) {
			word, _, _ := strings.Cut(pair[0], "(")
			set.Words = append(set.Words, strings.ReplaceAll(word, "_", " "))
		}
		fields = fields[4+2*words:]
		pointers, _ := strconv.Atoi(fields[0])
		for p := range slices.Chunk(fields[1:][:4*pointers], 4) {
			target := ID{Part(strings.Index("nvar", p[2])), p[1]}
			set.Pointers = append(set.Pointers, Pointer{p[0], target, hex(p[3][:2]), hex(p[3][2:])})
		}
		visit(set)
	})
}

// Uses visits each sense that the tagged corpus has.
func (d Database) Uses(visit func(Use)) error {
	return d.Record.Lines(filepath.Join(d.Dir, "cntlist.rev"), func(line string) {
		word, key, _ := strings.Cut(line, "%")
		count, _ := strconv.Atoi(key[strings.LastIndexByte(key, ' ')+1:])
		part := [...]Part{Noun, Verb, Adjective, Adverb, Adjective}[key[0]-'1']
		visit(Use{word, part, key[2:4], key[0] == '5', count})
	})
}

func (d Database) eachEntry(prefix string, visit func(part Part, fields []string)) error {
	for part := range Parts {
		err := d.Record.Lines(filepath.Join(d.Dir, prefix+part.fileEnding()), func(line string) {
			// The lines of the licence begin with a space, and a gloss follows the bar.
			if entry, _, _ := strings.Cut(line, "|"); entry != "" && entry[0] != ' ' {
				visit(part, strings.Fields(entry))
			}
		})
		if err != nil {
			return err
		}
	}
	return nil
}

func hex(digits string) int {
	n, _ := strconv.ParseInt(digits, 16, 0)
	return int(n)
}
