package slash

import (
	"encoding/json"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"eisaku/engine/internal/gap"
	"eisaku/engine/safefile"
)

// Ending is the ending of a lesson file's name.
const Ending = ".eisaku"

func lessonFormat() safefile.Format { return safefile.Format{Name: "eisaku-lesson", Version: 1} }

// IsLesson reports whether a file's name marks it as a lesson.
func IsLesson(path string) bool { return strings.EqualFold(filepath.Ext(path), Ending) }

// OpenLesson reads a lesson file. It needs no model, so the lesson is just as it was saved.
func OpenLesson(path string) (Lesson, error) {
	var l Lesson
	if err := safefile.ReadJSON(path, lessonFormat(), &l); err != nil {
		return Lesson{}, err
	}
	return l, nil
}

// Save writes the lesson to a file.
func (l Lesson) Save(path string) error { return safefile.WriteJSON(path, lessonFormat(), l) }

// Equal reports whether two lessons would save alike.
func (l Lesson) Equal(other Lesson) bool {
	return l.Title == other.Title && l.Level.rank() == other.Level.rank() && l.EndMarks == other.EndMarks && l.text == other.text &&
		slices.EqualFunc(l.words, other.words, func(a, b word) bool { return a.stored(0) == b.stored(0) }) && slices.Equal(l.terms, other.terms)
}

type storedLesson struct {
	Title    string       `json:"title"`
	Level    Level        `json:"level"`
	EndMarks bool         `json:"end_marks"`
	Text     string       `json:"text"`
	Words    []storedWord `json:"words"`
	Terms    []term       `json:"word_list"`
}

// storedWord is left out for a word with nothing but its number.
type storedWord struct {
	Number   int    `json:"word"`
	Levels   string `json:"slash,omitempty"` // 1 for beginner, 2 and 3 for the others
	Reason   string `json:"reason,omitempty"`
	End      bool   `json:"sentence_end,omitempty"`
	Change   string `json:"change,omitempty"`
	Japanese string `json:"japanese,omitempty"`
	Term     string `json:"key,omitempty"`
}

func changeNames() []string { return []string{"", "added", "removed"} }

func (w word) stored(number int) storedWord {
	s := storedWord{Number: number, End: w.end, Change: changeNames()[w.change], Japanese: w.japanese, Term: w.term}
	for rank := range gap.Levels {
		if w.levels&(1<<rank) != 0 {
			s.Levels, s.Reason = s.Levels+string(rune('1'+rank)), w.reason
		}
	}
	return s
}

// MarshalJSON gives the fields of a lesson file.
func (l Lesson) MarshalJSON() ([]byte, error) {
	s := storedLesson{l.Title, Levels()[l.Level.rank()], l.EndMarks, l.text, []storedWord{}, append([]term{}, l.terms...)}
	for i, w := range l.words {
		if stored := w.stored(i); stored != (storedWord{Number: i}) {
			s.Words = append(s.Words, stored)
		}
	}
	return json.Marshal(s)
}

// UnmarshalJSON reads the fields of a lesson file, and refuses any that do not fit its text.
func (l *Lesson) UnmarshalJSON(data []byte) error {
	var s storedLesson
	if err := json.Unmarshal(data, &s); err != nil {
		return err
	}
	if !slices.Contains(Levels(), s.Level) {
		return fmt.Errorf("no level is called %q", s.Level)
	}
	var words []word
	for _, span := range gap.Words(s.Text) {
		words = append(words, word{Span: span})
	}
	for _, stored := range s.Words {
		decision := slices.Index(changeNames(), stored.Change)
		if stored.Number < 0 || stored.Number >= len(words) || decision < 0 || strings.Trim(stored.Levels, "123") != "" {
			return fmt.Errorf("word %d does not fit the text", stored.Number)
		}
		w := &words[stored.Number]
		w.reason, w.end, w.change, w.japanese, w.term = stored.Reason, stored.End, change(decision), stored.Japanese, stored.Term
		for rank := range gap.Levels {
			if strings.ContainsRune(stored.Levels, rune('1'+rank)) {
				w.levels |= 1 << rank
			}
		}
	}
	if len(words) > 0 && !words[len(words)-1].endsSentence() {
		return errors.New("the text is longer than its words")
	}
	*l = Lesson{s.Title, s.Level, s.EndMarks, s.Text, words, s.Terms}
	return nil
}
