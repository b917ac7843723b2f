package rules

import (
	"iter"
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"eisaku/engine/internal/countability"
	"eisaku/engine/internal/english"
)

// class is a set of tokens: those that are one of its words, have one of its tags or pass one of its checks.
type class struct {
	words  []uint64 // a bit for each word id
	tags   uint64
	checks []func(*cell) bool
}

func (c *class) addWord(id int) {
	c.grow(id/64 + 1)
	c.words[id/64] |= 1 << (id % 64)
}

func (c *class) grow(length int) {
	if length > len(c.words) {
		c.words = append(c.words, make([]uint64, length-len(c.words))...)
	}
}

func (c *class) include(other *class) {
	c.grow(len(other.words))
	for i, word := range other.words {
		c.words[i] |= word
	}
	c.tags |= other.tags
	c.checks = append(c.checks, other.checks...)
}

func (c *class) has(at *cell) bool {
	if c.tags>>at.tag&1 != 0 || at.word/64 < len(c.words) && c.words[at.word/64]>>(at.word%64)&1 != 0 {
		return true
	}
	return len(c.checks) > 0 && at.token != nil && slices.ContainsFunc(c.checks, func(check func(*cell) bool) bool { return check(at) })
}

// members yields the positions of the set bits.
func members(set ...uint64) iter.Seq[int] {
	return func(yield func(int) bool) {
		for i, word := range set {
			for ; word != 0; word &= word - 1 {
				if !yield(i*64 + bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}

func namedCheck(name string) func(*cell) bool {
	switch name {
	case "%word":
		return func(c *cell) bool { return c.token.Kind == english.Word }
	case "%first":
		return func(c *cell) bool { return c.first }
	case "%lower":
		return func(c *cell) bool { return c.token.Kind == english.Word && c.token.Text == c.token.Lower }
	case "%capital":
		return func(c *cell) bool { return c.token.Text[0] != c.token.Lower[0] }
	case "%shout":
		return func(c *cell) bool { return isShouted(c.token.Text) }
	case "%countable":
		return func(c *cell) bool { return countability.Of(c.token.Lemma) == countability.Countable }
	case "%third":
		return onlyInflected(english.ThirdPersonVerb)
	case "%past":
		return onlyInflected(english.PastVerb)
	case "%day":
		return numberBetween(1, 31)
	case "%year":
		return numberBetween(1500, 2100)
	}
	return nil
}

func onlyInflected(form english.Forms) func(*cell) bool {
	return func(c *cell) bool { return english.FormsOf(c.token.Lower)&(form|english.BaseVerb) == form }
}

func numberBetween(least, most int) func(*cell) bool {
	return func(c *cell) bool {
		if c.token.Kind != english.Number {
			return false
		}
		n, err := strconv.Atoi(strings.TrimRight(c.token.Lower, "stndrh"))
		return err == nil && n >= least && n <= most
	}
}
