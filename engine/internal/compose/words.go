package compose

import (
	"slices"
	"strings"

	"eisaku/engine/internal/jaform"
	"eisaku/engine/internal/phrasetable"
	"eisaku/japanese"
)

// words cuts Japanese, cuts again a compound that only its parts explain, and gives particles their plain roles.
func (s *search) words(text string) []japanese.Token {
	var words []japanese.Token
	for _, word := range jaform.Regular(s.cutter.Tokens(text), s.isOwnVerb) {
		if n := len(words); n > 0 && words[n-1].End == word.Start && isLatin(words[n-1].Surface+word.Surface) {
			words[n-1].Surface += word.Surface // Wi-Fi
			words[n-1].Base, words[n-1].End = words[n-1].Surface, word.End
			continue
		}
		words = append(words, s.divided(word)...)
	}
	for i := 1; i+2 < len(words); i++ {
		switch word := &words[i]; {
		case word.POS != japanese.Particle:
		case word.Surface == "の" && opensPredicate(words[i+1:]):
			word.Surface, word.Base, word.Detail = "が", "が", "格助詞" // 学識のある人
		case word.Surface == "が" && s.wantsOrCan(words[i+1:]) && !s.namesPerson(&words[i-1]):
			word.Surface, word.Base = "を", "を" // 水が飲みたい
		}
	}
	return words
}

func opensPredicate(words []japanese.Token) bool {
	first, second := &words[0], &words[1]
	return first.POS != japanese.Adnominal && (first.Base == "ない" || first.Base == "ある" ||
		first.POS == japanese.Verb && (first.Form != "連用形" || second.POS == japanese.Auxiliary || second.Surface == "て"))
}

// wantsOrCan reports words that are a transitive verb with "want to" or "can", and no more.
func (s *search) wantsOrCan(words []japanese.Token) bool {
	ending, length := jaform.ParseEnding(words[1:])
	return words[0].POS == japanese.Verb && length == len(words)-1 && (ending.Modal == "can" || ending.Lead == "want to") &&
		slices.ContainsFunc(s.entries(phrasetable.SlotX+"を"+words[0].Base), func(p phrase) bool { return p.count >= 5 })
}

func (s *search) namesPerson(word *japanese.Token) bool {
	nouns := s.entries(word.Surface)
	return word.Detail == "代名詞" || jaform.IsPerson(word) || len(nouns) > 0 && nouns[0].isPerson()
}

// isOwnVerb reports a listed verb, unless the corpora mostly use it for something that is not listed:
// 弾ける is listed as "burst", but is nearly always "can play".
func (s *search) isOwnVerb(verb string) bool {
	entries := s.entries(verb)
	return s.isListed(verb) && (entries[0].isListed() || entries[0].count < 10 || entries[0].evidence[share] < logOf(0.5))
}

func isLatin(text string) bool {
	return text[0] >= 'A' && !strings.ContainsFunc(text, func(r rune) bool { return r > 'z' || r < '0' && r != '-' })
}

func (s *search) isListed(word string) bool {
	return slices.ContainsFunc(s.entries(word), func(p phrase) bool { return p.isListed() })
}

func (s *search) isSeen(word string) bool {
	return slices.ContainsFunc(s.entries(word), func(p phrase) bool { return p.count > 2 })
}

func (s *search) divided(word japanese.Token) []japanese.Token {
	const kanaPart, kanjiPart = 3 * len("ア"), len("漢")
	if noun, ok := strings.CutSuffix(word.Surface, "し"); ok && word.POS == japanese.Verb && jaform.IsHiragana(noun) && len(noun) > len("あ") && s.isListed(noun+"する") && !s.isSeen(word.Base) {
		// けがした is cut as a form of けがす.
		first := japanese.Token{Surface: noun, Base: noun, POS: japanese.Noun, Detail: "サ変接続", Start: word.Start, End: word.Start}
		word.Surface, word.Base = "し", "する"
		return []japanese.Token{first, word}
	}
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
