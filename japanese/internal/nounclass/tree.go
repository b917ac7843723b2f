// Package nounclass is the tree of noun classes and the class of each noun.
package nounclass

import (
	"bytes"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"eisaku/japanese/internal/stored"
)

const format = "eisaku noun classes 1"

// Class is one node of the tree.
type Class struct {
	// ID is the number of the class's WordNet 3.0 synset, so counts stored
	// under it outlive a rebuilt tree.
	ID     string
	Name   string // in WordNet
	Parent *Class // nil at the root
	Depth  int    // 1 at the root
}

// Above returns the class's ancestor at a depth, or the class itself if it is no deeper.
func (c *Class) Above(depth int) *Class {
	for c.Depth > depth && c.Parent != nil {
		c = c.Parent
	}
	return c
}

// Common returns the deepest class that has both below it.
func Common(a, b *Class) *Class {
	a, b = a.Above(b.Depth), b.Above(a.Depth)
	for a != b {
		a, b = a.Parent, b.Parent
	}
	return a
}

// Sense is the one meaning that a noun is taken in.
type Sense struct {
	Class *Class // nil for an unknown noun
	// Category is one of about twenty coarse kinds, such as 人 or 場所-施設.
	Category string
	// Relative marks a place or time that is only one in relation to
	// something: そば and 過去, but not 北国 or 夜.
	Relative bool
}

// Tree holds the classes and the nouns.
type Tree struct {
	Classes []*Class // each after its parent
	Nouns   map[string]Sense
}

// Encode returns the tree's file: a line for each class, then one for each
// sense with the nouns that have it.
func (t *Tree) Encode() ([]byte, error) {
	var text bytes.Buffer
	for _, c := range t.Classes {
		parent := ""
		if c.Parent != nil {
			parent = c.Parent.ID
		}
		fmt.Fprintf(&text, "class\t%s\t%s\t%s\n", c.ID, parent, c.Name)
	}
	groups := map[string][]string{}
	for noun, sense := range t.Nouns {
		head := fmt.Sprintf("nouns\t%s\t%s\t%t", sense.Class.ID, sense.Category, sense.Relative)
		groups[head] = append(groups[head], noun)
	}
	for _, head := range slices.Sorted(maps.Keys(groups)) {
		slices.Sort(groups[head])
		fmt.Fprintf(&text, "%s\t%s\n", head, strings.Join(groups[head], "\t"))
	}
	return stored.Wrap(format, text.Bytes())
}

// Decode reads what Encode wrote.
func Decode(file []byte) (*Tree, error) {
	text, err := stored.Unwrap(format, file)
	if err != nil {
		return nil, err
	}
	t := &Tree{Nouns: make(map[string]Sense, len(text)/12)}
	byID := map[string]*Class{}
	for line := range strings.Lines(string(text)) {
		cells := strings.Split(strings.TrimSuffix(line, "\n"), "\t")
		switch {
		case len(cells) == 4 && cells[0] == "class":
			c := &Class{ID: cells[1], Parent: byID[cells[2]], Name: cells[3], Depth: 1}
			if c.Parent != nil {
				c.Depth = c.Parent.Depth + 1
			}
			t.Classes, byID[c.ID] = append(t.Classes, c), c
		case len(cells) >= 5 && cells[0] == "nouns":
			sense := Sense{byID[cells[1]], cells[2], cells[3] == strconv.FormatBool(true)}
			for _, noun := range cells[4:] {
				t.Nouns[noun] = sense
			}
		default:
			return nil, fmt.Errorf("noun classes: bad line %q", line)
		}
	}
	return t, nil
}
