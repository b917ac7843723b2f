// Package spelling finds misspelt words and ranks their fixes in context.
//
// It is a noisy channel: each thing the writer may have meant is weighed by how
// well it fits the sentence and how easy the slip is, against the chance that
// the word is right as it stands.
package spelling

import (
	"strings"

	"eisaku/engine/internal/english"
	"eisaku/engine/internal/finding"
)

// Counts is the phrase counts, as ngram.Counts has them.
type Counts interface {
	Count(words ...string) int
	UserCount(words ...string) int
	LogProb(words ...string) float64
}

// Speller checks spelling. It is safe for concurrent use.
type Speller struct {
	counts Counts
}

// New returns a Speller. The word list loads at the first check.
func New(counts Counts) *Speller { return &Speller{counts: counts} }

// Check proposes fixes, in the order of the text. The sentences need no tags.
// Personal words pass in any case, with their plurals.
func (s *Speller) Check(sentences []english.Sentence, personal []string) []finding.Proposal {
	list, err := shippedList()
	if err != nil {
		panic(err) // the list is compiled in, and the tests load it
	}
	c := checking{counts: s.counts, list: list, personal: map[string]bool{}, found: map[query][]candidate{}}
	for _, entry := range personal {
		for _, sentence := range english.Split(entry) {
			for _, token := range sentence.Tokens {
				c.personal[token.Lower], c.personal[english.Plural(token.Lower)] = true, true
			}
		}
	}
	c.survey(sentences)
	var proposals []finding.Proposal
	for _, sentence := range sentences {
		for i := 0; i < len(sentence.Tokens); i++ {
			if sentence.Tokens[i].Kind != english.Word {
				continue
			}
			at := placeOf(sentence.Tokens, i)
			proposal, found := c.check(at)
			if !found {
				at.end = i + 2
				proposal, found = c.checkPair(at)
			}
			if found {
				proposals, i = append(proposals, proposal), at.end-1
			}
		}
	}
	return proposals
}

// checking is the state of one call of Check.
type checking struct {
	counts   Counts
	list     *wordList
	personal map[string]bool
	found    map[query][]candidate
	names    map[string]int // uses of each unlisted word with a capital inside a sentence
	british  int            // British spellings less American ones
}

func (c *checking) survey(sentences []english.Sentence) {
	c.names = map[string]int{}
	for _, sentence := range sentences {
		for i := range sentence.Tokens {
			token := &sentence.Tokens[i]
			if token.Kind != english.Word || len(token.Text) < 3 {
				continue
			}
			switch word, listed := c.list.find(token.Lower); {
			case word.Traits&British != 0:
				c.british++
			case word.Traits&American != 0:
				c.british--
			case !listed && i > 0 && token.Text != token.Lower:
				c.names[token.Lower]++
			}
		}
	}
}

func (c *checking) check(at place) (finding.Proposal, bool) {
	if c.personal[at.tokens[at.start].Lower] || len(at.text) != len(at.lower) {
		return finding.Proposal{}, false
	}
	if !strings.Contains(at.lower, "-") {
		return c.checkWord(at)
	}
	offset := 0
	for lower := range strings.SplitSeq(at.lower, "-") {
		part, end := at, offset+len(lower)
		part.alone = true
		part.before, part.text, part.lower, part.after = at.text[:offset], at.text[offset:end], lower, at.text[end:]
		if !c.list.has(lower) && len(lower) > 3 && !c.personal[lower] && c.counts.Count(at.lower) == 0 {
			return c.checkWord(part)
		}
		offset = end + 1
	}
	return finding.Proposal{}, false
}

func (c *checking) checkWord(at place) (finding.Proposal, bool) {
	if !isPlainWord(at.text) || isFragment(at) {
		return finding.Proposal{}, false
	}
	if word, listed := c.list.find(at.lower); listed {
		return c.checkListed(at, word)
	}
	return c.checkUnlisted(at)
}

// isPlainWord passes over letters, codes, foreign letters, iPhone and short acronyms.
func isPlainWord(text string) bool {
	if len(text) < 2 || len(text) > longestWord || text[0] == '\'' {
		return false
	}
	innerCapitals := 0
	for i := range len(text) {
		switch letter := text[i]; {
		case letter >= 'a' && letter <= 'z', letter == '\'':
		case letter >= 'A' && letter <= 'Z':
			innerCapitals += min(i, 1)
		default:
			return false
		}
	}
	return innerCapitals == 0 || len(text) > 5 && text == strings.ToUpper(text)
}
