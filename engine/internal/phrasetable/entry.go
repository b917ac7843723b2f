// Package phrasetable is the stored form of lookup's data: mined pairs and
// patterns, the dictionary, and the indexes by reading and by English.
package phrasetable

import (
	"encoding/binary"
	"math"
	"slices"
	"strings"
)

// The slots of a pattern, in its key and in its English. Each stands for a noun phrase.
const (
	SlotX = "\x01"
	SlotY = "\x02"
)

// Class is the job that an English phrase does in a sentence.
type Class uint8

// The classes. Only composition makes a Clause.
const (
	Noun      Class = iota // with no article, and its head singular
	Verb                   // its head in the base form
	Adjective              // without "be"
	Adverbial              // also prepositional phrases and set phrases
	Modifier               // stands before a noun: "a lot of", "Mexican"
	Clause
	Classes = iota
)

// Form is a shape that a phrase was seen in.
type Form uint8

// The forms of a noun phrase.
const (
	Bare Form = iota
	Indefinite
	Definite
	Owned
	Plural
	PluralDefinite
	PluralOwned
	FormCount = iota
)

// The forms of a verb whose Japanese has ている.
const (
	Progressive Form = iota
	Simple
	Perfect
)

// Forms counts how often each Form was seen.
type Forms [FormCount]uint8

// Entry is one rendering of a key.
type Entry struct {
	// Text is English with a space between tokens, clitics included; "one's"
	// and "oneself" stand for the subject's. In the indexes it is Japanese.
	Text    string
	Class   Class
	Head    int     // the token that inflects, or Fixed
	Count   int     // sentences it was seen in, near-duplicates counted once
	Share   float64 // the chance of Text given the key
	Back    float64 // the chance of the key given Text
	Support float64 // how well the words of both sides explain each other, up to 1
	Forms   Forms
}

// Fixed is the Head of a phrase that does not inflect.
const Fixed = -1

// stepsPerNat is the precision of stored chances.
const stepsPerNat = 3

func packChance(chance float64) byte {
	return byte(min(math.Round(-stepsPerNat*math.Log(min(chance, 1))), math.MaxUint8))
}

func unpackChance(packed byte) float64 { return math.Exp(-float64(packed) / stepsPerNat) }

// hasEvidence marks an entry that stores its count, Back, Support and Forms.
const hasEvidence = 0x80

func encode(entries []Entry) []byte {
	var out []byte
	for _, e := range entries {
		shape := byte(e.Class) | byte(min(e.Head+1, 15))<<3
		if e.Count > 0 {
			shape |= hasEvidence
		}
		out = append(append(out, e.Text...), 0, shape, packChance(e.Share))
		if e.Count == 0 {
			continue
		}
		out = append(binary.AppendUvarint(out, uint64(e.Count)), packChance(e.Back), packChance(e.Support), 0)
		mask := len(out) - 1
		for form, seen := range e.Forms {
			if seen > 0 {
				out[mask] |= 1 << form
				out = append(out, seen)
			}
		}
	}
	return out
}

// decode returns the entries up to any that is cut short.
func decode(value []byte) []Entry {
	var entries []Entry
	for rest := string(value); rest != ""; {
		text, fields, _ := strings.Cut(rest, "\x00")
		if len(fields) < 2 || text == "" || Class(fields[0]&7) >= Classes {
			break
		}
		e := Entry{Text: text, Class: Class(fields[0] & 7), Head: int(fields[0]>>3&15) - 1, Share: unpackChance(fields[1])}
		rest = fields[2:]
		if fields[0]&hasEvidence != 0 {
			used := e.decodeEvidence(value[len(value)-len(rest):])
			if used == 0 {
				break
			}
			rest = rest[used:]
		}
		if e.Head > strings.Count(text, " ") {
			e.Head = Fixed
		}
		entries = append(entries, e)
	}
	return entries
}

func (e *Entry) decodeEvidence(fields []byte) (used int) {
	count, at := binary.Uvarint(fields)
	if at <= 0 || len(fields) < at+3 {
		return 0
	}
	e.Count, e.Back, e.Support = int(min(count, math.MaxInt32)), unpackChance(fields[at]), unpackChance(fields[at+1])
	mask := fields[at+2]
	at += 3
	for form := range e.Forms {
		if mask&(1<<form) == 0 {
			continue
		}
		if at == len(fields) {
			return 0
		}
		e.Forms[form] = fields[at]
		at++
	}
	return at
}

// Readable writes a key or an entry's text as a person would, with X and Y for slots.
func Readable(text string) string {
	if strings.Contains(text, SlotX) {
		text = strings.ReplaceAll(strings.ReplaceAll(text, SlotX, "X"), SlotY, "Y")
	}
	return Join(strings.Split(text, " "))
}

// Join writes tokens out, with no space before a clitic or a comma.
func Join(tokens []string) string {
	var out strings.Builder
	for i, token := range tokens {
		if i > 0 && !Clings(token) {
			out.WriteByte(' ')
		}
		out.WriteString(token)
	}
	return out.String()
}

// Clings reports whether a token is written against the one before.
func Clings(token string) bool {
	switch token {
	case "'s", "'", "n't", "'m", "'re", "'ve", "'ll", "'d", ",", "%":
		return true
	}
	return false
}

// LostNegation reports a mined verb that is affirmative though its Japanese is negative,
// as "Why don't we" and "No one knows" make a few sentences show it.
func LostNegation(key string, e *Entry) bool {
	if e.Class != Verb || !strings.HasSuffix(key, "ない") {
		return false
	}
	return !slices.ContainsFunc(strings.Fields(e.Text), func(word string) bool {
		return slices.Contains([]string{"no", "not", "n't", "never", "nothing", "without", "lack", "fail", "few", "little"}, word)
	})
}
