package slash

import (
	"context"
	"slices"
	"strings"
)

// Revise gives a lesson new text. The teacher's slashes, Japanese and word list
// stay wherever their words do, and a sentence that has not changed keeps its
// automatic slashes too. Slashes typed in the text become the teacher's own.
func (d Divider) Revise(ctx context.Context, lesson Lesson, text string) (Lesson, error) {
	return d.revise(ctx, lesson, text, true)
}

// Redivide places every automatic slash anew, as after a change of method or style.
func (d Divider) Redivide(ctx context.Context, lesson Lesson) (Lesson, error) {
	return d.revise(ctx, lesson, lesson.text, false)
}

// WithoutChanges drops the teacher's own decisions about slashes.
func (l Lesson) WithoutChanges() Lesson {
	l.words = slices.Clone(l.words)
	for i := range l.words {
		l.words[i].change = unchanged
	}
	return l
}

func (d Divider) revise(ctx context.Context, old Lesson, text string, keepSlashes bool) (Lesson, error) {
	text, typed, endMarks := takeOutSlashes(strings.ToValidUTF8(text, "\uFFFD"))
	wanted := allLevels
	if d.Brief {
		wanted = old.Level.bit()
	}
	words, sentences, err := d.divide(ctx, text, wanted)
	if err != nil {
		return old, err
	}
	lesson := Lesson{Title: old.Title, Level: old.Level, EndMarks: old.EndMarks || endMarks, text: text, words: words}
	if !d.Brief {
		if err := lesson.findTerms(sentences, old.terms); err != nil {
			return old, err
		}
	}
	moved := matchWords(old.spellings(), lesson.spellings())
	markTyped(words, typed)
	known := make([]bool, len(words))
	for _, to := range moved {
		if to >= 0 {
			known[to] = true
		}
	}
	// A slash typed into a sentence that was already here adds to its division.
	for first, end := range sentencesOf(words) {
		if slices.Contains(known[first:end], false) {
			deferToTyped(words[first:end], old.Level)
		}
	}
	if keepSlashes {
		carrySlashes(old.words, words, moved)
	}
	carryChanges(old.words, words, moved)
	carryJapanese(old, words, moved)
	return lesson, nil
}

func (l Lesson) spellings() []string {
	spellings := make([]string, len(l.words))
	for i, w := range l.words {
		spellings[i] = l.text[w.Start:w.End]
	}
	return spellings
}

func carrySlashes(old, words []word, moved []int) {
	for first, end := range sentencesOf(old) {
		start := moved[first]
		same := start >= 0 && (start == 0 || words[start-1].end)
		for i := first; same && i < end; i++ {
			same = moved[i] == start+i-first && words[moved[i]].end == old[i].end
		}
		for i := first; same && i < end; i++ {
			words[moved[i]].levels, words[moved[i]].reason = old[i].levels, old[i].reason
		}
	}
}

// carryChanges keeps a decision if the words on both sides of its gap remain, or two on one side.
func carryChanges(old, words []word, moved []int) {
	together := func(i int) bool { return i >= 0 && i+1 < len(moved) && moved[i] >= 0 && moved[i+1] == moved[i]+1 }
	for i, w := range old {
		to := -1
		switch {
		case w.change == unchanged:
		case together(i):
			to = moved[i]
		case together(i + 1):
			to = moved[i+1] - 1
		case together(i - 1), i == 0:
			to = moved[i]
		}
		if to >= 0 && to < len(words)-1 && words[to].end == w.end && words[to].change == unchanged {
			words[to].change = w.change
		}
	}
}

// carryJapanese keeps a chunk's Japanese as long as any of its words remains,
// or others have been typed in their place.
func carryJapanese(old Lesson, words []word, moved []int) {
	for _, chunk := range old.Chunks() {
		for i := chunk.First; i < chunk.End; i++ {
			if old.words[i].japanese == "" {
				continue
			}
			if to := successor(moved, i, chunk.End); to >= 0 && to < len(words) {
				words[to].japanese = strings.TrimPrefix(words[to].japanese+" "+old.words[i].japanese, " ")
			}
		}
	}
}

// successor finds the new word that stands for the old words from..end-1, or -1.
func successor(moved []int, from, end int) int {
	for _, to := range moved[from:end] {
		if to >= 0 {
			return to
		}
	}
	before := -1
	if from > 0 {
		before = moved[from-1]
	}
	anchored := before >= 0 || from == 0 && end < len(moved) && moved[end] > 0
	if !anchored || end < len(moved) && moved[end] <= before+1 {
		return -1
	}
	return before + 1
}
