package rules

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// compiler turns the text of one pattern into flat patterns.
type compiler struct {
	vocabulary *vocabulary
	pieces     []string // still to be read
	names      []string // of spans 1 and up
	brackets   string   // those met so far
}

// lex cuts a pattern at spaces and around brackets, and expands <phrases>.
func lex(source string, phrases map[string][]string) ([]string, error) {
	var pieces []string
	for field := range strings.FieldsSeq(source) {
		for field != "" {
			end := strings.IndexAny(field, "[]()")
			switch {
			case end < 0:
				end = len(field)
			case end == 0 && strings.HasPrefix(field, ")?"):
				end = 2
			case end == 0 || field[end] == '(':
				end++
			}
			piece := field[:end]
			field = field[end:]
			if piece[0] != '<' {
				pieces = append(pieces, piece)
			} else if phrase, ok := phrases[piece]; ok {
				pieces = append(pieces, phrase...)
			} else {
				return nil, fmt.Errorf("the phrase %s is not defined", piece)
			}
		}
	}
	return pieces, nil
}

func (c *compiler) compile() ([]pattern, error) {
	patterns, err := c.sequence()
	if err == nil && len(c.pieces) > 0 {
		err = fmt.Errorf("unexpected %q", c.pieces[0])
	}
	return patterns, err
}

// sequence reads up to the end of the pattern or of the current alternative.
func (c *compiler) sequence() ([]pattern, error) {
	heads := []pattern{nil}
	for len(c.pieces) > 0 && c.pieces[0] != "/" && c.pieces[0][0] != ')' {
		tails, err := c.item()
		if err != nil {
			return nil, err
		}
		if len(tails) == 1 {
			for i := range heads {
				heads[i] = append(heads[i], tails[0]...)
			}
			continue
		}
		var joined []pattern
		for _, head := range heads {
			for _, tail := range tails {
				joined = append(joined, slices.Concat(head, tail))
			}
		}
		heads = joined
	}
	return heads, nil
}

func (c *compiler) item() ([]pattern, error) {
	piece := c.pieces[0]
	c.pieces = c.pieces[1:]
	if mark := strings.Index("[]", piece); mark >= 0 {
		c.brackets += piece
		return []pattern{{{mark: mark}}}, nil
	}
	name, rest, named := strings.Cut(piece, "=")
	if !named {
		return c.body(piece)
	}
	if name == "" || rest == "" || slices.Contains(c.names, name) || len(c.names) == mostSpans-1 {
		return nil, fmt.Errorf("%q: a pattern may have %d different names, each before a word or a group", piece, mostSpans-1)
	}
	c.names = append(c.names, name)
	mark := 2 * len(c.names)
	patterns, err := c.body(rest)
	for i, p := range patterns {
		patterns[i] = slices.Concat(pattern{{mark: mark}}, p, pattern{{mark: mark + 1}})
	}
	return patterns, err
}

func (c *compiler) body(piece string) ([]pattern, error) {
	if piece == "(" {
		return c.group()
	}
	s := step{least: 1, most: 1}
	if last := len(piece) - 1; last > 0 {
		switch piece[last] {
		case '?':
			s.least, piece = 0, piece[:last]
		case '*':
			s.least, s.most, piece = 0, longestRepeat, piece[:last]
		case '+':
			s.most, piece = longestRepeat, piece[:last]
		}
	}
	for source := range strings.SplitSeq(piece, "&") {
		source, negated := strings.CutPrefix(source, "!")
		class, err := c.vocabulary.alternatives(source)
		if err != nil {
			return nil, err
		}
		s.tests = append(s.tests, test{class, negated})
	}
	return []pattern{{s}}, nil
}

func (c *compiler) group() ([]pattern, error) {
	var all []pattern
	for {
		patterns, err := c.sequence()
		if err != nil {
			return nil, err
		}
		if len(c.pieces) == 0 {
			return nil, errors.New(`a "(" is not closed`)
		}
		all = append(all, patterns...)
		end := c.pieces[0]
		c.pieces = c.pieces[1:]
		switch end {
		case ")":
			return all, nil
		case ")?":
			return append(all, nil), nil
		}
	}
}
