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
	keySentences = "xs" // by page: a line for each example
	keyFiles     = "xf" // by page: a line for each example's file, if any has one
)

const (
	pageSentences = 16
	longestText   = 600 // bytes
	idealLength   = 45  // bytes of English
	longestTerm   = 40
)

func pageKey(kind string, page int) string { return fmt.Sprintf("%s%06x", kind, page) }

// Example is an English sentence and its translation, which may be empty.
type Example struct {
	English, Japanese string
	File              string // one line that names where it was found; may be empty
}

// Builder collects examples. The zero Builder is empty.
type Builder struct {
	examples []Example
}

// Add keeps an example, unless it is too long to be read as one.
func (b *Builder) Add(e Example) {
	if e.English != "" && len(e.English) <= longestText && len(e.Japanese) <= longestText {
		b.examples = append(b.examples, Example{oneLine(e.English), oneLine(e.Japanese), e.File})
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
	entries, terms := pack.Entries{}, index{}
	for first := 0; first < len(b.examples); first += pageSentences {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		page := b.examples[first:min(first+pageSentences, len(b.examples))]
		putPage(entries, first/pageSentences, page)
		for i, e := range page {
			terms.add(first+i, e)
		}
	}
	b.examples = nil
	entries.PutGrouped(keyTerms, terms.entries())
	return entries, nil
}

func putPage(entries pack.Entries, number int, page []Example) {
	var lines, files []string
	for _, e := range page {
		lines, files = append(lines, e.English+"\t"+e.Japanese), append(files, e.File)
	}
	entries[pageKey(keySentences, number)] = []byte(strings.Join(lines, "\n"))
	if named := strings.TrimRight(strings.Join(files, "\n"), "\n"); named != "" {
		entries[pageKey(keyFiles, number)] = []byte(named)
	}
}

// index lists the examples of each term.
type index map[string]*postings

type postings struct {
	rises []byte
	last  int // one more than the last example's number
}

// add takes the examples in the order of their numbers.
func (x index) add(number int, e Example) {
	for _, term := range append(Words(e.English), japaneseTerms(fold(e.Japanese))...) {
		p := x[term]
		if p == nil {
			p = &postings{}
			x[term] = p
		}
		if p.last <= number {
			p.rises, p.last = binary.AppendUvarint(p.rises, uint64(number+1-p.last)), number+1
		}
	}
}

func (x index) entries() pack.Entries {
	entries := make(pack.Entries, len(x))
	for term, p := range x {
		if indexed(term) {
			entries[term] = p.rises
		}
	}
	return entries
}

func (b *Builder) putInOrder() {
	slices.SortFunc(b.examples, func(x, y Example) int {
		if order := cmp.Compare(x.awkwardness(), y.awkwardness()); order != 0 {
			return order
		}
		return cmp.Or(cmp.Compare(scatter(x.English), scatter(y.English)),
			strings.Compare(x.English, y.English), strings.Compare(x.Japanese, y.Japanese), strings.Compare(x.File, y.File))
	})
	b.examples = slices.CompactFunc(b.examples, func(x, y Example) bool { return x.English == y.English && x.Japanese == y.Japanese })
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

func fold(text string) string { return norm.NFKC.String(text) }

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
