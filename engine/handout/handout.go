// Package handout writes a slash-reading lesson as a sheet for the classroom.
package handout

import (
	"cmp"
	"io"
	"path/filepath"
	"strings"

	"eisaku/engine/internal/docx"
	"eisaku/engine/safefile"
	"eisaku/engine/slash"
	"eisaku/resources/wording"
)

// Kind is what a sheet holds.
type Kind string

// The kinds of sheet.
const (
	Slashed    Kind = "slashed"     // the passage with its slashes
	Sight      Kind = "sight"       // two columns, for sight translation
	AddSlashes Kind = "add-slashes" // the passage, for pupils to divide
	Articles   Kind = "articles"    // the passage with its articles blanked
	WordList   Kind = "words"
	WordTest   Kind = "word-test" // the word list without its meanings
)

// Kinds lists the kinds of sheet.
func Kinds() []Kind { return []Kind{Slashed, Sight, AddSlashes, Articles, WordList, WordTest} }

// Label names the kind for the user.
func (k Kind) Label() wording.Text {
	return map[Kind]wording.Text{
		Slashed:    {JA: "スラッシュ・リーディング", EN: "Slash reading"},
		Sight:      {JA: "サイトラシート（対訳）", EN: "Sight translation"},
		AddSlashes: {JA: "スラッシュを入れよう", EN: "Add the slashes"},
		Articles:   {JA: "冠詞の穴埋め", EN: "Article gap-fill"},
		WordList:   {JA: "単語リスト", EN: "Word list"},
		WordTest:   {JA: "単語テスト", EN: "Word test"},
	}[k]
}

// IsExercise reports whether the kind has an answer version.
func (k Kind) IsExercise() bool { return k != Slashed && k != WordList }

// Paper is a size of paper, always upright. The B sizes are JIS.
type Paper string

// The sizes.
const (
	A4 Paper = "A4"
	B5 Paper = "B5"
	B4 Paper = "B4"
	A3 Paper = "A3"
)

// Papers lists the sizes.
func Papers() []Paper { return []Paper{A4, B5, B4, A3} }

// Numbering is what is numbered in a passage.
type Numbering string

// The numberings.
const (
	Lines     Numbering = "lines"
	Sentences Numbering = "sentences"
	NoNumbers Numbering = "none"
)

// Version is the side of an exercise that is written.
type Version string

// The versions.
const (
	Exercise Version = "exercise"
	Answers  Version = "answers"
	Both     Version = "both" // the answers start on a new page
)

// Options choose a sheet. A zero field means the first of its constants, and
// instructions in Japanese.
type Options struct {
	Kind      Kind
	Paper     Paper
	Numbering Numbering
	Version   Version
	Glossary  bool // underline the hard words and list them below
	Lang      wording.Lang
}

// Save writes a handout in the format that the ending of path names: .docx,
// .pdf, .html, or for a word list or two columns .tsv.
func Save(path string, lesson slash.Lesson, options Options) error {
	ending := strings.ToLower(filepath.Ext(path))
	if lesson.Empty() {
		return wording.Errorf(nil, "本文がありません。", "There is no text.")
	}
	if ending == ".tsv" {
		return safefile.WriteFrom(path, func(w io.Writer) error { return writeTSV(w, lesson, cmp.Or(options.Kind, WordList)) })
	}
	write := map[string]func(io.Writer, booklet) error{".docx": writeWord, ".pdf": writePDF, ".html": writeHTML, ".htm": writeHTML}[ending]
	if write == nil {
		return wording.Errorf(nil,
			"%s には書き出せません。ファイル名の最後を .docx、.pdf、.html、.tsv のどれかにしてください。",
			"Cannot write %s. End its name with .docx, .pdf, .html or .tsv.", path)
	}
	b, err := compose(lesson, options)
	if err != nil {
		return err
	}
	b.pitch = fittingPitch(b)
	return safefile.WriteFrom(path, func(w io.Writer) error { return write(w, b) })
}

// page is a paper with the margin and the size of type that suit it, in points.
type page struct {
	docx.Paper
	margin, size float64
}

func (p Paper) page() page {
	switch p {
	case B5:
		return page{docx.B5(), 18 * docx.MM, 11}
	case B4:
		return page{docx.B4(), 24 * docx.MM, 13}
	case A3:
		return page{docx.A3(), 28 * docx.MM, 14}
	}
	return page{docx.A4(), 21 * docx.MM, 12}
}

func (p page) textWidth() float64 { return p.Width - 2*p.margin }

// Sizes and heights, as multiples of the page's size of type.
const (
	titleScale    = 1.4
	noteScale     = 0.86
	cellScale     = 0.92
	numberScale   = 0.68
	passagePitch  = 2.25 // leaves room to write between the lines
	leastPitch    = 1.65 // to which the lines may close up, if that saves a page
	writingRow    = 2.5  // a row that pupils write in
	headerRow     = 1.85
	glossaryPitch = 1.45
)

// numberEvery is how often lines are numbered.
const numberEvery = 5
