package english

import (
	"bytes"
	"encoding/binary"
	"errors"
	"maps"
	"slices"

	"eisaku/engine/internal/english/linear"
)

// Forms is the set of things a word can be.
type Forms uint8

// The members of Forms.
const (
	SingularNoun Forms = 1 << iota
	PluralNoun
	BaseVerb
	ThirdPersonVerb
	PastVerb
	IngVerb
	Adjective
	Adverb
)

// Entry is what the lexicon knows of a lower-case word. All is zero for an unknown one.
type Entry struct {
	Forms     Forms
	Class     uint8 // shared by words that keep the same company
	Habit     uint8 // codes its commonest part of speech and how often it takes a capital
	Frequency uint8 // grows with the logarithm of its count
}

const lexiconSlotSize = 8

// lexicon is an open-addressed hash table, used where it lies. A slot is a
// 32-bit key, zero if empty, and an Entry.
type lexicon []byte

// EncodeLexicon makes the lexicon's model file.
func EncodeLexicon(entries map[string]Entry) []byte {
	table := make(lexicon, (len(entries)*5/4+1)*lexiconSlotSize)
	words := slices.Sorted(maps.Keys(entries))
	// Common words go in first and so are found at the first probe.
	slices.SortStableFunc(words, func(a, b string) int { return int(entries[b].Frequency) - int(entries[a].Frequency) })
	for _, word := range words {
		entry := entries[word]
		slot, key := table.slot(linear.Hash(word))
		binary.LittleEndian.PutUint32(slot, key)
		copy(slot[4:], []byte{byte(entry.Forms), entry.Class, entry.Habit, entry.Frequency})
	}
	return append([]byte(modelFormat), table...)
}

func decodeLexicon(file []byte) (lexicon, error) {
	table, known := bytes.CutPrefix(file, []byte(modelFormat))
	if !known || len(table) == 0 || len(table)%lexiconSlotSize != 0 {
		return nil, errors.New("english: the lexicon is damaged or in another format")
	}
	return table, nil
}

// slot finds the word's slot, or the empty one where it would go.
func (l lexicon) slot(hash uint64) (slot []byte, key uint32) {
	key = uint32(hash) | 1
	at := int(linear.Pair(hash, 0)>>32*uint64(len(l)/lexiconSlotSize)>>32) * lexiconSlotSize
	for {
		if found := binary.LittleEndian.Uint32(l[at:]); found == key || found == 0 {
			return l[at : at+lexiconSlotSize], key
		}
		if at += lexiconSlotSize; at == len(l) {
			at = 0
		}
	}
}

func (l lexicon) byHash(hash uint64) Entry {
	slot, _ := l.slot(hash)
	return Entry{Forms(slot[4]), slot[5], slot[6], slot[7]}
}

func (l lexicon) find(word string) Entry { return l.byHash(linear.Hash(word)) }
