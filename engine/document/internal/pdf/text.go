// Package pdf reads the text layer of a PDF with PDFium.
package pdf

import (
	"errors"
	"math"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Why a PDF gave no text. Any other error means that it is damaged.
var (
	ErrEncrypted = errors.New("encrypted")
	ErrNoText    = errors.New("no text layer")
	ErrGarbled   = errors.New("fonts that do not name their characters")
	ErrTooLarge  = errors.New("too much text")
)

var onlyKana = regexp.MustCompile(`^[\p{Hiragana}\p{Katakana}ー\s]+$`)

// Lengths are in points, from the bottom left of the page.
type page struct {
	height float64
	lines  []line
}

type line struct {
	text                        string
	left, right, bottom, height float64
}

// Text returns the lines as printed, with a blank line where the layout shows a
// new paragraph, and without page numbers, running heads or ruby readings.
func Text(data []byte) (string, error) {
	pages, err := sharedEngine().read(data)
	if err != nil {
		return "", err
	}
	text := arrange(pages)
	var letters, unnamed int
	for _, r := range text {
		if unicode.IsLetter(r) {
			letters++
		} else if r == unicode.ReplacementChar || unicode.Is(unicode.Co, r) {
			unnamed++
		}
	}
	switch {
	case unnamed*2 > letters:
		return "", ErrGarbled
	case letters == 0:
		return "", ErrNoText
	}
	return text, nil
}

func arrange(pages []page) string {
	isRunning := runningLines(pages)
	var text strings.Builder
	var before line
	for _, p := range pages {
		size := median(p.lines, func(i int) float64 { return p.lines[i].height })
		lines := rejoin(slices.DeleteFunc(slices.Clone(p.lines), func(l line) bool {
			return isRunning(p, l) || l.height < 0.7*size && onlyKana.MatchString(l.text)
		}))
		pitch := median(lines[min(1, len(lines)):], func(i int) float64 { return lines[i].bottom - lines[i+1].bottom })
		for _, l := range lines {
			if text.Len() > 0 && startsParagraph(before, l, pitch) {
				text.WriteByte('\n')
			}
			text.WriteString(l.text + "\n")
			before = l
		}
	}
	return text.String()
}

// median leans to the larger value, so that ruby never passes for the body.
func median(lines []line, measure func(i int) float64) float64 {
	if len(lines) == 0 {
		return 0
	}
	values := make([]float64, len(lines))
	for i := range lines {
		values[i] = measure(i)
	}
	slices.Sort(values)
	return values[len(values)/2]
}

// rejoin mends the lines that PDFium cut at ruby or at a superscript.
func rejoin(lines []line) []line {
	var joined []line
	for _, l := range lines {
		if n := len(joined) - 1; n >= 0 {
			before := &joined[n]
			gap := l.left - before.right
			if math.Abs(l.bottom-before.bottom) < 0.6*before.height && math.Abs(gap) < before.height {
				last, _ := utf8.DecodeLastRuneInString(before.text)
				if gap > 0.12*before.height && last < utf8.RuneSelf {
					before.text += " "
				}
				before.text, before.right = before.text+l.text, l.right
				continue
			}
		}
		joined = append(joined, l)
	}
	return joined
}

func startsParagraph(before, l line, pitch float64) bool {
	first, _ := utf8.DecodeRuneInString(l.text)
	last, _ := utf8.DecodeLastRuneInString(before.text)
	drop := before.bottom - l.bottom
	switch {
	case unicode.IsLower(first) && !unicode.IsPunct(last):
		return false
	case max(before.height, l.height) > 1.45*min(before.height, l.height):
		return true
	case drop <= 0: // a new column or page
		return false
	}
	indented := l.left-before.left > 0.8*l.height && strings.ContainsRune(`.!?"”。`, last)
	return indented || pitch > 0 && drop > 1.3*pitch
}
