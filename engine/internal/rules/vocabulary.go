package rules

import (
	"fmt"
	"iter"
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"eisaku/engine/internal/countability"
	"eisaku/engine/internal/english"
)

// pennTags are the tags that a pattern may name; the first stands for all others.
var pennTags = [...]string{"", "CC", "CD", "DT", "EX", "IN", "JJ", "JJR", "JJS", "MD", "NN", "NNS", "NNP", "NNPS", "PDT", "POS",
	"PRP", "PRP$", "RB", "RBR", "RBS", "RP", "TO", "UH", "VB", "VBD", "VBG", "VBN", "VBP", "VBZ", "WDT", "WP", "WP$", "WRB"}

// Word ids that are not words. Any word that no rule names has id 0.
const (
	startID = iota + 1
	endID
	firstWordID
)

// cell is a token as patterns see it, or one of the two edges of the sentence.
type cell struct {
	word, tag int
	first     bool
	token     *english.Token // nil for an edge
}

// class is a set of tokens: those that are one of its words, have one of its tags or pass one of its checks.
type class struct {
	words  []uint64 // a bit for each word id
	tags   uint64
	checks []func(*cell) bool
}

// vocabulary numbers the words that rules name, so that a token is looked up once and then tested by bits.
type vocabulary struct {
	ids, tags map[string]int
	classes   map[string]*class            // named sets, and alternatives already compiled
	values    map[string]map[string]string // for a named set, what its word>value members map to
}

func newVocabulary() vocabulary {
	v := vocabulary{map[string]int{}, map[string]int{}, map[string]*class{}, map[string]map[string]string{}}
	for i, tag := range pennTags {
		v.tags[tag] = i
	}
	return v
}

func (v *vocabulary) size() int { return firstWordID + len(v.ids) }

func (v *vocabulary) id(word string) int {
	id, ok := v.ids[word]
	if !ok {
		id = v.size()
		v.ids[word] = id
	}
	return id
}

func (v *vocabulary) appendCells(cells []cell, tokens []english.Token) []cell {
	cells = append(cells, cell{word: startID})
	for i := range tokens {
		token := &tokens[i]
		c := cell{v.ids[token.Lower], v.tags[token.Tag], opens(tokens, i), token}
		if oneOf(token.Lower, "today", "yesterday", "tomorrow", "tonight") { // they end a noun phrase, not continue it
			c.tag = v.tags["RB"]
		}
		if i == 0 && token.Text == `"` { // ^ also matches an opening quote
			c.word = startID
		}
		cells = append(cells, c)
	}
	return append(cells, cell{word: endID})
}

// define adds members to a named set.
func (v *vocabulary) define(name, members string) error {
	if v.classes[name] == nil {
		v.classes[name], v.values[name] = &class{}, map[string]string{}
	}
	for member := range strings.FieldsSeq(members) {
		word, value, mapped := strings.Cut(member, ">")
		if mapped {
			v.values[name][word] = strings.ReplaceAll(value, "_", " ")
		}
		if err := v.add(v.classes[name], word); err != nil {
			return err
		}
	}
	return nil
}

// alternatives compiles "a|b|c".
func (v *vocabulary) alternatives(source string) (*class, error) {
	if c, ok := v.classes[source]; ok {
		return c, nil
	}
	c := &class{}
	for atom := range strings.SplitSeq(source, "|") {
		if err := v.add(c, atom); err != nil {
			return nil, err
		}
	}
	v.classes[source] = c
	return c, nil
}

func (v *vocabulary) add(c *class, atom string) error {
	switch {
	case atom == "":
		return fmt.Errorf("an alternative is empty")
	case atom == "^":
		c.addWord(startID)
	case atom == "$":
		c.addWord(endID)
	case atom == "_":
		c.checks = append(c.checks, func(*cell) bool { return true })
	case atom[0] == '@':
		named, ok := v.classes[atom]
		if !ok {
			return fmt.Errorf("the set %s is not defined", atom)
		}
		c.include(named)
	case atom[0] == '%':
		check := namedCheck(atom)
		if check == nil {
			return fmt.Errorf("there is no test %s", atom)
		}
		c.checks = append(c.checks, check)
	case atom[0] == '~':
		for _, tag := range [...]string{"VB", "VBZ", "VBD", "VBN", "VBG"} {
			c.addWord(v.id(english.Conjugate(atom[1:], tag)))
		}
	case atom[0] == '-' && len(atom) > 1:
		c.checks = append(c.checks, func(at *cell) bool { return strings.HasSuffix(at.token.Lower, atom[1:]) })
	case atom[0] >= 'A' && atom[0] <= 'Z':
		tag, ok := v.tags[atom]
		if !ok {
			return fmt.Errorf("%s is not a tag; words are written in lower case", atom)
		}
		c.tags |= 1 << tag
	default:
		c.addWord(v.id(atom))
	}
	return nil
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
