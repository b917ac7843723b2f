package slash

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"sync"

	"eisaku/engine/internal/doi"
	"eisaku/engine/internal/gap"
	"eisaku/engine/safefile"
)

// mostExamples is how many of the latest sentences a style remembers.
const mostExamples = 600

func styleFormat() safefile.Format { return safefile.Format{Name: "eisaku-slash-style", Version: 1} }

// Style is what has been learnt from one teacher's divisions. It is kept in the
// data folder. Its methods save a changed style and return it.
type Style struct {
	path   string
	stored storedStyle
	fit    func() (models, error)
}

type storedStyle struct {
	Off      bool      `json:"off"`
	Examples []example `json:"sentences"`
}

type example struct {
	Level Level  `json:"level"`
	Text  string `json:"text"`
	Cuts  []int  `json:"cuts"` // how many words precede each slash
}

// OpenStyle reads the style in a data folder, which is empty if none was saved.
// With an error comes an empty style, whose Reset mends a damaged file.
func OpenStyle(dataDir string) (*Style, error) {
	path := filepath.Join(dataDir, "slash-style.json")
	var stored storedStyle
	if err := safefile.ReadJSON(path, styleFormat(), &stored); err != nil && !errors.Is(err, fs.ErrNotExist) {
		return newStyle(path, storedStyle{}), err
	}
	return newStyle(path, stored), nil
}

func newStyle(path string, stored storedStyle) *Style {
	return &Style{path, stored, sync.OnceValues(func() (models, error) { return fitStyle(stored.Examples) })}
}

// On reports whether the style is applied, and learns from saved lessons.
func (s *Style) On() bool { return !s.stored.Off }

// Sentences is the number of sentences learnt.
func (s *Style) Sentences() int { return len(s.stored.Examples) }

// Switch turns the style on or off. What it has learnt stays.
func (s *Style) Switch(on bool) (*Style, error) {
	return s.update(func(stored *storedStyle) { stored.Off = !on })
}

// Reset forgets everything learnt.
func (s *Style) Reset() (*Style, error) {
	return s.save(storedStyle{Off: s.stored.Off})
}

// Learn takes in the sentences of a lesson, as far as the last in which the
// teacher placed or removed a slash, and returns how many those are. A
// sentence learnt before is replaced.
func (s *Style) Learn(lesson Lesson) (*Style, int, error) {
	reviewed := -1
	for i, w := range lesson.words {
		if w.change != unchanged && !w.end {
			reviewed = i
		}
	}
	var fresh []example
	seen := map[string]bool{}
	for first, end := range sentencesOf(lesson.words) {
		if e := lesson.example(first, end); first <= reviewed && !seen[e.Text] {
			fresh, seen[e.Text] = append(fresh, e), true
		}
	}
	outdated := func(e example) bool { return seen[e.Text] && e.Level.rank() == lesson.Level.rank() }
	if len(fresh) == 0 {
		return s, 0, nil
	}
	learnt, err := s.update(func(stored *storedStyle) {
		all := append(slices.DeleteFunc(stored.Examples, outdated), fresh...)
		stored.Examples = all[max(0, len(all)-mostExamples):]
	})
	return learnt, len(fresh), err
}

func (l Lesson) example(first, end int) example {
	e := example{Level: Levels()[l.Level.rank()], Text: l.phrase(first, end), Cuts: []int{}}
	for i, w := range l.words[first:end] {
		if w.slashed(l.Level) {
			e.Cuts = append(e.Cuts, i+1)
		}
	}
	return e
}

// update starts from the file, which another copy of the program may have changed.
func (s *Style) update(edit func(*storedStyle)) (*Style, error) {
	current, err := OpenStyle(filepath.Dir(s.path))
	if err != nil {
		return s, err
	}
	edit(&current.stored)
	return s.save(current.stored)
}

func (s *Style) save(stored storedStyle) (*Style, error) {
	if err := os.MkdirAll(filepath.Dir(s.path), 0o755); err != nil {
		return s, safefile.WriteError(s.path, err)
	}
	if err := safefile.WriteJSON(s.path, styleFormat(), stored); err != nil {
		return s, err
	}
	return newStyle(s.path, stored), nil
}

func (s *Style) models() (models, error) {
	if s == nil || s.stored.Off || len(s.stored.Examples) == 0 {
		return shippedModels()
	}
	return s.fit()
}

func fitStyle(examples []example) (models, error) {
	m, err := shippedModels()
	if err != nil {
		return m, err
	}
	var divisions []gap.Division
	var chunks []doi.Divided
	for _, e := range examples {
		for _, s := range gap.Sentences(e.Text, gap.Words(e.Text)) {
			var cuts []int
			for i := 1; i < s.Len(); i++ {
				if slices.Contains(e.Cuts, s.First+i) {
					cuts = append(cuts, i)
				}
			}
			divisions = append(divisions, gap.Division{Gaps: m.describe(s), Level: e.Level.rank(), Cuts: cuts})
			chunks = append(chunks, doi.Divided{Sentence: s, Cuts: cuts})
		}
	}
	m.habits, m.paper = m.gaps.Learn(divisions), m.measures.With(chunks)
	return m, nil
}
