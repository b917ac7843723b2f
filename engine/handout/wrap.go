package handout

import (
	"strings"
	"unicode/utf8"

	"eisaku/japanese/linebreak"
)

// blankWidth is the room for an article and its brackets, as a multiple of the size of type.
const blankWidth = 4.2

// unitsOf cuts text wherever a line may break.
func unitsOf(text string) (units []unit) {
	for word := range strings.SplitSeq(text, " ") {
		start := 0
		for i, r := range word {
			before, _ := utf8.DecodeLastRuneInString(word[:i])
			if i > 0 && linebreak.MayBreak(before, r) {
				units, start = append(units, unit{runs: []run{{text: word[start:i]}}}), i
			}
		}
		units = append(units, unit{[]run{{text: word[start:]}}, true})
	}
	return units
}

// wrap fills lines with units, and joins neighbouring runs of plain text.
func wrap(units []unit, width float64, measure func(run) float64) (lines [][]run) {
	var line []run
	x, space := 0.0, false
	add := func(r run) {
		if last := len(line) - 1; last >= 0 && r.look == plain && line[last].look == plain {
			line[last].text += r.text
		} else if r.text != "" || r.look == blank {
			line = append(line, r)
		}
		x += measure(r)
	}
	for _, whole := range units {
		for _, u := range whole.fitted(width, measure) {
			lead := run{}
			if space {
				lead.text = " "
			}
			if x > 0 && x+measure(lead)+u.width(measure) > width {
				lines, line, x, lead = append(lines, line), nil, 0, run{}
			}
			add(lead)
			for _, r := range u.runs {
				add(r)
			}
			space = u.space
		}
	}
	return append(lines, line)
}

func (u unit) width(measure func(run) float64) (width float64) {
	for _, r := range u.runs {
		width += measure(r)
	}
	return width
}

// fitted takes a unit apart into characters if no line could hold it.
func (u unit) fitted(width float64, measure func(run) float64) (parts []unit) {
	if u.width(measure) <= width {
		return []unit{u}
	}
	for _, r := range u.runs {
		if r.look != plain && r.look != underlined && r.look != headword {
			parts = append(parts, unit{runs: []run{r}})
			continue
		}
		for _, letter := range r.text {
			parts = append(parts, unit{runs: []run{{string(letter), r.look}}})
		}
	}
	parts[len(parts)-1].space = u.space
	return parts
}

// unwrapped is a paragraph for a format that breaks its own lines.
func unwrapped(units []unit) []run {
	return wrap(units, 0, func(run) float64 { return 0 })[0]
}
