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
}

func (p *passage) wordingsAround(f Finding) wordings {
	tokens := p.sentences[p.sentenceAt(f.Mark.End)].Tokens
	first, end := tokensIn(tokens, f.Mark)
	lower := func(i int) string {
		switch {
		case i < 0:
			return ngram.Start
		case i >= len(tokens):
			return ngram.End
		}
		return tokens[i].Lower
	}
	w := wordings{before: []string{lower(first - 2), lower(first - 1)}, after: []string{lower(end), lower(end + 1)}}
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
func contexts() [][2]int { return [][2]int{{2, 1}, {1, 1}, {2, 0}, {1, 0}, {0, 1}, {0, 0}} }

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
