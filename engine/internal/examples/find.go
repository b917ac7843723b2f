package examples

import (
	"cmp"
	"encoding/binary"
	"slices"
	"strings"

	"eisaku/engine/internal/pack"
	"eisaku/japanese"
)

// mostTried bounds the search for a phrase of common words that seldom stand together.
const mostTried = 20_000

// Find calls visit with the examples of one pack that contain a phrase, best
// first, until it returns false. A phrase with kana or kanji is sought in the
// Japanese; any other in the English, as whole words and ignoring case.
func Find(p *pack.Pack, phrase string, visit func(Example) bool) {
	terms, contains := parse(phrase)
	numbers := candidates(p, terms)
	var lines []string
	loaded := -1
	for _, number := range numbers[:min(len(numbers), mostTried)] {
		if page := number / pageSentences; page != loaded {
			lines, loaded = strings.Split(string(p.Get(pageKey(keySentences, page))), "\n"), page
		}
		if number%pageSentences >= len(lines) {
			return // the pack has just been closed
		}
		var e Example
		e.English, e.Japanese, _ = strings.Cut(lines[number%pageSentences], "\t")
		if !contains(e) {
			continue
		}
		if e.File = fileOf(p, number); !visit(e) {
			return
		}
	}
}

func fileOf(p *pack.Pack, number int) string {
	files := strings.Split(string(p.Get(pageKey(keyFiles, number/pageSentences))), "\n")
	if line := number % pageSentences; line < len(files) {
		return files[line]
	}
	return ""
}

func parse(phrase string) (terms []string, contains func(Example) bool) {
	if japanese.Contains(phrase) {
		phrase = strings.TrimSpace(fold(phrase))
		return japaneseTerms(phrase), func(e Example) bool { return strings.Contains(fold(e.Japanese), phrase) }
	}
	words := Words(phrase)
	return words, func(e Example) bool {
		text := Words(e.English)
		for ; len(text) >= len(words); text = text[1:] {
			if slices.Equal(text[:len(words)], words) {
				return true
			}
		}
		return false
	}
}

// candidates returns the numbers of the examples that have all the terms.
func candidates(p *pack.Pack, terms []string) []int {
	var lists [][]byte
	for _, term := range terms {
		if !indexed(term) {
			continue
		}
		rises := p.GetGrouped(keyTerms, term)
		if rises == nil {
			return nil
		}
		lists = append(lists, rises)
	}
	slices.SortFunc(lists, func(a, b []byte) int { return cmp.Compare(len(a), len(b)) })
	var common []int
	for i, rises := range lists {
		rest := common
		common = common[:0]
		for number := -1; len(rises) > 0 && (i == 0 || len(rest) > 0); {
			rise, size := binary.Uvarint(rises)
			number, rises = number+int(rise), rises[size:]
			for len(rest) > 0 && rest[0] < number {
				rest = rest[1:]
			}
			if i == 0 || len(rest) > 0 && rest[0] == number {
				common = append(common, number)
			}
		}
	}
	return common
}
