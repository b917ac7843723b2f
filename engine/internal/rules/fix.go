package rules

import (
	"slices"
	"strings"
	"unicode"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/finding"
	"eisaku/engine/internal/reason/card"
	"eisaku/engine/internal/reason/verbform"
)

// deletion is the replacement that removes the matched words.
const deletion = "-"

// matchLine is one flat pattern of a rule with its replacements.
type matchLine struct {
	rule       *rule
	confidence float64
	pattern    pattern
	trigger    int    // the step under which the line is indexed
	triggers   *class // that step's words and tags
	names      []string
	fixes      []string
	maps       map[string]map[string]string
}

// filler fills the blanks of a replacement or a reason from one match.
type filler struct {
	line    *matchLine
	passage *passage
	match   *match
	fix     string // the first replacement, once it is known
}

func (line *matchLine) propose(p *passage, m *match) (finding.Proposal, bool) {
	f := filler{line: line, passage: p, match: m}
	from, to := m.span(0, len(p.Tokens))
	var ways [][]finding.Patch
	for i, template := range line.fixes {
		words := ""
		if template != deletion {
			words = card.Fill(template, f.value)
		}
		if from == to && words == "" || from < to && words == p.Tokens[from].Text && to == from+1 {
			return finding.Proposal{}, false
		}
		if i == 0 {
			f.fix = words
		}
		ways = append(ways, p.rewrite(from, to, words))
	}
	return line.rule.explain(finding.Offer(p.Text, ways...), line.confidence, f.value, f.nearestExample()), true
}

func (f *filler) value(blank string) string {
	name, filter, _ := strings.Cut(blank, ":")
	if name == "new" {
		return f.apply(filter, f.fix, "")
	}
	p := f.passage
	from, to := f.match.span(slices.Index(f.line.names, name)+1, len(p.Tokens)) // "old" is span 0
	switch {
	case from == to:
		return ""
	case filter == "fixed":
		start, end := f.match.span(0, len(p.Tokens))
		return strings.Join(strings.Fields(p.words(from, start)+" "+f.fix+" "+p.words(end, to)), " ")
	case filter == "" && to == from+1 && p.Tokens[from].Tag == "MD":
		return p.Tokens[from].Lemma // "can", not the "ca" of "can't"
	}
	return f.apply(filter, p.words(from, to), p.Tokens[from].Tag)
}

// nearestExample picks the corrected sentence that has most of the matched and
// new words. One set phrase is no example of another.
func (f *filler) nearestExample() (example string) {
	words := strings.Fields(strings.ToLower(f.fix))
	for _, c := range f.passage.cells[f.match.from:f.match.to] {
		if c.token != nil && c.token.Kind == english.Word {
			words = append(words, c.token.Lower)
		}
	}
	setPhrase, most := "", -1
	if strings.Contains(f.line.rule.wording.Reason.EN, "{p:fixed}") {
		setPhrase = strings.ToLower(f.value("p:fixed"))
	}
	for _, s := range f.line.rule.wrong {
		lower := strings.ToLower(s.fixed)
		has, shared := strings.FieldsFunc(lower, func(r rune) bool { return !unicode.IsLetter(r) }), 0
		for _, word := range words {
			if slices.Contains(has, word) {
				shared++
			}
		}
		if shared > most && strings.Contains(lower, setPhrase) {
			example, most = s.fixed, shared
		}
	}
	return example
}

func isFilter(filter string) bool {
	return strings.HasPrefix(filter, "=") ||
		slices.Contains([]string{"", "fixed", "an", "capital", "lower", "singular", "plural", "VB", "VBZ", "VBD", "VBN", "VBG"}, filter)
}

func (f *filler) apply(filter, words, tag string) string {
	lower := strings.ToLower(words)
	switch filter {
	case "":
		return words
	case "an":
		return english.Indefinite(words)
	case "capital":
		return english.Capitalised(words)
	case "lower":
		return lower
	case "singular":
		return english.Lemma(lower, "NNS")
	case "plural":
		return english.Plural(lower)
	}
	if values, ok := f.line.maps[filter]; ok {
		return values[lower]
	}
	verb, rest, _ := strings.Cut(lower, " ")
	lemma, form := verbform.Of(verb, tag)
	if other, ok := strings.CutPrefix(filter, "="); ok {
		lemma = other
	} else {
		form = filter
	}
	return strings.TrimSpace(english.Conjugate(lemma, form) + " " + rest)
}
