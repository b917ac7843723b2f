package handout

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/signintech/gopdf"

	"eisaku/resources/fonts"
	"eisaku/resources/wording"
)

// typesetter draws runs on a PDF, and remembers the first failure.
type typesetter struct {
	pdf     gopdf.GoPdf
	err     error
	missing []rune // from the font
}

// face is a size and weight of type.
type face struct {
	size float64
	bold bool
}

func newTypesetter(p page, title string) (*typesetter, error) {
	if fonts.Regular() == nil || fonts.Bold() == nil {
		return nil, wording.Errorf(nil,
			"この Eisaku には日本語フォントが入っていないため、PDF を作れません。Word か HTML で保存してください。",
			"This build of Eisaku has no Japanese font, so it cannot make a PDF. Save as Word or HTML.")
	}
	t := &typesetter{}
	t.pdf.Start(gopdf.Config{PageSize: gopdf.Rect{W: p.Width, H: p.Height}})
	t.pdf.SetInfo(gopdf.PdfInfo{Title: title, Creator: "Eisaku"})
	option := gopdf.TtfOption{OnGlyphNotFound: func(r rune) {
		if !slices.Contains(t.missing, r) {
			t.missing = append(t.missing, r)
		}
	}}
	return t, errors.Join(t.pdf.AddTTFFontDataWithOption("regular", fonts.Regular(), option), t.pdf.AddTTFFontDataWithOption("bold", fonts.Bold(), option))
}

// failure refuses a sheet on which some of the user's text would be blank.
func (t *typesetter) failure() error {
	if len(t.missing) > 0 {
		return wording.Errorf(nil,
			"PDF のフォントにない文字があります（%s）。その文字を消すか、Word か HTML で保存してください。",
			"The PDF's font lacks some characters (%s). Take them out, or save as Word or HTML.", string(t.missing[:min(len(t.missing), 12)]))
	}
	return t.err
}

func (t *typesetter) use(f face) {
	family := "regular"
	if f.bold {
		family = "bold"
	}
	t.err = cmp.Or(t.err, t.pdf.SetFont(family, "", f.size))
}

func (f face) of(r run) face {
	switch r.look {
	case slashMark, slashRoom, headword, blank:
		f.bold = true
	case number:
		f.size *= numberScale
	}
	return f
}

func (t *typesetter) measure(r run, f face) float64 {
	switch r.look {
	case blank:
		return blankWidth * f.size
	case slashRoom:
		r.text = " /"
	}
	t.use(f.of(r))
	width, err := t.pdf.MeasureTextWidth(strings.ReplaceAll(r.text, noBreakSpace, " "))
	t.err = cmp.Or(t.err, err)
	return width
}

func (t *typesetter) width(runs []run, f face) float64 {
	return unit{runs: runs}.width(func(r run) float64 { return t.measure(r, f) })
}

func (t *typesetter) wrap(units []unit, width float64, f face) [][]run {
	return wrap(units, width, func(r run) float64 { return t.measure(r, f) })
}

func (t *typesetter) text(text string, x, baseline float64, f face) {
	if text = strings.ReplaceAll(text, noBreakSpace, " "); strings.TrimSpace(text) != "" {
		t.use(f)
		t.pdf.SetXY(x, baseline)
		t.err = cmp.Or(t.err, t.pdf.Text(text))
	}
}

func (t *typesetter) draw(runs []run, x, baseline float64, f face) {
	for _, r := range runs {
		width := t.measure(r, f)
		switch r.look {
		case number:
			t.text(r.text, x, baseline-0.35*f.size, f.of(r))
		case blank:
			t.text("(", x, baseline, f)
			t.text(r.text, x+(width-t.measure(run{text: r.text}, f.of(r)))/2, baseline, f.of(r))
			t.text(")", x+width-t.measure(run{text: ")"}, f), baseline, f)
		default:
			t.text(r.text, x, baseline, f.of(r))
		}
		if r.look == underlined {
			t.rule(x, baseline+0.25*f.size, x+width, baseline+0.25*f.size, 0.5)
		}
		x += width
	}
}

func (t *typesetter) rule(x1, y1, x2, y2, width float64) {
	t.pdf.SetLineWidth(width)
	t.pdf.Line(x1, y1, x2, y2)
}
