package english

import (
	"strings"
	"unicode/utf8"
)

// longestSentence, in tokens, keeps every later step linear on text with no full stops.
const longestSentence = 400

var (
	// sentenceOpeners tell "in the U.S. We" from "the U.S. Navy".
	sentenceOpeners = setOf(`i you he she it we they there this that these those the a an my your his her its our their
		but and so however then also because if when while although though after before since as in on at for by from with to
		what why how who where which do does did is are was were can please let some many most all every each one both
		now today finally first next therefore thus yet moreover besides actually anyway maybe sometimes not no yes`)
	speechVerbs = setOf(`said says asked asks cried shouted replied answered exclaimed whispered called yelled demanded screamed`)
)

// Split cuts text into sentences and tokens. It needs no model, and sets
// neither tags nor dependencies. A line break always ends a sentence.
func Split(text string) []Sentence {
	var sentences []Sentence
	tokens := make([]Token, 0, len(text)/5+4)
	var ends []int
	for at := 0; at < len(text); {
		length := strings.IndexFunc(text[at:], isLineBreak)
		if length < 0 {
			length = len(text) - at
		}
		start := len(tokens)
		tokens = appendTokens(tokens, text[at:at+length], at)
		for start < len(tokens) {
			start += sentenceLength(tokens[start:])
			ends = append(ends, start)
		}
		_, size := utf8.DecodeRuneInString(text[at+length:])
		at += length + size
	}
	start := 0
	for _, end := range ends {
		sentences = append(sentences, Sentence{Tokens: tokens[start:end:end]})
		start = end
	}
	return sentences
}

// sentenceLength finds where the first sentence of a line's tokens ends.
func sentenceLength(line []Token) int {
	quoted := false
	for i := range min(len(line), longestSentence) {
		token := &line[i]
		last := token.Text[len(token.Text)-1]
		if last == '"' {
			quoted = !quoted
		}
		if last != '.' && last != '!' && last != '?' {
			continue
		}
		end := i + 1
		for end < min(len(line), longestSentence) && closes(line, end, quoted) {
			end++
		}
		if end == len(line) || endsSentence(line, i, end) {
			return end
		}
	}
	if len(line) <= longestSentence {
		return len(line)
	}
	for end := longestSentence; end > longestSentence/2; end-- {
		if text := line[end-1].Text; text == "," || text == ";" || text == ":" {
			return end
		}
	}
	return longestSentence
}

// closes reports whether line[i] is a quote or bracket that belongs to the sentence before it.
func closes(line []Token, i int, quoted bool) bool {
	switch line[i].Text {
	case ")", "]", "」", "』", "»":
		return true
	case `"`, "'":
		touchesLeft := line[i-1].End == line[i].Start
		touchesRight := i+1 < len(line) && line[i+1].Kind != Punct && line[i].End == line[i+1].Start
		return i+1 == len(line) || touchesLeft && (quoted || !touchesRight) || quoted && !touchesRight
	}
	return false
}

// endsSentence decides on the stop line[i], which closing marks follow up to line[next].
func endsSentence(line []Token, i, next int) bool {
	stop, following := &line[i], &line[next]
	if strings.IndexByte(",;:.!?", following.Text[0]) >= 0 {
		return false
	}
	lowerCase := following.Kind == Word && following.Text == following.Lower
	switch {
	case stop.Kind != Punct:
		return !leadingAbbreviations[stop.Lower] && !lowerCase && sentenceOpeners[following.Lower] &&
			len(stop.Text) > len("J.") && i > 0 && (following.Text != "I" || !opensWithPreposition(line, i))
	case strings.HasPrefix(stop.Text, ".."):
		return following.Text != following.Lower && following.Text != "I"
	case next > i+1 && stop.Text != ".":
		return !lowerCase && !isSpeechTag(line[next:])
	case next > i+1:
		return !lowerCase || line[next-1].Text != ")" && !isSpeechTag(line[next:])
	}
	isListNumber := i == 1 && stop.Text == "." && line[0].Kind == Number && len(line[0].Text) <= 2
	return !isListNumber
}

// opensWithPreposition recognises a short opening such as "At 7 a.m.", after which the sentence goes on.
func opensWithPreposition(line []Token, i int) bool {
	switch line[0].Lower {
	case "at", "in", "by", "around", "about", "after", "before", "from", "until":
		return i <= 4
	}
	return false
}

// isSpeechTag recognises the "Tom asked." that follows a quotation.
func isSpeechTag(rest []Token) bool {
	if speechVerbs[rest[0].Lower] {
		return true
	}
	if len(rest) < 2 || !speechVerbs[rest[1].Lower] {
		return false
	}
	opensQuotation := len(rest) > 3 && (rest[2].Text == `"` || rest[2].Text == "," && rest[3].Text == `"`)
	return !opensQuotation
}
