package buffer

import (
	"unicode"
	"unicode/utf8"

	"eisaku/japanese/linebreak"
)

// Next returns the offset one character on. Accents and joined emoji count
// with the character that they belong to.
func (b *Buffer) Next(offset int) int {
	paragraph, at := b.Locate(offset)
	text := b.paragraphs[paragraph]
	if at == len(text) {
		return min(b.starts[paragraph]+at+1, b.Len())
	}
	_, size := utf8.DecodeRuneInString(text[at:])
	for at += size; inCharacter(text, at); at += size {
		_, size = utf8.DecodeRuneInString(text[at:])
	}
	return b.starts[paragraph] + at
}

// Previous returns the offset one character back.
func (b *Buffer) Previous(offset int) int {
	paragraph, at := b.Locate(offset)
	text := b.paragraphs[paragraph]
	if at == 0 {
		return max(b.starts[paragraph]-1, 0)
	}
	_, size := utf8.DecodeLastRuneInString(text[:at])
	for at -= size; inCharacter(text, at); at -= size {
		_, size = utf8.DecodeLastRuneInString(text[:at])
	}
	return b.starts[paragraph] + at
}

func inCharacter(text string, at int) bool {
	if at == 0 || at == len(text) {
		return false
	}
	before, _ := utf8.DecodeLastRuneInString(text[:at])
	after, _ := utf8.DecodeRuneInString(text[at:])
	return linebreak.Joins(before, after)
}

// class is a kind of character; a word is a run of one class.
type class int

const (
	space class = iota
	letter
	kanji
	hiragana
	katakana
	symbol
)

func (b *Buffer) classAt(offset int) class {
	paragraph, at := b.Locate(offset)
	r, size := utf8.DecodeRuneInString(b.paragraphs[paragraph][at:])
	switch {
	case size == 0 || unicode.IsSpace(r):
		return space
	case unicode.Is(unicode.Han, r):
		return kanji
	case unicode.Is(unicode.Hiragana, r):
		return hiragana
	case unicode.Is(unicode.Katakana, r) || r == 'ー':
		return katakana
	case unicode.IsLetter(r) || unicode.IsDigit(r) || r == '\'' || r == '’':
		return letter
	}
	return symbol
}

func (b *Buffer) skipOn(offset int, c class) int {
	for offset < b.Len() && b.classAt(offset) == c {
		offset = b.Next(offset)
	}
	return offset
}

func (b *Buffer) skipBack(offset int, c class) int {
	for offset > 0 && b.classAt(b.Previous(offset)) == c {
		offset = b.Previous(offset)
	}
	return offset
}

// NextWord returns the start of the word after offset, or the end of its paragraph if that comes first.
func (b *Buffer) NextWord(offset int) int {
	end := b.ParagraphEnd(offset)
	if offset == end {
		return b.Next(offset)
	}
	return min(b.skipOn(b.skipOn(offset, b.classAt(offset)), space), end)
}

// WordEnd returns the end of the word at or after offset.
func (b *Buffer) WordEnd(offset int) int {
	offset = b.skipOn(offset, space)
	return b.skipOn(offset, b.classAt(offset))
}

// PreviousWord returns the start of the word before offset.
func (b *Buffer) PreviousWord(offset int) int {
	offset = b.skipBack(offset, space)
	return b.skipBack(offset, b.classAt(b.Previous(offset)))
}

// WordAt returns the word that offset lies in or ends.
func (b *Buffer) WordAt(offset int) (start, end int) {
	c := b.classAt(offset)
	if before := b.classAt(b.Previous(offset)); c == space || c == symbol && before != space {
		c = before
	}
	return b.skipBack(offset, c), b.skipOn(offset, c)
}

// ParagraphStart returns the start of the paragraph that offset lies in.
func (b *Buffer) ParagraphStart(offset int) int {
	paragraph, _ := b.Locate(offset)
	return b.starts[paragraph]
}

// ParagraphEnd returns the end of the paragraph that offset lies in, before its newline.
func (b *Buffer) ParagraphEnd(offset int) int {
	paragraph, _ := b.Locate(offset)
	return b.starts[paragraph] + len(b.paragraphs[paragraph])
}
