package document

import (
	"unicode"

	"eisaku/engine/document/internal/mend"
	"eisaku/resources/wording"
)

// The limits on what is read whole. Open and Decode stream plain text of any size.
const (
	MaxFileBytes     = 50 << 20
	MaxUnpackedBytes = 200 << 20 // of a .docx, .odt or .xlsx
	MaxWords         = 1_000_000 // in the editor
)

// CountWords counts English words as a teacher does: what stands between spaces
// and has a letter or digit. Japanese is not counted, nor are its numbers (2年3組).
func CountWords(text string) int {
	words, _ := count(text)
	return words
}

func count(text string) (words, japanese int) {
	var letters, digits, afterJapanese bool
	endWord := func(atJapanese bool) {
		if letters || digits && !afterJapanese && !atJapanese {
			words++
		}
		letters, digits, afterJapanese = false, false, atJapanese
	}
	for _, r := range text {
		switch {
		case unicode.IsSpace(r) || r == '—':
			endWord(false)
		case unicode.IsDigit(r):
			digits = true
		case mend.IsJapanese(r):
			endWord(unicode.IsLetter(r))
			japanese++
		case unicode.IsLetter(r):
			letters = true
		}
	}
	endWord(false)
	return words, japanese
}

// CheckLength refuses a text that is too long for the editor. Two Japanese characters count as a word.
func CheckLength(text string) error {
	if words, japanese := count(text); words+japanese/2 > MaxWords {
		return wording.Errorf(nil,
			"文章が長すぎます（上限 100 万語）。いくつかに分けてください。",
			"The text is too long: the limit is 1,000,000 words. Split it into parts.")
	}
	return nil
}
