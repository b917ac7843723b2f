package corrector

import "strings"

// Label names what to do to a token, or which word to put before it: one of
// the constants, or a lower-case word. The order of the lists below is the
// order of the network's outputs, so changing them means training again.
type Label string

// The labels that are not words. A verb form is named by its Penn tag.
const (
	Keep       Label = "KEEP" // in the gap before a token: insert nothing
	Delete     Label = "DELETE"
	Number     Label = "NUMBER" // singular to plural, or the reverse
	Base       Label = "VB"
	Third      Label = "VBZ"
	Past       Label = "VBD"
	Participle Label = "VBN"
	Gerund     Label = "VBG"
	Adverb     Label = "ADVERB"    // add -ly
	Adjective  Label = "ADJECTIVE" // take -ly off
)

const (
	prepositions = "in on at to for of with by from about into as during since through over under among between " +
		"after until than like within around against towards"
	auxiliaries = "is are am was were be been being has have had do does did will would can could"
	// confusables are put right only by replacing one with another.
	confusables = "this these that those much many other another others its their there they them then who which what " +
		"whose where when how if your you too very so such most almost few little less fewer all every any some no not " +
		"my me i it he she his her him our us we and or but"
	// lookalikes are real words that a slip of the pen turns into each other.
	lookalikes = "form thing think things thinks quite quiet live life leave lose loose now know two off"
	insertable = "a the , in on at to for of with by from about as is are am was were be been have has it that 's will do and"
)

// Changes lists what may be done to a token.
func Changes() []Label {
	return append([]Label{Keep, Delete, Number, Base, Third, Past, Participle, Gerund, Adverb, Adjective},
		labelsOf("a the "+prepositions+" "+auxiliaries+" "+confusables+" "+lookalikes)...)
}

// Insertions lists what may be put before a token.
func Insertions() []Label { return append([]Label{Keep}, labelsOf(insertable)...) }

// IsPreposition reports whether word is a preposition that the model knows how to mend.
func IsPreposition(word string) bool { return listed(prepositions, word) }

// IsAuxiliary reports whether word is a form of be, have or do, or a common modal.
func IsAuxiliary(word string) bool { return listed(auxiliaries, word) }

// IsLookalike reports whether word is one that slips of the pen produce.
func IsLookalike(word string) bool { return listed(lookalikes, word) }

func listed(list, word string) bool {
	for entry := range strings.FieldsSeq(list) {
		if entry == word {
			return true
		}
	}
	return false
}

func labelsOf(list string) []Label {
	var labels []Label
	for word := range strings.FieldsSeq(list) {
		labels = append(labels, Label(word))
	}
	return labels
}
