package spelling

import (
	"slices"
	"strings"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/finding"
)

// Log odds that a word is right as written. An unlisted word's are added to the
// score of a word that the counts lack, and fall with each letter.
const (
	oddsUnlisted  = 8.5
	oddsPerLetter = -1.7
	oddsOpening   = 4.0 // a capital that opens a sentence may be a name's
	oddsName      = 9.0
	oddsJapanese  = 7.0
	oddsCoined    = 3.0
	oddsRare      = 4.0  // a listed but rare word
	oddsLowerName = -1.0 // a name written without its capital
	oddsCommon    = 3.0  // a word against one that sounds alike
)

const (
	// costliest bounds the cost of any fix, and oneSlip that for a word that may well be right.
	costliest = 16
	oneSlip   = 7.5
	// beyondDoubt is the lead at which a word's only candidate needs no context, which is slow to look up.
	beyondDoubt = 5
	// A sound-alike whose Frequency is this much higher is weighed even in a phrase that the counts lack.
	farCommoner = 6
)

func (c *checking) checkUnlisted(at place) (finding.Proposal, bool) {
	if isPluralOfNoun(at.lower) || c.counts.UserCount(at.lower) > 0 {
		return finding.Proposal{}, false
	}
	odds := oddsUnlisted + oddsPerLetter*float64(len(at.lower))
	limit := min(4.5+1.3*float32(len(at.lower)), costliest)
	capital := at.text != at.lower && at.text != strings.ToUpper(at.text)
	if LooksJapanese(at.lower) {
		if capital {
			return finding.Proposal{}, false
		}
		odds += oddsJapanese
	}
	if c.list.looksCoined(at.lower) {
		odds += oddsCoined
	}
	if at.text != at.lower && !at.isShouted() {
		if c.isSurelyName(at) {
			return finding.Proposal{}, false
		}
		if odds += oddsOpening; !at.opensSentence() || c.names[at.lower] > 0 {
			odds += oddsName - oddsOpening
		}
	}
	candidates := c.candidates(at.lower, limit, odds)
	if len(candidates) == 1 && float64(candidates[0].merit())-odds > beyondDoubt && candidates[0].slip != runTogether {
		at.alone = true
	}
	return c.weigh(at, candidates, odds, surest)
}

// isSurelyName recognises an unlisted capitalised word after a title, next to another such word, or in steady use.
func (c *checking) isSurelyName(at place) bool {
	if at.start > 0 && isTitle(at.tokens[at.start-1].Lower) {
		return true
	}
	for _, i := range [...]int{at.start - 1, at.end} {
		if i >= 0 && i < len(at.tokens) && at.tokens[i].Kind == english.Word && at.tokens[i].Text != at.tokens[i].Lower {
			if word, listed := c.list.find(at.tokens[i].Lower); !listed || word.Traits&(Capitalized|Suggestible) == Capitalized {
				return true
			}
		}
	}
	return c.names[at.lower] > 2 || len(at.lower) < 6 && !at.opensSentence()
}

func isTitle(word string) bool {
	return slices.Contains([]string{"mr", "mrs", "ms", "miss", "dr", "prof", "professor", "dear", "named", "called", "mt"}, strings.TrimSuffix(word, "."))
}

// checkListed suspects a real word only where the counts have never seen it among its neighbours.
func (c *checking) checkListed(at place, word Word) (finding.Proposal, bool) {
	if at.text != at.lower && !at.opensSentence() || at.end > at.start+1 {
		return finding.Proposal{}, false
	}
	if word.Traits&Confusable != 0 {
		left, right := at.neighbour(at.start-1), at.neighbour(at.end)
		plausible := slices.DeleteFunc(c.list.bySound(at.lower), func(other candidate) bool {
			return other.Frequency < word.Frequency+farCommoner && c.counts.Count(left, other.Text, right) == 0
		})
		if len(plausible) > 0 && c.counts.Count(left, at.lower, right) == 0 {
			return c.weigh(at, plausible, oddsCommon, surestListed)
		}
	}
	isName := word.Traits&(Capitalized|Suggestible) == Capitalized
	if at.text == at.lower && len(at.lower) > 2 && (isName || word.Frequency < rareWord) {
		return c.checkRare(at, word, isName)
	}
	return finding.Proposal{}, false
}

// checkRare weighs a rare word, or a name in lower case, against the common words a slip away.
func (c *checking) checkRare(at place, word Word, isName bool) (finding.Proposal, bool) {
	if word.Traits&(British|American) != 0 || !isName && isPluralOfNoun(at.lower) || c.counts.UserCount(at.lower) > 0 ||
		c.counts.Count(at.neighbour(at.start-1), at.lower) > 0 && c.counts.Count(at.lower, at.neighbour(at.end)) > 0 {
		return finding.Proposal{}, false
	}
	odds, ceiling := oddsRare, surestListed
	if isName {
		odds, ceiling = oddsLowerName, surest
	}
	if (isName || word.Traits&Unvouched != 0) && LooksJapanese(at.lower) {
		return finding.Proposal{}, false
	}
	candidates := slices.DeleteFunc(c.candidates(at.lower, oneSlip, odds), func(other candidate) bool {
		return other.slip == runTogether || !isName && other.Traits&(British|American) != 0
	})
	return c.weigh(at, candidates, odds, ceiling)
}

// checkPair finds one word written as two: my self, with out.
func (c *checking) checkPair(at place) (finding.Proposal, bool) {
	if at.end > len(at.tokens) {
		return finding.Proposal{}, false
	}
	first, second := &at.tokens[at.start], &at.tokens[at.start+1]
	if second.Kind != english.Word || first.End == second.Start || second.Text != second.Lower || len(first.Lower) < 2 || len(second.Lower) < 3 ||
		first.Text != first.Lower && !at.opensSentence() {
		return finding.Proposal{}, false
	}
	joined, _ := c.list.find(first.Lower + second.Lower)
	if joined.Traits&(Suggestible|Capitalized) != Suggestible || joined.Frequency < commonWord {
		return finding.Proposal{}, false
	}
	const lopsided = 40
	if c.counts.Count(joined.Text) < lopsided*(c.counts.Count(first.Lower, second.Lower)+2) {
		return finding.Proposal{}, false
	}
	at.text, at.lower = first.Text+" "+second.Text, first.Lower+" "+second.Lower
	return c.weigh(at, []candidate{{Word: joined, cost: costWrittenApart, slip: writtenApart}}, 0, surest)
}
