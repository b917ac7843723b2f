package report

import (
	"strings"

	"eisaku/engine/check"
)

// Note is a finding as a marked copy shows it.
type Note struct {
	check.Finding
	Number       int    // from 1
	Wrong, Right string // the underlined words before and after the fix; Right is empty if they go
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
		// Only the writer knows whether it is "a hotel" or "the hotel".
		if f.Type == check.Article && len(f.Alternatives) > 0 {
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

// Excerpt is one fix in its sentence. The sentence's other errors are mended,
// so that an example shown to the class teaches nothing wrong that we know of.
type Excerpt struct {
	Before, Wrong, Right, After string
}

const contextWords = 12

// excerpts returns one for each finding.
func (p Pupil) excerpts() []Excerpt {
	fixed := check.Apply(p.Text, p.Findings)
	excerpts := make([]Excerpt, len(p.Findings))
	shift := 0
	for i, f := range p.Findings {
		start := f.Start + shift
		if !f.Advice {
			shift += len(f.Replacement) - (f.End - f.Start)
		}
		excerpts[i] = Excerpt{sentenceStart(fixed[:start]), p.Text[f.Start:f.End], f.Replacement, sentenceEnd(fixed[f.End+shift:])}.trimmed()
	}
	return excerpts
}

// trimmed moves the space that an inserted or deleted word carries out of the fix.
func (e Excerpt) trimmed() Excerpt {
	word := e.Wrong + e.Right
	if e.Wrong != "" && e.Right != "" || strings.TrimSpace(word) == "" {
		return e
	}
	if strings.HasPrefix(word, " ") {
		e.Before += " "
	}
	if strings.HasSuffix(word, " ") {
		e.After = " " + e.After
	}
	e.Wrong, e.Right = strings.TrimSpace(e.Wrong), strings.TrimSpace(e.Right)
	return e
}

func endsSentence(text string) bool {
	text = strings.TrimRight(text, `"”’)`)
	for _, title := range []string{"Mr.", "Ms.", "Mrs.", "Dr.", "Mt."} {
		if strings.HasSuffix(text, title) {
			return false
		}
	}
	return strings.HasSuffix(text, ".") || strings.HasSuffix(text, "?") || strings.HasSuffix(text, "!")
}

func sentenceStart(text string) string {
	for i, words := len(text)-1, 0; i >= 0; i-- {
		if text[i] == '\n' || text[i] == ' ' && endsSentence(text[:i]) {
			return strings.TrimLeft(text[i+1:], " \t\u3000")
		}
		if text[i] == ' ' {
			if words++; words > contextWords {
				return "…" + text[i:]
			}
		}
	}
	return strings.TrimLeft(text, " \t\u3000")
}

func sentenceEnd(text string) string {
	for i, words := 0, 0; i < len(text); i++ {
		if text[i] == '\n' || text[i] == ' ' && endsSentence(text[:i]) {
			return text[:i]
		}
		if text[i] == ' ' {
			if words++; words > contextWords {
				return text[:i] + " …"
			}
		}
	}
	return text
}
