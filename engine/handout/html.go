package handout

import (
	_ "embed"
	"fmt"
	"html/template"
	"io"
	"math"

	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

//go:embed page.html.tmpl
var pageTemplate string

type (
	webPage struct {
		Lang     string
		Sizes    template.CSS
		Numbered bool
		Sheets   []webSheet
	}
	webSheet struct {
		Title, Instruction string
		NameLine, Glossary []webRun
		Passage            [][]webLine
		Table              *webTable
	}
	webLine struct {
		Number int
		Runs   []webRun
	}
	webRun struct {
		Text, Look string
	}
	webTable struct {
		Percents  []float64
		Header    []string
		Rows      [][]string
		RowHeight float64
	}
)

func writeHTML(w io.Writer, b booklet) error {
	layout, err := template.New("page").Parse(pageTemplate)
	if err != nil {
		return err
	}
	// A browser cannot number its lines, so numbered ones are broken here. Go's
	// font is very nearly as wide as Arial.
	metrics, err := sfnt.Parse(goregular.TTF)
	if err != nil {
		return err
	}
	const slack = 0.97
	measure := func(r run) float64 { return b.size * estimate(metrics, r) }
	whole := webPage{Lang: string(b.lang), Sizes: sizes(b), Numbered: b.lineNumbers}
	for _, s := range b.sheets {
		web, count := webSheet{Title: s.title, Instruction: s.instruction, NameLine: webRuns(s.nameLine)}, 0
		for _, paragraph := range s.passage {
			lines := []webLine{{Runs: webRuns(unwrapped(paragraph))}}
			if b.lineNumbers {
				lines = numberLines(wrap(paragraph, slack*b.textWidth(), measure), count)
			}
			web.Passage, count = append(web.Passage, lines), count+len(lines)
		}
		if t := s.table; t != nil {
			var percents []float64
			for _, share := range t.shares {
				percents = append(percents, math.Round(100*share))
			}
			web.Table = &webTable{percents, t.header, t.rows, t.rowHeight}
		}
		web.Glossary = webRuns(unwrapped(s.glossary))
		whole.Sheets = append(whole.Sheets, web)
	}
	return layout.Execute(w, whole)
}

func numberLines(lines [][]run, before int) (numbered []webLine) {
	for i, runs := range lines {
		line := webLine{Runs: webRuns(runs)}
		if number := before + i + 1; number%numberEvery == 0 {
			line.Number = number
		}
		numbered = append(numbered, line)
	}
	return numbered
}

// sizes holds only numbers of our own, never the user's text.
func sizes(b booklet) template.CSS {
	return template.CSS(fmt.Sprintf(`@page { size: %.1fpt %.1fpt; margin: %.1[3]fpt 0; }
html { font-size: %[4]gpt; }
section { max-width: %.1[5]fpt; margin: 0 auto; }
h1 { font-size: %[6]grem; }
.name, .instruction, .glossary, th { font-size: %[7]grem; }
td { font-size: %[8]grem; }
sup, .line::before { font-size: %[9]grem; }
.passage { line-height: %[10]grem; }
.blank { width: %[11]grem; }
.glossary { line-height: %[12]grem; }`,
		b.Width, b.Height, b.margin, b.size, b.textWidth(), titleScale, noteScale, cellScale, numberScale, b.pitch, blankWidth, glossaryPitch))
}

func webRuns(runs []run) (web []webRun) {
	names := map[look]string{slashMark: "bold", headword: "bold", underlined: "underlined", number: "number", blank: "blank"}
	for _, r := range runs {
		web = append(web, webRun{r.text, names[r.look]})
	}
	return web
}

// estimate is a run's width as a multiple of the size of type.
func estimate(metrics *sfnt.Font, r run) (width float64) {
	const em = 1000
	switch r.look {
	case blank:
		return blankWidth
	case slashRoom:
		r.text = noBreakSpace + "/"
	}
	var buffer sfnt.Buffer
	for _, letter := range r.text {
		advance := fixed.I(em)
		if glyph, err := metrics.GlyphIndex(&buffer, letter); err == nil && glyph != 0 {
			advance, _ = metrics.GlyphAdvance(&buffer, glyph, fixed.I(em), font.HintingNone)
		}
		width += float64(advance.Round()) / em
	}
	if r.look == number {
		width *= numberScale
	}
	return width
}
