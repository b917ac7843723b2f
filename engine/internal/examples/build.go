// Package examples stores English sentences, each with its Japanese if there
// is one, and finds them by an English or a Japanese phrase.
package examples

import (
	"cmp"
	"context"
	"encoding/binary"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/pack"
)

// Keys of a pack's examples.
const (
	keyTerms     = "xi" // grouped: a term's sentence numbers, as rises
	keySentences = "xs"
)

const (
	pageSentences = 16
	longestText   = 600 // bytes
	idealLength   = 45  // bytes of English
	longestTerm   = 40
)

func pageKey(page int) string { return fmt.Sprintf("%s%06x", keySentences, page) }

// Example is an English sentence and its translation, which may be empty.
type Example struct {
	English, Japanese string
}

// Builder collects examples. The zero Builder is empty.
type Builder struct {
	examples []Example
}

// Add keeps an example, unless it is too long to be read as one.
func (b *Builder) Add(e Example) {
	if e.English != "" && len(e.English) <= longestText && len(e.Japanese) <= longestText {
		b.examples = append(b.examples, Example{oneLine(e.English), oneLine(e.Japanese)})
	}
}

func oneLine(text string) string { return strings.Clone(strings.Join(strings.Fields(text), " ")) }

// awkwardness ranks whole sentences of a readable length first.
func (e Example) awkwardness() int {
	cost := max(len(e.English)-idealLength, 2*(idealLength-len(e.English))) / 8
	if end := strings.TrimRight(e.English, `"'”’)`); end == "" || !strings.ContainsAny(end[len(end)-1:], ".!?") {
		cost += 20
	}
	return cost
}

// Entries returns the examples and their index as a pack's entries. They are
// numbered best first, so a search can stop at its first hits. The builder is empty afterwards.
func (b *Builder) Entries(ctx context.Context) (pack.Entries, error) {
	b.putInOrder()
	type postings struct {
		rises []byte
		last  int
	}
	index := map[string]*postings{}
	entries := pack.Entries{}
	number := 0
	for page := range slices.Chunk(b.examples, pageSentences) {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		key := pageKey(number / pageSentences)
		var lines []string
		for _, e := range page {
			lines = append(lines, e.English+"\t"+e.Japanese)
			number++
			for _, term := range append(Words(e.English), japaneseTerms(fold(e.Japanese))...) {
				p := index[term]
				if p == nil {
					p = &postings{}
					index[term] = p
				}
				if p.last != number {
					p.rises, p.last = binary.AppendUvarint(p.rises, uint64(number-p.last)), number
				}
			}
		}
		entries[key] = []byte(strings.Join(lines, "\n"))
	}
	b.examples = nil
	terms := make(pack.Entries, len(index))
	for term, p := range index {
		if indexed(term) {
			terms[term] = p.rises
		}
	}
	entries.PutGrouped(keyTerms, terms)
	return entries, nil
}

func (b *Builder) putInOrder() {
	slices.SortFunc(b.examples, func(x, y Example) int {
		if order := cmp.Compare(x.awkwardness(), y.awkwardness()); order != 0 {
			return order
		}
		return cmp.Or(cmp.Compare(scatter(x.English), scatter(y.English)), strings.Compare(x.English, y.English), strings.Compare(x.Japanese, y.Japanese))
	})
	b.examples = slices.Compact(b.examples)
}

// scatter keeps sentences that begin alike from all coming first.
func scatter(text string) byte {
	return byte(len(text)*37) ^ text[len(text)/2]*29
}

// Words returns the lower-case tokens of a text.
func Words(text string) []string {
	var words []string
	for _, sentence := range english.Split(text) {
		for i := range sentence.Tokens {
			words = append(words, sentence.Tokens[i].Lower)
		}
	}
	return words
}

func indexed(term string) bool {
	return len(term) <= longestTerm && strings.ContainsFunc(term, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) })
}

func fold(japanese string) string { return norm.NFKC.String(japanese) }

// japaneseTerms returns each kanji and each two neighbouring characters that are not ASCII.
func japaneseTerms(text string) []string {
	var terms []string
	previous := -1
	for at, r := range text {
		if r < utf8.RuneSelf || !unicode.IsLetter(r) || r == utf8.RuneError {
			previous = -1
			continue
		}
		end := at + utf8.RuneLen(r)
		if unicode.Is(unicode.Han, r) {
			terms = append(terms, text[at:end])
		}
		if previous >= 0 {
			terms = append(terms, text[previous:end])
		}
		previous = at
	}
	return terms
}
