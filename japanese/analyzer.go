// Package japanese cuts Japanese text into words and bunsetsu. Offsets count
// bytes of the text as it was given.
package japanese

import (
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/ikawaha/kagome-dict/ipa"
	"github.com/ikawaha/kagome/v2/tokenizer"

	"eisaku/japanese/internal/logistic"
	"eisaku/japanese/internal/normal"
	models "eisaku/resources/japanese"
)

// longestPiece bounds, in bytes, the lattice that text with no full stop builds.
const longestPiece = 3000

// Analyzer holds the dictionary and the bunsetsu model. It is safe for concurrent use.
type Analyzer struct {
	words      *tokenizer.Tokenizer
	lexicon    *lexicon
	boundaries *logistic.Model
}

var shipped = sync.OnceValues(func() (*Analyzer, error) {
	dictionary := ipa.DictShrink()
	entries, err := loadLexicon(len(dictionary.Morphs))
	if err != nil {
		return nil, err
	}
	words, err := tokenizer.New(dictionary, tokenizer.OmitBosEos())
	if err != nil {
		return nil, err
	}
	boundaries, err := logistic.Decode([]byte(models.Bunsetsu))
	if err != nil {
		return nil, err
	}
	return &Analyzer{words, entries, boundaries}, nil
})

// Shipped returns the built-in analyzer. The first call loads the dictionary,
// which takes most of a second: ask Contains first, and never call it on a
// window's main goroutine.
func Shipped() (*Analyzer, error) { return shipped() }

// Normalize returns text as Token.Surface spells it: kana full-width and
// composed, letters and digits narrow, and ( ) [ ] ! ? , : ; full-width.
func Normalize(text string) string { return normal.Fold(text).Folded }

// Tokens returns the words of text. They cover all of it but white space.
func (a *Analyzer) Tokens(text string) []Token {
	tokens := make([]Token, 0, len(text)/5+1)
	for start := 0; start < len(text); {
		end := start + pieceLength(text[start:])
		tokens = a.appendTokens(tokens, text[start:end], start)
		start = end
	}
	return tokens
}

func (a *Analyzer) appendTokens(tokens []Token, piece string, offset int) []Token {
	text := normal.Fold(piece)
	words := a.words.Tokenize(text.Folded)
	for i := range words {
		word := &words[i]
		// An unknown run of symbols can have white space inside it.
		for rest, at := word.Surface, word.Position; ; {
			trimmed := strings.TrimLeftFunc(rest, unicode.IsSpace)
			if trimmed == "" {
				break
			}
			at += len(rest) - len(trimmed)
			length := strings.IndexFunc(trimmed, unicode.IsSpace)
			if length < 0 {
				length = len(trimmed)
			}
			word.Surface = trimmed[:length]
			tokens = append(tokens, a.newToken(word, offset+text.Origin(at), offset+text.Origin(at+length)))
			rest, at = trimmed[length:], at+length
		}
	}
	return tokens
}

// pieceLength returns the length of the first sentence or line of text.
func pieceLength(text string) int {
	pause := 0
	for at, r := range text {
		switch {
		case r == '。' || r == '\n':
			return at + utf8.RuneLen(r)
		case at > longestPiece && pause > 0:
			return pause
		case at > longestPiece:
			return at
		case r == '、' || r == '，' || r == '．' || r == ' ':
			pause = at + utf8.RuneLen(r)
		}
	}
	return len(text)
}
