// Package gap decides at which gaps between the words of an English sentence
// a slash belongs, and why.
package gap

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"eisaku/engine/internal/english"
)

// Span is a stretch of text, in bytes.
type Span struct {
	Start, End int
}

// Words cuts text wherever a slash could stand: at white space and after a
// dash. Punctuation stays with its word, even across a space. Lesson files
// refer to these words, so the rule must not change.
func Words(text string) []Span {
	var words []Span
	opening := false // the last word is only marks that await their word
	for at := 0; at < len(text); {
		r, size := utf8.DecodeRuneInString(text[at:])
		if unicode.IsSpace(r) {
			at += size
			continue
		}
		end := endOfWord(text, at)
		bare := !strings.ContainsFunc(text[at:end], isAlphanumeric)
		opens := bare && strings.ContainsRune("([{“‘「『$¥￥", r)
		sameLine := len(words) > 0 && !strings.Contains(text[words[len(words)-1].End:at], "\n")
		if sameLine && (opening || bare && !opens) {
			words[len(words)-1].End = end
			opening = opening && bare
		} else {
			words = append(words, Span{at, end})
			opening = bare
		}
		at = end
	}
	return words
}

func isAlphanumeric(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

func endOfWord(text string, start int) int {
	for i, r := range text[start:] {
		at := start + i
		if unicode.IsSpace(r) {
			return at
		}
		if before := text[start:at]; unicode.IsLetter(r) &&
			(strings.HasSuffix(before, "—") || strings.HasSuffix(before, "―") || strings.HasSuffix(before, "--")) {
			return at
		}
	}
	return len(text)
}

// Sentence is a run of words with their tokens. Gap g lies before word g.
type Sentence struct {
	Tokens []english.Token
	First  int   // the index of its first word among the words of the text
	starts []int // each word's first token, then len(Tokens)
}

// Len is the number of words.
func (s Sentence) Len() int { return len(s.starts) - 1 }

// Word returns the tokens of one word, which may be none.
func (s Sentence) Word(i int) []english.Token { return s.Tokens[s.starts[i]:s.starts[i+1]] }

// FirstToken is the index among Tokens at which a word starts.
func (s Sentence) FirstToken(word int) int { return s.starts[word] }

// Sentences groups the words of text, every one, into sentences that are not
// yet tagged or parsed.
func Sentences(text string, words []Span) []Sentence {
	var sentences []Sentence
	split := english.Split(unwrap(text))
	next := 0
	for i, found := range split {
		s := Sentence{Tokens: found.Tokens, First: next}
		end := found.Tokens[len(found.Tokens)-1].End
		if i == len(split)-1 {
			end = len(text)
		}
		for token := 0; next < len(words) && words[next].Start < end; next++ {
			for token < len(s.Tokens) && s.Tokens[token].End <= words[next].Start {
				token++
			}
			s.starts = append(s.starts, token)
		}
		if s.starts != nil {
			s.starts = append(s.starts, len(s.Tokens))
			sentences = append(sentences, s)
		}
	}
	return sentences
}

// unwrap turns into spaces the line breaks that a PDF or an e-mail has left
// inside sentences. Offsets do not move.
func unwrap(text string) string {
	const fullLine = 55
	joined, start := []byte(text), 0
	for i := range len(text) - 1 {
		if text[i] != '\n' {
			continue
		}
		line := strings.TrimSpace(text[start:i])
		start = i + 1
		last, _ := utf8.DecodeLastRuneInString(line)
		next, _ := utf8.DecodeRuneInString(text[start:])
		lastWord := line[strings.LastIndexByte(line, ' ')+1:]
		unfinished := isAlphanumeric(last) || last == ',' || last == ';'
		if unfinished && (unicode.IsLower(next) || isAlphanumeric(next) && len(line) >= fullLine && lastWord == strings.ToLower(lastWord)) {
			joined[i] = ' '
		}
	}
	return string(joined)
}

// Parse tags and parses the sentence.
func (s Sentence) Parse(analyzer *english.Analyzer) {
	analyzer.Tag(english.Sentence{Tokens: s.Tokens})
	analyzer.Parse(english.Sentence{Tokens: s.Tokens})
}
