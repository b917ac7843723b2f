package card

import (
	"io/fs"
	"iter"
	"strings"

	"eisaku/engine/internal/finding"
	"eisaku/resources/wording"
)

// Wording is an explanation with {blanks} still to be filled in.
type Wording finding.Explanation

// ReadWordings reads a folder in which every card is a wording. Other is given
// each of their other fields, and reports whether it knows the key.
func ReadWordings(files fs.FS, other func(Field) bool) (map[string]*Wording, error) {
	cards, err := ReadAll(files)
	if err != nil {
		return nil, err
	}
	wordings := map[string]*Wording{}
	for _, c := range cards {
		w := &Wording{ID: c.Name}
		for _, f := range c.Fields {
			if taken, err := w.Take(f); err != nil {
				return nil, err
			} else if !taken && !other(f) {
				return nil, f.Errorf("unknown key %q", f.Key)
			}
		}
		if !w.Complete() {
			return nil, c.Errorf("%s needs ja, en and hint", c.Name)
		}
		wordings[c.Name] = w
	}
	return wordings, nil
}

// Join puts one sentence after another.
func Join(first, second wording.Text) wording.Text {
	return wording.Text{JA: first.JA + second.JA, EN: first.EN + " " + second.EN}
}

// Take stores a field if it is one of ja, en, hint and example, and reports whether it was.
func (w *Wording) Take(f Field) (bool, error) {
	switch f.Key {
	case "ja":
		w.Reason.JA = f.Value
	case "en":
		w.Reason.EN = f.Value
	case "example":
		w.Example = f.Value
	case "hint":
		ja, en, ok := strings.Cut(f.Value, " // ")
		if !ok {
			return true, f.Errorf(`a hint is "Japanese // English"`)
		}
		w.Hint = wording.Text{JA: ja, EN: en}
	default:
		return false, nil
	}
	if strings.Count(f.Value, "{") != strings.Count(f.Value, "}") {
		return true, f.Errorf("unbalanced braces")
	}
	return true, nil
}

// Complete reports whether there is a reason and a hint in both languages.
func (w *Wording) Complete() bool {
	return w.Reason.JA != "" && w.Reason.EN != "" && w.Hint.JA != "" && w.Hint.EN != ""
}

// Fill replaces each blank by its value.
func (w *Wording) Fill(value func(blank string) string) finding.Explanation {
	return finding.Explanation{
		ID:      w.ID,
		Reason:  wording.Text{JA: Fill(w.Reason.JA, value), EN: Fill(w.Reason.EN, value)},
		Hint:    wording.Text{JA: Fill(w.Hint.JA, value), EN: Fill(w.Hint.EN, value)},
		Example: w.Example,
	}
}

// Fill replaces each {blank} of a template by its value. Values are not searched for blanks.
func Fill(template string, value func(blank string) string) string {
	var filled strings.Builder
	for {
		before, blank, after, ok := cutBlank(template)
		if !ok {
			return filled.String() + template
		}
		filled.WriteString(before)
		filled.WriteString(value(blank))
		template = after
	}
}

// Blanks yields what stands between each pair of braces.
func Blanks(template string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for {
			_, blank, after, ok := cutBlank(template)
			if !ok || !yield(blank) {
				return
			}
			template = after
		}
	}
}

func cutBlank(template string) (before, blank, after string, ok bool) {
	before, rest, _ := strings.Cut(template, "{")
	blank, after, ok = strings.Cut(rest, "}")
	return before, blank, after, ok
}
