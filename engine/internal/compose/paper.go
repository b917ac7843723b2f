package compose

import (
	"slices"

	"eisaku/engine/internal/jaform"
	"eisaku/engine/internal/ngram"
	"eisaku/engine/internal/phrasetable"
	"eisaku/japanese"
)

// mostCombinations bounds the paper's method, which tries them all.
const mostCombinations = 5000

// Paper answers as section 2 of the paper does: each word is looked up in the
// dictionary, the glosses are combined, and the combination with the most hits
// wins. It covers words, compound nouns, adjective + noun and noun + verb.
func (c *Composer) Paper(r Request) Piece {
	s := c.newSearch(r)
	piece := Piece{End: len(r.Japanese)}
	var glosses [][][]string
	verbLast := false
	for _, word := range paperWords(c.cutter.Tokens(r.Japanese)) {
		var ofWord [][]string
		for _, p := range s.entries(word.Base) {
			if p.evidence[listed] > 0 {
				ofWord = append(ofWord, p.words)
			}
		}
		if len(ofWord) == 0 {
			piece.Unknown = append(piece.Unknown, word.Base)
		}
		glosses, verbLast = append(glosses, ofWord), word.POS == japanese.Verb
	}
	if len(glosses) == 0 {
		piece.Unknown = []string{r.Japanese}
	}
	if piece.Unknown != nil {
		return piece
	}
	if verbLast && len(glosses) > 1 {
		// The verb goes first, and its object may need an article or a preposition.
		added := [][]string{nil, {"a"}, {"the"}, {"to"}, {"to", "the"}, {"in"}, {"in", "the"}, {"on", "the"}, {"at"}, {"with"}, {"for"}}
		glosses = slices.Concat(glosses[len(glosses)-1:], [][][]string{added}, glosses[:len(glosses)-1])
	}
	piece.Candidates = s.byHits(combinations(glosses), len(glosses) == 1, r.Most)
	return piece
}

// paperWords returns the content words, with 勉強 + する as one verb.
func paperWords(tokens []japanese.Token) []japanese.Token {
	var words []japanese.Token
	for _, token := range tokens {
		switch n := len(words); {
		case token.Base == "する" && n > 0 && words[n-1].Detail == "サ変接続" && words[n-1].End == token.Start:
			words[n-1].Base, words[n-1].POS = words[n-1].Base+"する", japanese.Verb
		case !token.IsFunction() && token.POS != japanese.Symbol && (!jaform.IsSuffix(&token) || !jaform.IsStem(&token)):
			words = append(words, token)
		}
	}
	return words
}

func combinations(glosses [][][]string) [][]string {
	all := [][]string{nil}
	for _, ofWord := range glosses {
		var longer [][]string
		for _, start := range all {
			for _, gloss := range ofWord {
				if len(longer) < mostCombinations {
					longer = append(longer, slices.Concat(start, gloss))
				}
			}
		}
		all = longer
	}
	return all
}

// byHits ranks a phrase by its own count, and a word by its count with the words around it.
func (s *search) byHits(phrases [][]string, inContext bool, most int) []Candidate {
	left, right := s.slot.context()
	left, right = left[max(0, len(left)-1):], right[:min(len(right), 1)]
	hits := func(parts ...[]string) int {
		if query := slices.Concat(parts...); len(query) <= ngram.MaxWords {
			return s.counts.Count(query...)
		}
		return 0
	}
	type scored struct {
		words []string
		hits  [3]int // with both neighbours, with one, alone
	}
	all, total := make([]scored, len(phrases)), 0
	for i, words := range phrases {
		lower := lowered(words)
		if all[i] = (scored{words: words, hits: [3]int{2: hits(lower)}}); inContext {
			all[i].hits[0], all[i].hits[1] = hits(left, lower, right), hits(left, lower)+hits(lower, right)
		}
		total += all[i].hits[2] + 1
	}
	slices.SortStableFunc(all, func(a, b scored) int { return slices.Compare(b.hits[:], a.hits[:]) })
	var found []Candidate
	for _, p := range all[:min(len(all), most)] {
		chance := float64(p.hits[2]+1) / float64(total)
		if len(found) > 0 {
			chance = min(chance, found[len(found)-1].Chance)
		}
		found = append(found, Candidate{English: phrasetable.Join(p.words), Chance: chance, Origin: either(inContext, Listed, Composed), Uses: p.hits[2]})
	}
	return found
}
