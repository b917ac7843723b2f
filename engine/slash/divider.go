// Package slash divides English into chunks for slash reading, and keeps a
// teacher's work on a passage as a lesson.
package slash

import (
	"context"
	"slices"
	"strings"

	"eisaku/engine/internal/doi"
	"eisaku/engine/internal/english"
	"eisaku/engine/internal/gap"
	"eisaku/resources/wording"
)

// Level is the reader's skill: "beginner", "intermediate" or "advanced". The
// zero value means Intermediate.
type Level string

// The levels. Each has every slash of those after it.
const (
	Beginner     Level = "beginner"
	Intermediate Level = "intermediate"
	Advanced     Level = "advanced"
)

// Levels lists the levels, from the one with the most slashes.
func Levels() []Level { return []Level{Beginner, Intermediate, Advanced} }

func (l Level) rank() int {
	if rank := slices.Index(Levels(), l); rank >= 0 {
		return rank
	}
	return 1
}

// Label names the level for the user.
func (l Level) Label() wording.Text {
	return [...]wording.Text{{JA: "初級", EN: "Beginner"}, {JA: "中級", EN: "Intermediate"}, {JA: "上級", EN: "Advanced"}}[l.rank()]
}

// levelSet has a bit for each level's rank.
type levelSet uint8

const allLevels levelSet = 1<<gap.Levels - 1

func (l Level) bit() levelSet { return 1 << l.rank() }

// Divider places slashes. Its zero value is the default method. It is safe for concurrent use.
type Divider struct {
	Paper bool   // use the method of Doi and Sumita
	Style *Style // the teacher's own style, or nil
	// Brief is for a lesson that is printed and dropped: it gets no word list,
	// and its slashes are sure to be there only at its present level.
	Brief bool
}

// Chunks divides text. The chunks hold every character but the white space
// between them, so a slash that the text already has stays in its chunk.
func (d Divider) Chunks(ctx context.Context, text string, level Level) ([]string, error) {
	typed := typedSlashes(text)
	blanked := []byte(text)
	for _, span := range typed {
		copy(blanked[span.Start:], strings.Repeat(" ", span.End-span.Start))
	}
	words, _, err := d.divide(ctx, string(blanked), level.bit())
	if err != nil {
		return nil, err
	}
	keepTyped(words, typed, level)
	chunks, start := []string{}, 0
	for i, w := range words[:max(len(words)-1, 0)] {
		if w.endsChunk(level) {
			chunks = append(chunks, strings.TrimSpace(text[start:words[i+1].Start]))
			start = words[i+1].Start
		}
	}
	if rest := strings.TrimSpace(text[start:]); rest != "" {
		chunks = append(chunks, rest)
	}
	return chunks, nil
}

// divide finds the words of text and the slashes after them, at least at the wanted levels.
func (d Divider) divide(ctx context.Context, text string, wanted levelSet) ([]word, []gap.Sentence, error) {
	m, err := d.Style.models()
	if err != nil {
		return nil, nil, err
	}
	spans := gap.Words(text)
	words := make([]word, len(spans))
	for i, span := range spans {
		words[i] = word{Span: span, end: i == len(spans)-1}
	}
	sentences := gap.Sentences(text, spans)
	for _, s := range sentences {
		if err := ctx.Err(); err != nil {
			return nil, nil, err
		}
		own := words[s.First:][:s.Len()]
		own[len(own)-1].end = true
		if d.Paper {
			m.divideByPaper(s, own, wanted)
		} else {
			m.divideByGaps(s, own)
			joinSpeaker(text, own)
		}
	}
	return words, sentences, nil
}

// models is everything that dividing needs.
type models struct {
	analyzer *english.Analyzer
	gaps     *gap.Model
	measures *doi.Model // as the gap model was trained with it
	habits   gap.Habits
	paper    *doi.Model // mixed with the teacher's chunks, if any
}

func shippedModels() (m models, err error) {
	if m.analyzer, err = english.Shipped(); err != nil {
		return m, err
	}
	if m.gaps, err = gap.Shipped(); err != nil {
		return m, err
	}
	m.measures, err = doi.Shipped()
	m.paper = m.measures
	return m, err
}

func (m models) describe(s gap.Sentence) gap.Gaps {
	s.Parse(m.analyzer)
	return gap.Describe(s, m.measures.Measures(s))
}

func (m models) divideByGaps(s gap.Sentence, words []word) {
	for _, cut := range m.gaps.Divide(m.describe(s), m.habits) {
		words[cut.Before-1].levels, words[cut.Before-1].reason = 1<<cut.Strength-1, cut.Reason.Name()
	}
}

func (m models) divideByPaper(s gap.Sentence, words []word, wanted levelSet) {
	m.analyzer.Tag(english.Sentence{Tokens: s.Tokens})
	search := m.paper.Search(s)
	// The paper's x, the words a chunk, from within the range that it tries.
	for rank, x := range [gap.Levels]int{4, 5, 7} {
		if wanted&(1<<rank) == 0 {
			continue
		}
		for _, before := range search.Divide(x, doi.Lambda) {
			words[before-1].levels |= 1 << rank
			words[before-1].reason = "paper"
		}
	}
}
