package rules

import (
	"strings"

	"eisaku/engine/internal/english"
)

// passage is the sentence being checked, within its text.
type passage struct {
	text      string
	sentences []english.Sentence
	index     int
	tokens    []english.Token
	cells     []cell
	match     match // scratch space
}

// edit replaces bytes of the text.
type edit struct {
	start, end  int
	replacement string
}

// isEnglish tells English, perhaps with a Japanese phrase dropped in, from Japanese that quotes English.
func (p *passage) isEnglish() bool {
	words, runs := 0, 0
	var first, last english.Kind
	for i := range p.tokens {
		kind := p.tokens[i].Kind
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
	quotedInJapanese := next != nil && next[0].Kind == english.Japanese && p.tokens[len(p.tokens)-1].Text == "」"
	return words > 0 && !quotedInJapanese
}

// neighbour returns the sentence before (-1) or after (1) this one, if it is on the same line.
func (p *passage) neighbour(step int) []english.Token {
	at := p.index + step
	if at < 0 || at >= len(p.sentences) {
		return nil
	}
	left, right := p.sentences[min(at, p.index)].Tokens, p.sentences[max(at, p.index)].Tokens
	if strings.ContainsAny(p.text[left[len(left)-1].End:right[0].Start], "\n\v\f\r\u0085\u2028\u2029") {
		return nil
	}
	return p.sentences[at].Tokens
}

// touches reports whether token i follows the one before with no space.
func (p *passage) touches(i int) bool {
	return i > 0 && i < len(p.tokens) && p.tokens[i-1].End == p.tokens[i].Start
}

// opens reports whether token i begins the sentence, an opening quote aside.
func opens(tokens []english.Token, i int) bool {
	return i == 0 || i == 1 && tokens[0].Kind == english.Punct
}

// hasOpeningCapital reports whether token i has a capital that must stay at the front of the sentence.
func (p *passage) hasOpeningCapital(i int) bool {
	return i < len(p.tokens) && opens(p.tokens, i) && p.tokens[i].Text != p.tokens[i].Lower
}

// inner is token i as it would be written inside a sentence.
func (p *passage) inner(i int) string {
	token := &p.tokens[i]
	if opens(p.tokens, i) && token.Text != "I" && !strings.HasPrefix(token.Tag, "NNP") && !isShouted(token.Text) {
		return token.Lower
	}
	return token.Text
}

// words spells tokens from to to as they would stand inside a sentence.
func (p *passage) words(from, to int) string {
	var words strings.Builder
	for i := from; i < to; i++ {
		if i > from && !p.touches(i) {
			words.WriteByte(' ')
		}
		words.WriteString(p.inner(i))
	}
	return words.String()
}

// rewrite puts words in the place of tokens from to to, minding spaces and the opening capital.
func (p *passage) rewrite(from, to int, words string) edit {
	switch {
	case from == to:
		return p.insert(from, words)
	case words == "":
		return p.remove(from, to)
	}
	first := &p.tokens[from]
	if p.hasOpeningCapital(from) || isShouted(first.Text) && isShouted(p.tokens[max(from-1, 0)].Text) {
		words = english.MatchCase(first.Text, words)
	}
	if first.Text[0] == '\'' && p.touches(from) {
		words = " " + words
	}
	return edit{first.Start, p.tokens[to-1].End, words}
}

func (p *passage) insert(at int, words string) edit {
	switch {
	case p.hasOpeningCapital(at):
		return edit{p.tokens[at].Start, p.tokens[at].End, capital(words) + " " + p.inner(at)}
	case at > 0 && words == ",":
		return edit{p.tokens[at-1].End, p.tokens[at-1].End, words}
	case at == len(p.tokens) || p.touches(at):
		return edit{p.tokens[at-1].End, p.tokens[at-1].End, " " + words}
	}
	return edit{p.tokens[at].Start, p.tokens[at].Start, words + " "}
}

func (p *passage) remove(from, to int) edit {
	start, end := p.tokens[from].Start, p.tokens[to-1].End
	spaceAfter := to < len(p.tokens) && !p.touches(to)
	switch {
	case p.hasOpeningCapital(from) && to < len(p.tokens):
		return edit{start, p.tokens[to].End, capital(p.tokens[to].Text)}
	case p.touches(from) && p.tokens[from-1].Kind != english.Punct:
		if !spaceAfter && to < len(p.tokens) && p.tokens[to].Kind == english.Word {
			return edit{start, end, " "}
		}
	case spaceAfter:
		end = p.tokens[to].Start
	case from > 0:
		start = p.tokens[from-1].End
	}
	return edit{start, end, ""}
}

func capital(words string) string { return english.MatchCase("A", words) }

func isShouted(word string) bool {
	return len(word) > 1 && word[1] >= 'A' && word[1] <= 'Z' && word == strings.ToUpper(word)
}
