package handout

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"eisaku/engine/slash"
	"eisaku/resources/wording"
)

// booklet is a handout as all three formats see it.
type booklet struct {
	page
	lang        wording.Lang
	lineNumbers bool
	pitch       float64 // of the passage's lines, as a multiple of the size of type
	sheets      []sheet // each starts a page
}

type sheet struct {
	title       string
	nameLine    []run // none on an answer sheet
	instruction string
	passage     [][]unit // paragraphs
	table       *table
	glossary    []unit
}

// look is how a run is set. None relies on colour.
type look uint8

const (
	plain look = iota
	slashMark
	slashRoom // as wide as a slash, so that an exercise and its answers break their lines alike
	underlined
	headword
	number
	blank // holds its answer, or nothing
)

type run struct {
	text string
	look look
}

// unit is a stretch that stays on one line.
type unit struct {
	runs  []run
	space bool // after it
}

type table struct {
	shares    []float64 // of the width, for each column
	header    []string
	rows      [][]string
	rowHeight float64 // as a multiple of the size of type
}

const noBreakSpace = "\u00a0"

func compose(lesson slash.Lesson, o Options) (booklet, error) {
	o.Kind, o.Numbering, o.Lang = cmp.Or(o.Kind, Slashed), cmp.Or(o.Numbering, Lines), cmp.Or(o.Lang, wording.Japanese)
	if !slices.Contains(Kinds(), o.Kind) {
		return booklet{}, wording.Errorf(nil, "%q というプリントの種類はありません。", "There is no kind of handout called %q.", o.Kind)
	}
	b := booklet{page: o.Paper.page(), lang: o.Lang, lineNumbers: o.Numbering == Lines}
	versions := []bool{false}
	if o.Kind.IsExercise() && o.Version == Answers {
		versions = []bool{true}
	} else if o.Kind.IsExercise() && o.Version == Both {
		versions = []bool{false, true}
	}
	for _, answers := range versions {
		s, err := composeSheet(lesson, o, answers)
		if err != nil {
			return b, err
		}
		b.sheets = append(b.sheets, s)
	}
	return b, nil
}

func composeSheet(lesson slash.Lesson, o Options, answers bool) (s sheet, err error) {
	s.title = cmp.Or(oneLine(lesson.Title), o.Kind.Label().In(o.Lang))
	s.instruction = instruction(o.Kind).In(o.Lang)
	if answers {
		s.title += answerLabel(o.Kind).In(o.Lang)
	} else {
		s.nameLine = nameLine(o.Lang)
	}
	entries := lesson.Entries()
	switch o.Kind {
	case WordList, WordTest:
		if len(entries) == 0 {
			return s, errNoWords()
		}
		s.table = new(wordTable(entries, o.Lang, answers || o.Kind == WordList))
		return s, nil
	case Sight:
		s.table = new(sightTable(lesson, o, answers))
	default:
		if s.passage, err = passage(lesson, o, answers); err != nil {
			return s, err
		}
	}
	// Answers that follow their exercise need not repeat its glossary.
	if o.Glossary && (!answers || o.Version != Both) {
		s.glossary = glossary(entries)
	}
	return s, nil
}

func errNoWords() error {
	return wording.Errorf(nil,
		"単語リストが空です。レベルを下げるか、単語を追加してください。",
		"The word list is empty. Choose an easier level, or add some words.")
}

func instruction(kind Kind) wording.Text {
	return map[Kind]wording.Text{
		Slashed:    {JA: "スラッシュごとに、前から順に意味をとりながら読みましょう。", EN: "Read from left to right, taking in one chunk at a time."},
		Sight:      {JA: "区切りごとに、英語の順番のまま日本語にしましょう。", EN: "Put each chunk into Japanese, in the order of the English."},
		AddSlashes: {JA: "意味のまとまりごとに、スラッシュ（ / ）を入れましょう。", EN: "Put a slash ( / ) after each group of words that belong together."},
		Articles:   {JA: "（　）に a、an、the のどれかを入れましょう。", EN: "Fill each gap with a, an or the."},
		WordList:   {JA: "本文に出てくる単語の意味を確かめましょう。", EN: "Check the meanings of these words from the passage."},
		WordTest:   {JA: "次の単語の意味を日本語で書きましょう。", EN: "Write the meaning of each word in Japanese."},
	}[kind]
}

func answerLabel(kind Kind) wording.Text {
	if kind == Articles {
		return wording.Text{JA: "（解答）", EN: " (Answers)"}
	}
	return wording.Text{JA: "（解答例）", EN: " (Suggested answers)"}
}

func nameLine(lang wording.Lang) []run {
	rule := func(spaces int) run { return run{strings.Repeat(noBreakSpace, spaces), underlined} }
	if lang == wording.Japanese {
		return []run{rule(9), {text: "年　"}, rule(9), {text: "組　"}, rule(11), {text: "番　　名前 "}, rule(56)}
	}
	return []run{{text: "Class "}, rule(16), {text: "   No. "}, rule(12), {text: "   Name "}, rule(56)}
}

func sightTable(lesson slash.Lesson, o Options, answers bool) table {
	t := table{shares: []float64{0.07, 0.48, 0.45}, header: []string{"", "English", "日本語"}, rowHeight: writingRow}
	words, sentence := lesson.Words(), 0
	for _, chunk := range lesson.Chunks() {
		row := []string{"", oneLine(chunk.Text), ""}
		if chunk.Sentence != sentence {
			row[0], sentence = strconv.Itoa(chunk.Sentence), chunk.Sentence
		}
		if mark := words[chunk.End-1].Mark; mark == "//" {
			row[1] += noBreakSpace + mark
		}
		if answers {
			row[2] = oneLine(chunk.Japanese)
		}
		t.rows = append(t.rows, row)
	}
	if o.Numbering == NoNumbers {
		t.shares, t.header = []float64{0.5, 0.5}, t.header[1:]
		for i := range t.rows {
			t.rows[i] = t.rows[i][1:]
		}
	}
	return t
}

func wordTable(entries []slash.Entry, lang wording.Lang, meanings bool) table {
	t := table{
		shares: []float64{0.07, 0.33, 0.1, 0.5}, rowHeight: writingRow,
		header: []string{"", lang.Say("単語", "Word"), lang.Say("品詞", "Part"), lang.Say("意味", "Meaning")},
	}
	for i, entry := range entries {
		if !meanings {
			entry.Meaning = ""
		}
		t.rows = append(t.rows, []string{strconv.Itoa(i + 1), oneLine(entry.Base), entry.Part.In(lang), oneLine(entry.Meaning)})
	}
	return t
}

// glossary runs its entries on, as under an examination's passage, to leave the page to the text.
func glossary(entries []slash.Entry) (units []unit) {
	for _, entry := range entries {
		meaning := cmp.Or(oneLine(entry.Meaning), "（　　　　　）")
		word := strings.ReplaceAll(oneLine(entry.Base), " ", noBreakSpace)
		units = append(units, unit{[]run{{word, headword}, {text: noBreakSpace + meaning + "　"}}, true})
	}
	return units
}
