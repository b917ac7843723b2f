package check

import (
	"slices"
	"strings"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/finding"
	"eisaku/engine/internal/ngram"
)

// wordings is the marked words of a finding in each of their versions: as
// written, fixed, then the alternatives. All are lower-case tokens.
type wordings struct {
	before, after []string
	versions      [][]string
	ofVerb        bool
}

func (p *passage) wordingsAround(f Finding) wordings {
	tokens := p.sentences[p.sentenceAt(f.Mark.End)].Tokens
	first, end := tokensIn(tokens, f.Mark)
	lower := func(i int) string { return ngram.WordAt(tokens, i) }
	w := wordings{before: []string{lower(first - 2), lower(first - 1)}, after: []string{lower(end), lower(end + 1)}, ofVerb: f.Type == VerbForm}
	for _, replacement := range append([]string{p.text[f.Start:f.End], f.Replacement}, f.Alternatives...) {
		_, version := f.Preview(p.text, replacement)
		w.versions = append(w.versions, lowerWords(version))
	}
	return w
}

// phrase returns one version with up to two words of context on each side.
func (w wordings) phrase(version, before, after int) []string {
	return slices.Concat(w.before[len(w.before)-before:], w.versions[version], w.after[:after])
}

// contexts lists how many words to take before and after, from most telling to least.
// A verb's form hangs on the words before it, of which a lone "to" or subject tells nothing.
func (w wordings) contexts() [][2]int {
	switch {
	case !w.ofVerb:
		return [][2]int{{2, 1}, {1, 1}, {2, 0}, {1, 0}, {0, 1}, {0, 0}}
	case slices.Contains([]string{"to", "i", "you", "he", "she", "it", "we", "they"}, w.before[1]):
		return [][2]int{{2, 1}, {2, 0}}
	}
	return [][2]int{{2, 1}, {2, 0}, {1, 1}, {1, 0}}
}

// readable joins tokens as they would be written.
func readable(words []string) string {
	var text strings.Builder
	for _, word := range words {
		if word == ngram.Start || word == ngram.End {
			continue
		}
		if text.Len() > 0 && !finding.Attaches(word) && word != "." {
			text.WriteByte(' ')
		}
		if word == "i" {
			word = "I"
		}
		text.WriteString(word)
	}
	return text.String()
}

func lowerWords(text string) []string {
	var words []string
	for _, sentence := range english.Split(text) {
		for _, token := range sentence.Tokens {
			words = append(words, token.Lower)
		}
	}
	return words
}
