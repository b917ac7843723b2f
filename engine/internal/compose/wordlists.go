package compose

import (
	"math"
	"strings"
	"sync"
)

func either[T any](condition bool, yes, no T) T {
	if condition {
		return yes
	}
	return no
}

// among reports whether word is in a list that has a space between its words.
func among(word, list string) bool {
	for at := 0; word != ""; {
		found := strings.Index(list[at:], word)
		if found < 0 {
			return false
		}
		start, end := at+found, at+found+len(word)
		if (start == 0 || list[start-1] <= ' ') && (end == len(list) || list[end] <= ' ') {
			return true
		}
		at = start + 1
	}
	return false
}

// choice is a wording with its chance.
type choice struct {
	words  []string
	chance float64
}

// choices reads "to|in order to" as wordings, each less likely than the one before.
func choices(list string) []choice {
	var all []choice
	for i, wording := range strings.Split(list, "|") {
		all = append(all, choice{strings.Fields(wording), 0.55 / math.Pow(float64(i+1), 1.3)})
	}
	return all
}

func readRows(rows string) func() map[string][]choice {
	return sync.OnceValue(func() map[string][]choice {
		table := map[string][]choice{}
		for row := range strings.Lines(strings.TrimSpace(rows)) {
			keys, english, _ := strings.Cut(row, ": ")
			for key := range strings.FieldsSeq(keys) {
				table[key] = choices(english)
			}
		}
		return table
	})
}

// containsAny reports whether text has in it any word of a list.
func containsAny(text, list string) bool {
	for word := range strings.FieldsSeq(list) {
		if strings.Contains(text, word) {
			return true
		}
	}
	return false
}
