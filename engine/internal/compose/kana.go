package compose

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"eisaku/engine/internal/jaform"
	"eisaku/engine/internal/phrasetable"
	"eisaku/japanese"
)

const (
	mostSpellings = 4
	longestKana   = 40 // characters
	// A spelling is tried if it costs at most so much more than the best.
	spellingMargin = 4.5
)

// spelling is one way to write the Japanese, with its negative log chance.
type spelling struct {
	text   string
	cost   float32
	scraps int // words of one kana that are no particle
}

func (s *search) spellings(reading string) (entries []phrasetable.Entry) {
	for _, table := range s.tables {
		entries = append(entries, table.Get(phrasetable.ByReading, reading)...)
	}
	return entries
}

// readings lists the ways to take a request: as written, or, for kana and romaji, converted.
func (s *search) readings(r Request) []spelling {
	written := spelling{text: r.Japanese}
	kana := r.Kana
	if plain := strings.Join(strings.Fields(japanese.Normalize(r.Japanese)), ""); kana == nil && jaform.IsHiragana(plain) {
		kana = []string{plain}
	} else if kana == nil {
		return []spelling{written}
	}
	var all []spelling
	for i, reading := range kana {
		for _, converted := range s.convert(reading) {
			converted.cost += min(float32(i), 2)
			all = append(all, converted)
		}
	}
	all = cheapest(all)
	for i := range slices.Backward(all) {
		all[i].cost -= all[0].cost
	}
	all = slices.DeleteFunc(all, func(sp spelling) bool { return sp.cost > spellingMargin })
	if r.Kana == nil && !slices.ContainsFunc(all, func(sp spelling) bool { return sp.text == kana[0] }) && len(s.entries(kana[0])) > 0 {
		all = append(all, spelling{text: kana[0], cost: 1})
	}
	return all
}

func cheapest(all []spelling) []spelling {
	slices.SortStableFunc(all, func(a, b spelling) int { return cmp.Compare(a.cost, b.cost) })
	var distinct []spelling
	for _, sp := range all {
		if len(distinct) < mostSpellings && !slices.ContainsFunc(distinct, func(old spelling) bool { return old.text == sp.text }) {
			distinct = append(distinct, sp)
		}
	}
	return distinct
}

// convert spells hiragana as the corpus would, by the cheapest paths through the index of readings.
func (s *search) convert(kana string) []spelling {
	if utf8.RuneCountInString(kana) > longestKana {
		return nil
	}
	paths := make([][]spelling, len(kana)+1)
	paths[0] = []spelling{{}}
	for start, first := range kana {
		if paths[start] = cheapest(paths[start]); len(paths[start]) == 0 {
			continue
		}
		if !isKana(first) && first != 'ー' {
			extend(paths, start, start+utf8.RuneLen(first), phrasetable.Entry{Text: string(first), Share: 0.01})
			continue
		}
		for end, continues := start, true; continues && end < len(kana); {
			_, size := utf8.DecodeRuneInString(kana[end:])
			end, continues = end+size, false
			for _, table := range s.tables {
				entries, more := table.Find(phrasetable.ByReading, kana[start:end])
				continues = continues || more
				for _, e := range entries[:min(len(entries), mostSpellings)] {
					extend(paths, start, end, e)
				}
			}
		}
	}
	// Any kana can be strung together from rare syllables; real words cost less.
	const costPerKana, leeway = 4.2, 11
	most := leeway + costPerKana*float32(utf8.RuneCountInString(kana))
	return slices.DeleteFunc(cheapest(paths[len(kana)]), func(sp spelling) bool { return sp.cost > most || sp.scraps > 1 })
}

func extend(paths [][]spelling, start, end int, word phrasetable.Entry) {
	scraps := 0
	if end-start == len("あ") && !strings.Contains("はがをにでとのへもやかなただてしうんいるおご", word.Text) {
		scraps = 1
	}
	for _, path := range paths[start] {
		paths[end] = append(paths[end], spelling{path.text + word.Text, path.cost - logOf(word.Share), path.scraps + scraps})
	}
}

func isKana(r rune) bool { return unicode.In(r, unicode.Hiragana, unicode.Katakana) }
