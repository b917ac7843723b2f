package compose

import (
	"slices"
	"strings"

	"eisaku/engine/internal/jaform"
	"eisaku/japanese"
)

// words cuts Japanese, and cuts again a compound that only its parts explain.
func (s *search) words(text string) []japanese.Token {
	var words []japanese.Token
	for _, word := range jaform.Regular(s.cutter.Tokens(text), s.isListed) {
		if n := len(words); n > 0 && words[n-1].End == word.Start && isLatin(words[n-1].Surface+word.Surface) {
			words[n-1].Surface += word.Surface // Wi-Fi
			words[n-1].Base, words[n-1].End = words[n-1].Surface, word.End
			continue
		}
		words = append(words, s.divided(word)...)
	}
	for i := 1; i+2 < len(words); i++ {
		// の marks the subject inside a relative clause: 学識のある人.
		next := &words[i+1]
		isPredicate := next.Base == "ない" || next.Base == "ある" || next.POS == japanese.Verb && (next.Form != "連用形" || words[i+2].POS == japanese.Auxiliary || words[i+2].Surface == "て")
		if words[i].Surface == "の" && words[i].POS == japanese.Particle && isPredicate && next.POS != japanese.Adnominal {
			words[i].Surface, words[i].Base, words[i].Detail = "が", "が", "格助詞"
		}
	}
	return words
}

func isLatin(text string) bool {
	return text[0] >= 'A' && !strings.ContainsFunc(text, func(r rune) bool { return r > 'z' || r < '0' && r != '-' })
}

func (s *search) isListed(word string) bool {
	return slices.ContainsFunc(s.entries(word), func(p phrase) bool { return p.evidence[listed] > 0 })
}

func (s *search) divided(word japanese.Token) []japanese.Token {
	const kanaPart, kanjiPart = 3 * len("ア"), len("漢")
	if word.POS != japanese.Noun || jaform.IsPerson(&word) || word.Detail == "数" || !japanese.Contains(word.Surface) || len(word.Surface) > 60 || len(s.entries(word.Surface)) > 0 {
		return []japanese.Token{word}
	}
	least := kanjiPart
	if strings.ContainsFunc(word.Surface, isKana) {
		least = kanaPart
	}
	for at := len(word.Surface) - least; at >= max(least, 2*kanjiPart); at -= kanjiPart {
		if !s.isListed(word.Surface[:at]) {
			continue
		}
		first := japanese.Token{Surface: word.Surface[:at], Base: word.Surface[:at], POS: japanese.Noun, Start: word.Start, End: word.Start}
		rest := first
		rest.Surface, rest.Base, rest.End = word.Surface[at:], word.Surface[at:], word.End
		if parts := s.divided(rest); len(parts) > 1 || s.isListed(rest.Surface) {
			return append([]japanese.Token{first}, parts...)
		}
	}
	return []japanese.Token{word}
}

func isAdjectival(word japanese.Token) bool {
	return word.POS == japanese.Adjective || word.POS == japanese.Adnominal || word.Surface == "な"
}

func contentWords(words []japanese.Token) (count int) {
	for i := range words {
		if word := &words[i]; !word.IsFunction() && word.POS != japanese.Symbol && !jaform.IsSuffix(word) && word.Base != "する" && word.Detail != "数" {
			count++
		}
	}
	return count
}
