package spelling

import (
	"strings"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/ngram"
)

// place is a word in its sentence: the tokens from start to end, of which the
// text between before and after is in question.
type place struct {
	tokens        []english.Token
	start, end    int
	text, lower   string
	before, after string // the other parts of a hyphenated word
	alone         bool   // judged without its neighbours
}

// placeOf takes token i together with a following n't, which is spelled as one word with it.
func placeOf(tokens []english.Token, i int) place {
	at := place{tokens: tokens, start: i, end: i + 1, text: tokens[i].Text, lower: tokens[i].Lower}
	if english.Touches(tokens, i+1) && tokens[i+1].Lower == "n't" {
		at.end, at.text, at.lower = i+2, at.text+tokens[i+1].Text, at.lower+"n't"
	}
	return at
}

// isFragment recognises a clitic, and a piece of a hashtag, a formula or a broken word.
func isFragment(at place) bool {
	if at.lower == "n't" {
		return true
	}
	glues := func(token *english.Token) bool {
		return token.Kind == english.Symbol && len(token.Text) == 1 || token.Text == "\ufffd" || token.Text == "_" || token.Text == `\` || token.Text == "*"
	}
	return english.Touches(at.tokens, at.start) && glues(&at.tokens[at.start-1]) || english.Touches(at.tokens, at.end) && glues(&at.tokens[at.end])
}

// isShouted reports whether the word stands in a passage written all in capitals.
func (at place) isShouted() bool {
	capitals := 0
	for _, token := range at.tokens[max(at.start-2, 0):min(at.end+2, len(at.tokens))] {
		if token.Text != token.Lower && token.Text == strings.ToUpper(token.Text) {
			capitals++
		}
	}
	return capitals >= 3 && at.text == strings.ToUpper(at.text)
}

func (at place) opensSentence() bool {
	return at.start == 0 || at.tokens[at.start-1].Text == `"` && english.Touches(at.tokens, at.start)
}

func (at place) neighbour(i int) string { return ngram.WordAt(at.tokens, i) }

func (at place) rewritten(meant candidate) string {
	return at.before + english.MatchCase(at.text, meant.display()) + at.after
}
