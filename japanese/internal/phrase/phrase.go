// Package phrase finds adjectives, compound nouns and the の between them.
package phrase

import (
	"slices"
	"strings"

	"eisaku/japanese"
)

// Phrase is an adjective followed by nouns that の joins.
type Phrase struct {
	Adjective Adjective
	Nouns     []Noun // A, B and the rest of a chain
	// Before and After are the neighbouring words; they are zero at an edge of the text.
	Before, After japanese.Token
}

// longestChain bounds the nouns of one phrase.
const longestChain = 8

// Find returns every adjective + A + の + B among the tokens of one line.
func Find(tokens []japanese.Token) []Phrase {
	tokens = splitPositions(tokens)
	var phrases []Phrase
	for i := range tokens {
		adjective, ok := adjectiveEndingAt(tokens, i)
		if !ok {
			continue
		}
		nouns, end := chainAt(tokens, i+1)
		if len(nouns) >= 2 {
			phrases = append(phrases, Phrase{adjective, nouns, at(tokens, i-len(adjective.Tokens)), at(tokens, end)})
		}
	}
	return phrases
}

// splitPositions takes apart 木の下 and its like, which the dictionary lists as
// names and so keeps whole.
func splitPositions(tokens []japanese.Token) []japanese.Token {
	for i := 0; i < len(tokens); i++ {
		t := &tokens[i]
		if t.POS != japanese.Noun || len(t.Surface) != len("木の下") || t.End-t.Start != len(t.Surface) {
			continue
		}
		thing, position, _ := strings.Cut(t.Surface, "の")
		if !oneOf(position, "下", "上") || oneOf(thing, "身", "縁", "袖") {
			continue
		}
		part := func(surface string, pos japanese.POS, detail string, offset int) japanese.Token {
			return japanese.Token{Surface: surface, Base: surface, POS: pos, Detail: detail, Start: t.Start + offset, End: t.Start + offset + len(surface)}
		}
		tokens = slices.Concat(tokens[:i], []japanese.Token{
			part(thing, japanese.Noun, "一般", 0), part("の", japanese.Particle, "連体化", len(thing)), part(position, japanese.Noun, "一般", len(thing+"の")),
		}, tokens[i+1:])
	}
	return tokens
}

// chainAt reads A の B の C…, and returns the index that follows it.
func chainAt(tokens []japanese.Token, start int) (nouns []Noun, end int) {
	for len(nouns) < longestChain {
		noun, ok := nounAt(tokens, start)
		if !ok {
			break
		}
		nouns, end = append(nouns, noun), start+len(noun.Tokens)
		if at(tokens, end).Surface != "の" {
			break
		}
		start = end + 1
	}
	return nouns, end
}

// Mention is one compound noun with what surrounds it.
type Mention struct {
	Noun Noun
	// Adjective stands directly before the noun; it is nil if none does.
	Adjective *Adjective
	// Owner is the X of "X の noun" or "X の adjective noun"; it may be nil.
	Owner *Noun
	// Owned is the Y of "noun の Y"; it may be nil.
	Owned *Noun
	// Following is the rest of the line.
	Following []japanese.Token
}

// Mentions calls visit for each compound noun among the tokens of one line.
func Mentions(tokens []japanese.Token, visit func(Mention)) {
	tokens = splitPositions(tokens)
	var previous *Noun
	previousEnd := 0
	for i := 0; i < len(tokens); i++ {
		noun, ok := nounAt(tokens, i)
		if !ok {
			continue
		}
		end, first := i+len(noun.Tokens), i
		m := Mention{Noun: noun, Following: tokens[end:]}
		if adjective, ok := adjectiveEndingAt(tokens, i-1); ok {
			m.Adjective, first = &adjective, i-len(adjective.Tokens)
		}
		if previous != nil && previousEnd == first-1 && tokens[previousEnd].Surface == "の" {
			m.Owner = previous
		}
		if at(tokens, end).Surface == "の" {
			if owned, ok := nounAt(tokens, end+1); ok {
				m.Owned = &owned
			}
		}
		visit(m)
		previous, previousEnd, i = &noun, end, end-1
	}
}

// Words is a run of tokens.
type Words struct {
	Tokens []japanese.Token
}

// Text returns the words in their normalised spelling.
func (w Words) Text() string { return join(w.Tokens) }

// Start is the byte offset of the first word.
func (w Words) Start() int { return w.Tokens[0].Start }

// End is the byte offset after the last word.
func (w Words) End() int { return w.Last().End }

// Last returns the last word.
func (w Words) Last() japanese.Token { return w.Tokens[len(w.Tokens)-1] }

func join(tokens []japanese.Token) string {
	if len(tokens) == 1 {
		return tokens[0].Surface
	}
	var text strings.Builder
	for _, t := range tokens {
		text.WriteString(t.Surface)
	}
	return text.String()
}

// at returns the zero token outside the line.
func at(tokens []japanese.Token, i int) japanese.Token {
	if i < 0 || i >= len(tokens) {
		return japanese.Token{}
	}
	return tokens[i]
}

func oneOf(word string, choices ...string) bool { return slices.Contains(choices, word) }
