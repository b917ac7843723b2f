package corrector

import (
	"cmp"
	"strings"
	"unicode"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/neural"
)

// Genre tells the network what kind of prose it reads.
type Genre uint8

// The genres.
const (
	AnyGenre Genre = iota
	Everyday
	Personal
	Fiction
	Textbook
	Formal
	Reference
)

// Rows of the embedding table; row 0 is no feature.
const (
	firstShape   = 1
	firstMention = firstShape + 16
	firstGenre   = firstMention + 8
	firstEnding  = firstGenre + 8
	endings      = 4096
	// UnknownWord is the row of every word outside the vocabulary. The vocabulary's rows follow it.
	UnknownWord = firstEnding + endings
)

// WordSlot is the slot of a neural.Token that holds the word; SpareSlot is left to the trainer.
const (
	WordSlot  = 0
	SpareSlot = neural.Slots - 1
)

// Word is one token as the network reads it.
type Word struct {
	Text    string
	Mention Mention
}

// Vocabulary turns words into features.
type Vocabulary struct {
	rows map[string]int32
	// Errors made for training add and swap these words, so their mentions would give the errors away.
	labelled map[string]bool
}

// NewVocabulary gives the words, as Normalise returns them, consecutive rows.
func NewVocabulary(words []string) *Vocabulary {
	v := &Vocabulary{make(map[string]int32, len(words)), map[string]bool{}}
	for i, word := range words {
		v.rows[word] = int32(UnknownWord + 1 + i)
	}
	for _, label := range append(Changes(), Insertions()...) {
		v.labelled[string(label)] = true
	}
	return v
}

// Normalise returns the form under which a token is in the vocabulary. Choosing
// between a and an is left to a rule, and numbers other than 1 differ only in length.
func Normalise(text string) string {
	switch lower := strings.ToLower(text); lower {
	case "an":
		return "a"
	case "1":
		return lower
	default:
		return strings.Map(func(r rune) rune {
			if unicode.IsDigit(r) {
				return '0'
			}
			return r
		}, lower)
	}
}

// Features returns the network's input for one sentence.
func (v *Vocabulary) Features(words []Word, genre Genre) []neural.Token {
	tokens := make([]neural.Token, len(words))
	for i, word := range words {
		form := Normalise(word.Text)
		tokens[i] = neural.Token{v.row(form), firstEnding + ending(form), firstShape + shape(word.Text), firstGenre + int32(genre)}
		if !v.labelled[form] && len(form) > 2 {
			tokens[i][4] = firstMention + int32(word.Mention)
		}
	}
	return tokens
}

// row lets the last part of an unknown compound decide how it behaves.
func (v *Vocabulary) row(form string) int32 {
	if row, known := v.rows[form]; known {
		return row
	}
	return cmp.Or(v.rows[form[strings.LastIndexByte(form, '-')+1:]], UnknownWord)
}

func ending(form string) int32 {
	hash := uint32(2166136261)
	for i := max(0, len(form)-3); i < len(form); i++ {
		hash = (hash ^ uint32(form[i])) * 16777619
	}
	return int32(hash % endings)
}

func shape(text string) int32 {
	const capital, innerCapital, digit, hyphen = 1, 2, 4, 8
	var bits int32
	for i, r := range text {
		switch {
		case unicode.IsUpper(r) && i == 0:
			bits |= capital
		case unicode.IsUpper(r):
			bits |= innerCapital
		case unicode.IsDigit(r):
			bits |= digit
		case r == '-':
			bits |= hyphen
		}
	}
	return bits
}

// Placeholder stands for Japanese, which the writer has not yet put into English.
const Placeholder = "〓"

// TextOf returns what the network reads for a token.
func TextOf(token english.Token) string {
	if token.Kind == english.Japanese {
		return Placeholder
	}
	return token.Text
}

// Read turns sentences into the network's words, following mentions from one to the next.
func Read(sentences []english.Sentence) [][]Word {
	var mentions Mentions
	words := make([][]Word, len(sentences))
	for i, sentence := range sentences {
		words[i] = make([]Word, len(sentence.Tokens))
		for j, token := range sentence.Tokens {
			words[i][j] = Word{TextOf(token), mentions.Next(token)}
		}
	}
	return words
}
