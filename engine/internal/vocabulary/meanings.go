package vocabulary

import (
	_ "embed"
	"iter"
	"slices"
	"strings"
	"sync"
)

//go:embed meanings.txt
var meaningList string

// ruledOut stands in meanings.txt for a part of speech that a word hardly ever is.
const ruledOut = "-"

// ownMeanings replace the computed ones, part by part.
var ownMeanings = sync.OnceValue(func() map[string][Parts]string {
	all := map[string][Parts]string{}
	for line := range listLines(meaningList) {
		fields := strings.Fields(line)
		var meanings [Parts]string
		for _, field := range fields[1:] {
			letter, meaning, _ := strings.Cut(field, ":")
			meanings[strings.Index("nvaro", letter)] = meaning
		}
		all[fields[0]] = meanings
	}
	return all
})

// listLines yields the lines of a list that are neither blank nor comments.
func listLines(list string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for line := range strings.Lines(list) {
			if line = strings.TrimSpace(line); line != "" && line[0] != '#' && !yield(line) {
				return
			}
		}
	}
}

// lookUp is Find with our own meanings in place.
func (t Table) lookUp(base string) (Word, bool) {
	word, found := t.Find(base)
	own, corrected := ownMeanings()[base]
	if !corrected {
		return word, found
	}
	for part, meaning := range own {
		switch meaning {
		case "":
		case ruledOut:
			word.Can[part], word.Meanings[part] = false, ""
		default:
			word.Can[part], word.Meanings[part] = true, meaning
		}
	}
	if first := slices.IndexFunc(word.Meanings[:], func(m string) bool { return m != "" }); first >= 0 && word.Meanings[word.Usual] == "" {
		word.Usual = Part(first)
	}
	return word, true
}

// meaning returns the meaning of a word as the given part of speech. If the
// word cannot be that, the tagger was wrong, and its usual one is taken.
func (t Table) meaning(base string, part Part) (string, Part) {
	word, found := t.lookUp(base)
	if found && !word.Can[part] {
		part = word.Usual
	}
	return word.Meanings[part], part
}
