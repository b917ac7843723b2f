package japanese

import (
	"strings"

	"eisaku/japanese/internal/chunker"
	"eisaku/japanese/internal/logistic"
)

// Bunsetsu is a content word or compound with the function words and
// punctuation that cling to it.
type Bunsetsu struct {
	Tokens     []Token // never empty
	Start, End int     // bytes of the original text
}

// Bunsetsu cuts text into bunsetsu. They cover all of it but white space, and
// none crosses a line break, a tab or the end of a sentence.
func (a *Analyzer) Bunsetsu(text string) []Bunsetsu {
	tokens := a.Tokens(text)
	chunks := make([]Bunsetsu, 0, len(tokens)/2+1)
	first := 0
	for next := 1; next <= len(tokens); next++ {
		if next == len(tokens) || endsSentence(text, tokens[next-1], tokens[next]) {
			chunks = a.appendBunsetsu(chunks, tokens[first:next])
			first = next
		}
	}
	return chunks
}

func endsSentence(text string, last, next Token) bool {
	return strings.ContainsAny(text[last.End:next.Start], "\n\r\t\u2028\u2029") ||
		last.Surface == "。" && (next.POS != Symbol || next.Detail == "括弧開")
}

func (a *Analyzer) appendBunsetsu(chunks []Bunsetsu, sentence []Token) []Bunsetsu {
	words := make([]chunker.Word, len(sentence))
	for i, t := range sentence {
		words[i] = chunker.NewWord(t.Surface, string(t.POS), t.Detail, t.Subdetail, t.Form, i > 0 && sentence[i-1].End < t.Start)
	}
	features := make([]logistic.Feature, 0, 64)
	first := 0
	for next := 1; next <= len(sentence); next++ {
		if next == len(sentence) || a.boundaries.Score(chunker.AppendFeatures(features, words, next)) > 0 {
			chunks = append(chunks, Bunsetsu{sentence[first:next:next], sentence[first].Start, sentence[next-1].End})
			first = next
		}
	}
	return chunks
}

// Head returns the word that says what the bunsetsu is about: the last content
// word, leaving out suffixes and the する of 勉強する.
func (b Bunsetsu) Head() Token {
	content := b.Content()
	for i := len(content) - 1; i > 0; i-- {
		t := content[i]
		light := t.POS == Verb && (t.Base == "する" || t.Base == "できる") && content[i-1].POS == Noun
		if !light && t.Detail != "接尾" && t.POS != Symbol {
			return t
		}
	}
	return content[0]
}

// Content returns the tokens from the first content word to the last, with
// their prefixes and suffixes. It is never empty.
func (b Bunsetsu) Content() []Token {
	first, end := b.contentRange()
	return b.Tokens[first:end]
}

// Particles returns the particles that follow the content words.
func (b Bunsetsu) Particles() []Token {
	_, end := b.contentRange()
	var particles []Token
	for _, t := range b.Tokens[end:] {
		if t.POS == Particle {
			particles = append(particles, t)
		}
	}
	return particles
}

func (b Bunsetsu) contentRange() (first, end int) {
	for first < len(b.Tokens)-1 && b.Tokens[first].POS == Symbol {
		first++
	}
	end = first + 1
	for i := end; i < len(b.Tokens) && !b.Tokens[i].IsFunction(); i++ {
		if b.Tokens[i].POS != Symbol {
			end = i + 1
		}
	}
	return first, end
}

// Reading returns the bunsetsu in hiragana. Words with no known reading, and
// those in katakana, stay as they are written.
func (b Bunsetsu) Reading() string {
	var reading strings.Builder
	for _, t := range b.Tokens {
		if t.Reading == "" || t.POS == Symbol || all(t.Surface, isKana) {
			reading.WriteString(t.Surface)
		} else {
			reading.WriteString(Hiragana(t.Reading))
		}
	}
	return reading.String()
}

// Fields stands in for Analyzer.Bunsetsu on text with no Japanese, without the
// dictionary: each run of characters between white space is one noun.
func Fields(text string) []Bunsetsu {
	var chunks []Bunsetsu
	end := 0
	for field := range strings.FieldsSeq(text) {
		start := end + strings.Index(text[end:], field)
		end = start + len(field)
		word := Normalize(field)
		chunks = append(chunks, Bunsetsu{[]Token{{Surface: word, Base: word, POS: Noun, Start: start, End: end}}, start, end})
	}
	return chunks
}
