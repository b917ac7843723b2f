package slash

import (
	"encoding/json"
	"iter"
	"slices"
	"strings"
	"sync"
	"unicode"

	"eisaku/engine/internal/gap"
	"eisaku/resources/slash"
	"eisaku/resources/wording"
)

// Lesson is a passage with its slashes, Japanese and word list. Its methods
// return a changed copy, so an earlier value is all that undo needs. The zero
// value is an empty lesson; Divider.Revise gives it text.
type Lesson struct {
	Title    string
	Level    Level
	EndMarks bool // show // at the end of each sentence

	text  string
	words []word
	terms []term
}

// word is a word and the gap that follows it.
type word struct {
	gap.Span
	levels   levelSet // at which the divider put a slash
	reason   string
	end      bool // of a sentence
	change   change
	japanese string // of the chunk that began here when it was typed
	term     string // its key in the word list
}

// change is the teacher's decision about a gap, which holds at every level.
type change uint8

const (
	unchanged change = iota
	added
	removed
)

func (w word) endsSentence() bool { return w.end && w.change != removed }

func (w word) slashed(level Level) bool {
	return !w.end && (w.change == added || w.change == unchanged && w.levels&level.bit() != 0)
}

func (w word) endsChunk(level Level) bool { return w.endsSentence() || w.slashed(level) }

// sentencesOf yields the first word and the end of each sentence as it was found.
func sentencesOf(words []word) iter.Seq2[int, int] {
	return func(yield func(int, int) bool) {
		first := 0
		for i, w := range words {
			if w.end {
				if !yield(first, i+1) {
					return
				}
				first = i + 1
			}
		}
	}
}

// Text returns the passage without slashes.
func (l Lesson) Text() string { return l.text }

// Empty reports whether the passage has no words.
func (l Lesson) Empty() bool { return len(l.words) == 0 }

// Word is a word of the passage with its punctuation, and the gap after it.
type Word struct {
	Text          string
	Start, End    int    // in the lesson's Text
	Mark          string // "/", "//" or nothing
	EndsChunk     bool
	EndsSentence  bool
	EndsParagraph bool
	Changed       bool // the teacher decided this gap
	Hard          bool // it is in the word list
}

// Bare returns the word without the punctuation around it.
func (w Word) Bare() string {
	return strings.TrimFunc(w.Text, func(r rune) bool { return unicode.IsPunct(r) || unicode.IsSpace(r) })
}

// Words returns the passage at the lesson's level.
func (l Lesson) Words() []Word {
	listed := map[string]bool{}
	for _, t := range l.terms {
		listed[t.Key] = t.listed(l.Level)
	}
	words := make([]Word, len(l.words))
	for i, w := range l.words {
		words[i] = Word{
			Text: l.text[w.Start:w.End], Start: w.Start, End: w.End, Mark: l.mark(w),
			EndsChunk: w.endsChunk(l.Level), EndsSentence: w.endsSentence(), EndsParagraph: l.endsParagraph(i),
			Changed: w.change != unchanged, Hard: listed[w.term],
		}
	}
	return words
}

func (l Lesson) mark(w word) string {
	switch {
	case w.endsSentence() && l.EndMarks:
		return "//"
	case w.slashed(l.Level):
		return "/"
	}
	return ""
}

func (l Lesson) endsParagraph(i int) bool {
	return i == len(l.words)-1 || l.words[i].end && strings.Contains(l.text[l.words[i].End:l.words[i+1].Start], "\n")
}

// Slashed returns the passage with its slashes, and otherwise as it was written.
func (l Lesson) Slashed() string {
	var text strings.Builder
	from := 0
	for i, w := range l.words {
		if mark := l.mark(w); mark != "" {
			text.WriteString(l.text[from:w.End] + " " + mark)
			if from = w.End; i+1 < len(l.words) && l.words[i+1].Start == from {
				text.WriteByte(' ')
			}
		}
	}
	return text.String() + l.text[from:]
}

// Toggle adds or removes the slash after a word. A sentence's end can be
// removed only while it shows as //, and a paragraph's end never.
func (l Lesson) Toggle(index int) (changed Lesson, ok bool) {
	if index < 0 || index >= len(l.words) || l.endsParagraph(index) {
		return l, false
	}
	w := l.words[index]
	automatic := w.end || w.levels&l.Level.bit() != 0
	switch shown := w.endsChunk(l.Level); {
	case w.endsSentence() && !l.EndMarks:
		return l, false
	case shown != automatic:
		w.change = unchanged
	case shown:
		w.change = removed
	default:
		w.change = added
	}
	l.words = slices.Clone(l.words)
	l.words[index] = w
	return l, true
}

var reasons = sync.OnceValue(func() (reasons map[string]wording.Text) {
	_ = json.NewDecoder(slash.Reasons()).Decode(&reasons) // a test reads every one
	return reasons
})

// Reason explains the slash after a word. It is empty where there is none.
func (l Lesson) Reason(index int) wording.Text {
	switch w := l.words[index]; {
	case w.endsSentence():
		return reasons()["end"]
	case w.change == added:
		return reasons()["own"]
	case w.slashed(l.Level):
		return reasons()[w.reason]
	}
	return wording.Text{}
}
