package compose

import (
	"math"
	"slices"
	"strings"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/phrasetable"
)

const (
	inContext = 120 // candidates scored with the words on both sides
	doubted   = 12  // candidates shown to the checker's model
)

// Candidate is English that is ready for a slot, but for the spaces around it.
type Candidate struct {
	English  string
	Article  string  // what the "a" or "an" before the slot must become, if it must change
	Chance   float64 // among the span's candidates
	Origin   Origin
	Count    int    // sentence pairs that show it, or its pattern
	Pattern  string // as "Xを守る → protect X"
	Spelling string // the Japanese it translates, if that was typed in kana or romaji
	Uses     int    // how often the phrase counts have it
	Evidence Evidence
}

// rank scores realized phrases in their sentence, best first.
func (s *search) rank(realized []phrase) []phrase {
	for i := range realized {
		p := &realized[i]
		if isIdiom := p.origin <= Listed && p.isListed(); !s.reflexive && !isIdiom {
			p.evidence[owners] += 3 * s.strangeOwners(p.words)
		}
		p.words = s.slot.resolved(p.words)
		p.mendArticles()
	}
	ranked := top(s.merged(realized), inContext)
	left, right := s.slot.context()
	given := s.counts.LogProb(left...)
	for i := range ranked {
		p := &ranked[i]
		words := lowered(p.words)
		all := slices.Concat(left, words, right)
		if article := s.slot.mendedArticle(p.words[0]); article != "" {
			all[len(left)-1] = article
			p.evidence[fit] -= 0.7
			p.evidence[fluency] += float32(given - s.counts.LogProb(all[:len(left)]...))
		}
		if s.slot.repeats(words) {
			p.evidence[fit] -= 4
		}
		p.evidence[fluency] += float32(s.counts.LogProb(all...) - given)
		p.evidence[rarity], p.evidence[length] = s.rarity(words), float32(len(words))
		p.score = p.evidence.Dot(&s.Weights)
	}
	byScore(ranked)
	if !s.slot.alone && len(ranked) > 1 {
		ranked = top(ranked, doubted)
		s.addDoubts(ranked)
		byScore(ranked)
	}
	return ranked
}

func lowered(words []string) []string {
	lower := make([]string, len(words))
	for i, word := range words {
		lower[i] = strings.ToLower(word)
	}
	return lower
}

// mendArticles makes each a or an suit the word that now follows it.
func (p *phrase) mendArticles() {
	for i, word := range p.words[:len(p.words)-1] {
		if word == "a" || word == "an" {
			if right := english.Indefinite(p.words[i+1]); right != word {
				p.replace(i, right)
			}
		}
	}
}

// mendedArticle returns the a or an that word needs, if the other one stands before the slot.
func (s *slot) mendedArticle(word string) string {
	if len(s.left) == 0 {
		return ""
	}
	if have, need := s.left[len(s.left)-1].Lower, english.Indefinite(word); (have == "a" || have == "an") && have != need {
		return need
	}
	return ""
}

// repeats reports a phrase that says again the word on either side of the slot.
func (s *slot) repeats(words []string) bool {
	if len(s.left) > 0 {
		before := s.left[len(s.left)-1].Lower
		if before == words[0] || english.IsArticle(before) && english.IsArticle(words[0]) {
			return true
		}
	}
	return s.next().Lower == words[len(words)-1]
}

// addDoubts asks the checker's model about each phrase and its near neighbours.
func (s *search) addDoubts(phrases []phrase) {
	const reach = 8
	left, right := s.slot.left[max(0, len(s.slot.left)-reach):], s.slot.right[:min(len(s.slot.right), reach)]
	sentences := make([]english.Sentence, len(phrases))
	for i := range phrases {
		tokens := slices.Clone(left)
		if article := s.slot.mendedArticle(phrases[i].words[0]); article != "" {
			tokens[len(tokens)-1] = english.NewToken(article)
		}
		for _, word := range s.slot.capitalized(phrases[i].words) {
			tokens = append(tokens, english.NewToken(word))
		}
		sentences[i].Tokens = append(tokens, right...)
	}
	for i, doubts := range s.doubt(sentences) {
		p := &phrases[i]
		for _, chance := range doubts[max(0, len(left)-1):min(len(doubts), len(left)+len(p.words)+2)] {
			p.evidence[doubt] += logOf(1.02 - float64(chance))
		}
		p.score = p.evidence.Dot(&s.Weights)
	}
}

func (s *slot) capitalized(words []string) []string {
	if !s.capital {
		return words
	}
	return slices.Concat([]string{english.Capitalised(words[0])}, words[1:])
}

// candidates writes ranked phrases out, with their chances.
func (s *search) candidates(ranked []phrase, most int) []Candidate {
	all := 0.0
	for i := range ranked {
		all += math.Exp(float64(ranked[i].score - ranked[0].score))
	}
	var found []Candidate
	for _, p := range top(ranked, most) {
		text := strings.ReplaceAll(" "+phrasetable.Join(s.slot.capitalized(p.words))+" ", " can not ", " cannot ")
		c := Candidate{
			English: strings.TrimSpace(text), Article: s.slot.mendedArticle(p.words[0]), Chance: math.Exp(float64(p.score-ranked[0].score)) / all,
			Origin: p.origin, Count: p.count, Pattern: p.pattern, Spelling: p.spelling, Uses: s.uses(p.words), Evidence: p.evidence,
		}
		if at := slices.IndexFunc(found, func(old Candidate) bool { return strings.EqualFold(old.English, c.English) }); at >= 0 {
			found[at].Chance += c.Chance
		} else {
			found = append(found, c)
		}
	}
	return found
}
