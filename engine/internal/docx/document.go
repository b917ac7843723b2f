// Package docx writes Word files from a plain description of their contents.
// Lengths are in points, colours are "RRGGBB", and a zero field is inherited
// from the style. Every string is written as text, whatever it contains.
package docx

// MM is one millimetre in points.
const MM = 72 / 25.4

// Paper is the size of a sheet.
type Paper struct {
	Width, Height float64
}

// A3 is ISO A3, upright.
func A3() Paper { return Paper{297 * MM, 420 * MM} }

// A4 is ISO A4, upright.
func A4() Paper { return Paper{210 * MM, 297 * MM} }

// B4 is JIS B4, upright.
func B4() Paper { return Paper{257 * MM, 364 * MM} }

// B5 is JIS B5, upright.
func B5() Paper { return Paper{182 * MM, 257 * MM} }

// Margins are the blank edges of a page.
type Margins struct {
	Top, Right, Bottom, Left float64
}

// Document is a whole file.
type Document struct {
	Title    string
	Paper    Paper
	Margins  Margins
	Font     Font    // the default, on which every style builds
	Styles   []Style // besides Normal
	Sections []Section
	Footer   []Paragraph // on every page; see Run.Field
}

// TextWidth is the room between the side margins.
func (d Document) TextWidth() float64 { return d.Paper.Width - d.Margins.Left - d.Margins.Right }

// Section is a part that starts on a new page, unless it continues.
type Section struct {
	Blocks       []Block
	LineNumbers  int  // number every nth line, counting from the section's start
	Continues    bool // on the same page
	RestartPages bool // count pages from 1 again
}

// Style is a named look that the user can change in Word for the whole file.
// Word shows its own names, such as "Title" and "heading 1", translated.
type Style struct {
	Name      string
	Character bool // for runs, not paragraphs
	Font      Font
	Layout    Layout
}

// Font is the look of letters.
type Font struct {
	Latin, EastAsian string
	Size             float64
	Bold             bool
	Underline        Underline
	Colour, Shade    string
	Superscript      bool
}

// Underline is a kind of line under letters.
type Underline string

// The underlines.
const (
	Single Underline = "single"
	Thick  Underline = "thick"
	Dotted Underline = "dotted"
)

// Align is where text stands between the margins, or at a tab stop.
type Align string

// The alignments.
const (
	Left   Align = "left"
	Centre Align = "center"
	Right  Align = "right"
)

// Layout is the look of a paragraph.
type Layout struct {
	Align         Align
	Before, After float64
	LineHeight    float64 // an exact height
	Tabs          []Tab
	RuleAbove     Rule
	RuleBelow     Rule
	Shade         string
	KeepWithNext  bool
	NoLineNumbers bool
	Outline       int // heading level, from 1
}

// Tab is a tab stop, measured from the left margin.
type Tab struct {
	At    float64
	Align Align
}

// Rule is a border; the zero Rule draws nothing.
type Rule struct {
	Width  float64
	Colour string
	Dotted bool
}

// Block is a Paragraph or a Table.
type Block interface {
	writeTo(p *part)
}

// Paragraph is a paragraph in a named style, or in Normal.
type Paragraph struct {
	Style  string
	Layout Layout
	Runs   []Run
}

// Text is a paragraph of one run.
func Text(style, text string) Paragraph {
	return Paragraph{Style: style, Runs: []Run{{Text: text}}}
}

// Run is a stretch of text with one look. In Text, \n breaks the line, \t goes
// to the next tab stop and \f breaks the page.
type Run struct {
	Text    string
	Style   string
	Font    Font
	Field   Field    // in place of Text
	Comment *Comment // neighbouring runs with the same pointer share one comment
}

// Field is a value that Word fills in.
type Field string

// PageNumber is the number of the page.
const PageNumber Field = "PAGE"

// Comment is a remark in Word's margin.
type Comment struct {
	Author, Initials string
	Paragraphs       []Paragraph
}

// Table is a grid with fixed column widths.
type Table struct {
	Widths  []float64
	Outer   Rule
	Between Rule // between rows
	Beside  Rule // between columns
	Padding float64
	Rows    []Row
}

// Row is one row of a table. It is never split across pages.
type Row struct {
	Header bool    // repeated on every page
	Height float64 // at least
	Cells  []Cell
}

// Cell is one cell of a row.
type Cell struct {
	Paragraphs []Paragraph
	Shade      string
	Middle     bool // centred from top to bottom
}
