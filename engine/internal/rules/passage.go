package rules

import (
	"strings"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/finding"
)

// passage is the sentence being checked, within its text.
type passage struct {
	finding.Written
	sentences  []english.Sentence
	index      int
	lineBefore []english.Token // the last sentence before the text, if it has one
	cells      []cell
	match      match // scratch space
}

// isEnglish tells English, perhaps with a Japanese phrase dropped in, from Japanese that quotes English.
func (p *passage) isEnglish() bool {
	words, runs := 0, 0
	var first, last english.Kind
	for i := range p.Tokens {
		kind := p.Tokens[i].Kind
		switch kind {
		case english.Word:
			words++
		case english.Japanese:
			runs++
		default:
			continue
		}
		if last = kind; words+runs == 1 {
			first = kind
		}
	}
	if runs > 0 {
		return words > runs && (first == english.Word || last == english.Word)
	}
	next := p.neighbour(1)
	quotedInJapanese := next != nil && next[0].Kind == english.Japanese && p.Tokens[len(p.Tokens)-1].Text == "」"
	return words > 0 && !quotedInJapanese
}

// neighbour returns the sentence before (-1) or after (1) this one, if it is on the same line.
func (p *passage) neighbour(step int) []english.Token {
	at := p.index + step
	if at < 0 || at >= len(p.sentences) {
		return nil
	}
	left, right := p.sentences[min(at, p.index)].Tokens, p.sentences[max(at, p.index)].Tokens
	if strings.ContainsAny(p.Text[left[len(left)-1].End:right[0].Start], "\n\v\f\r\u0085\u2028\u2029") {
		return nil
	}
	return p.sentences[at].Tokens
}

// touches reports whether token i follows the one before with no space.
func (p *passage) touches(i int) bool { return english.Touches(p.Tokens, i) }

func (p *passage) words(from, to int) string { return english.Quote(p.Tokens, from, to) }

// rewrite puts words in the place of tokens from to to, minding spaces and the opening capital.
func (p *passage) rewrite(from, to int, words string) []finding.Patch {
	switch {
	case from == to:
		return p.Insert(from, words)
	case words == "":
		return p.Remove(from, to)
	}
	first := &p.Tokens[from]
	if p.HasOpeningCapital(from) || isShouted(first.Text) && isShouted(p.Tokens[max(from-1, 0)].Text) {
		words = english.MatchCase(first.Text, words)
	}
	if first.Text[0] == '\'' && p.touches(from) {
		words = " " + words
	}
	return replace(first.Start, p.Tokens[to-1].End, words)
}

func replace(start, end int, text string) []finding.Patch {
	return []finding.Patch{{Start: start, End: end, Text: text}}
}

func isShouted(word string) bool {
	return len(word) > 1 && word[1] >= 'A' && word[1] <= 'Z' && word == strings.ToUpper(word)
}
