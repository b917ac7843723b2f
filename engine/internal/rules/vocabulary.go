package rules

import (
	"fmt"
	"strings"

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
		c := cell{v.ids[token.Lower], v.tags[token.Tag], english.Opens(tokens, i), token}
		if token.Is("today", "yesterday", "tomorrow", "tonight") { // they end a noun phrase, not continue it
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
