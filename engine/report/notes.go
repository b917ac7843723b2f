package report

import (
	"cmp"
	"strings"

	"eisaku/engine/check"
	"eisaku/resources/wording"
)

// Note is a finding as a marked copy shows it.
type Note struct {
	check.Finding
	Number       int    // from 1
	Wrong, Right string // the underlined words before and after the fix; Right is empty if they go
}

// Label names the note's kind of error, or says that it is only advice.
func (n Note) Label(lang wording.Lang) string {
	if n.Advice {
		return lang.Say("参考", "Note")
	}
	return n.Type.Name(lang)
}

// Fix is the right wording, or says that the words should go. It is empty for
// advice that proposes no change.
func (n Note) Fix(lang wording.Lang) string {
	if n.Right == n.Wrong && n.Advice {
		return ""
	}
	return cmp.Or(n.Right, lang.Say("（削除）", "(delete)"))
}

// Piece is a stretch of an essay, underlined if it has a note.
type Piece struct {
	Text string
	Note *Note
}

// Notes returns the pupil's findings in order.
func (p Pupil) Notes() []Note {
	notes := make([]Note, len(p.Findings))
	for i, f := range p.Findings {
		written, fixed := f.Preview(p.Text, f.Replacement)
		// Only the writer knows whether it is "a hotel" or "the hotel", "cooks" or "cooked".
		if (f.Type == check.Article || f.Type == check.Agreement) && len(f.Alternatives) > 0 {
			if _, other := f.Preview(p.Text, f.Alternatives[0]); strings.TrimSpace(fixed) != "" && strings.TrimSpace(other) != "" {
				fixed = strings.TrimSpace(fixed) + " / " + strings.TrimSpace(other)
			}
		}
		notes[i] = Note{f, i + 1, strings.TrimSpace(written), strings.TrimSpace(fixed)}
	}
	return notes
}

// Paragraphs cuts the essay into lines, and those into pieces. Where two notes
// underline the same word, the second has a piece with no text.
func (p Pupil) Paragraphs() [][]Piece {
	paragraphs := [][]Piece{nil}
	add := func(piece Piece) { paragraphs[len(paragraphs)-1] = append(paragraphs[len(paragraphs)-1], piece) }
	addPlain := func(text string) {
		for i, line := range strings.Split(text, "\n") {
			if i > 0 && len(paragraphs[len(paragraphs)-1]) > 0 {
				paragraphs = append(paragraphs, nil)
			}
			if line != "" {
				add(Piece{Text: line})
			}
		}
	}
	done := 0
	for _, note := range p.Notes() {
		start := max(done, note.Mark.Start)
		addPlain(p.Text[done:start])
		done = max(start, note.Mark.End)
		add(Piece{p.Text[start:done], &note})
	}
	addPlain(p.Text[done:])
	return paragraphs
}
