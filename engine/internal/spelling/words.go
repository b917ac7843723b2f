package spelling

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"hash/maphash"
	"math"
	"math/bits"
	"slices"
	"strings"
	"sync"

	"github.com/klauspost/compress/zstd"

	models "eisaku/resources/spelling"
)

// Traits are facts about a word of the list.
type Traits uint8

// The traits.
const (
	Suggestible Traits = 1 << iota // sure and common enough to be offered as a fix
	Capitalized                    // written only with a capital
	British                        // not also American
	American                       // not also British
	Unvouched                      // in no dictionary: a name, a loan or a new word
	Confusable                     // sounds like another common word
)

// Word is an entry of the word list.
type Word struct {
	Text      string // lower case
	Traits    Traits
	Frequency uint8 // see FrequencyOf
}

// FrequencyOf codes a count in the corpus, in steps of a quarter on the natural log scale.
func FrequencyOf(count int) uint8 { return uint8(4 * math.Log(float64(count+1))) }

// The list is this line and then, commonest first, a line for each word: its
// frequency and traits, each a byte counted from the space, and its text.
const listFormat = "eisaku-spelling 1\n"

// Encode makes the word list's model file, and works out which words are Confusable.
func Encode(words []Word) ([]byte, error) {
	words = slices.SortedFunc(slices.Values(words), func(a, b Word) int {
		return cmp.Or(cmp.Compare(b.Frequency, a.Frequency), cmp.Compare(a.Traits, b.Traits), cmp.Compare(a.Text, b.Text))
	})
	list := indexLines(linesOf(words))
	for i, word := range words {
		if len(word.Text) <= longestWord && word.Traits&(Capitalized|Unvouched) == 0 && list.bySound(word.Text) != nil {
			words[i].Traits |= Confusable
		}
	}
	packer, err := zstd.NewWriter(nil, zstd.WithEncoderLevel(zstd.SpeedBestCompression))
	if err != nil {
		return nil, err
	}
	return packer.EncodeAll([]byte(linesOf(words)), nil), packer.Close()
}

func linesOf(words []Word) string {
	lines := []byte(listFormat)
	for _, word := range words {
		lines = append(append(append(lines, ' '+word.Frequency, ' '+byte(word.Traits)), word.Text...), '\n')
	}
	return string(lines)
}

// longestWord is in bytes; anything longer is not checked.
const longestWord = 24

// wordList indexes the file's lines where they lie; a map of them takes several times as long to build.
type wordList struct {
	lines string
	slots []span // open-addressed by the word's hash
	seed  maphash.Seed
	// byLength holds the suggestible words, commonest first.
	byLength [longestWord + 1][]suggestible
}

// span is the offset of a word's text in lines × 256 + its length; 0 is none.
type span uint32

type suggestible struct {
	letters   uint64 // see lettersOf
	word      span
	frequency uint8
	first     byte
}

var shippedList = sync.OnceValues(func() (*wordList, error) { return decode(models.Words()) })

func decode(file []byte) (*wordList, error) {
	unpacker, err := zstd.NewReader(nil, zstd.WithDecoderConcurrency(1))
	if err != nil {
		return nil, err
	}
	defer unpacker.Close()
	plain, err := unpacker.DecodeAll(file, nil)
	if err != nil {
		return nil, fmt.Errorf("spelling: the word list is damaged: %w", err)
	}
	if !bytes.HasPrefix(plain, []byte(listFormat)) {
		return nil, errors.New("spelling: the word list is in another format")
	}
	return indexLines(string(plain)), nil
}

func indexLines(lines string) *wordList {
	list := &wordList{lines: lines, slots: make([]span, 2<<bits.Len(uint(strings.Count(lines, "\n")))), seed: maphash.MakeSeed()}
	offset := len(listFormat)
	for line := range strings.Lines(lines[offset:]) {
		if length := len(line) - 3; length > 0 && length <= longestWord {
			at := span((offset+2)<<8 | length)
			word := list.word(at)
			*list.slot(word.Text) = at
			if word.Traits&Suggestible != 0 {
				list.byLength[length] = append(list.byLength[length], suggestible{lettersOf(word.Text), at, word.Frequency, word.Text[0]})
			}
		}
		offset += len(line)
	}
	return list
}

func (l *wordList) word(at span) Word {
	start := at >> 8
	return Word{l.lines[start : start+at&0xff], Traits(l.lines[start-1] - ' '), l.lines[start-2] - ' '}
}

// slot finds the word's slot, or the empty one where it would go.
func (l *wordList) slot(lower string) *span {
	for i := maphash.String(l.seed, lower); ; i++ {
		slot := &l.slots[i&uint64(len(l.slots)-1)]
		if *slot == 0 || int(*slot&0xff) == len(lower) && l.word(*slot).Text == lower {
			return slot
		}
	}
}

func (l *wordList) find(lower string) (Word, bool) {
	if at := *l.slot(lower); at != 0 {
		return l.word(at), true
	}
	return Word{}, false
}

func (l *wordList) has(lower string) bool { return *l.slot(lower) != 0 }

// isCommon reports whether lower is an ordinary word of at least that frequency.
func (l *wordList) isCommon(lower string, frequency uint8) bool {
	word, _ := l.find(lower)
	return word.Traits&(Suggestible|Capitalized) == Suggestible && word.Frequency >= frequency
}

// Known reports whether a word, or each part of a hyphenated one, is in the word list. Case is ignored.
func Known(word string) bool {
	list, err := shippedList()
	if err != nil {
		return false
	}
	for part := range strings.SplitSeq(strings.ToLower(word), "-") {
		if !list.has(part) {
			return false
		}
	}
	return true
}
