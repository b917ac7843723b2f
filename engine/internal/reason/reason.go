// Package reason explains the learned checker's fixes. It looks in the analysed
// sentence for a cause that a learner can see, and where it finds none says
// only what is sure. The wording and word lists are data.
package reason

import (
	"io/fs"
	"maps"
	"strings"
	"sync"

	"eisaku/engine/internal/finding"
	"eisaku/engine/internal/reason/card"
	"eisaku/resources/reasons"
)

// book is the content of the wording files.
type book struct {
	wordings map[string]*card.Wording
	lists    map[string]map[string]bool // members of several words are joined by _
}

// verdict names a wording, with the word of the sentence that shows it to apply.
type verdict struct {
	id, cue string
}

// The files are built in and tested, so an error here is a fault of the build.
var shipped = sync.OnceValue(func() *book {
	b, err := load(reasons.Files())
	if err != nil {
		panic(err)
	}
	return b
})

func load(files fs.FS) (b *book, err error) {
	b = &book{lists: map[string]map[string]bool{}}
	b.wordings, err = card.ReadWordings(files, func(f card.Field) bool {
		isList := strings.HasPrefix(f.Key, "@")
		if isList {
			b.extend(f.Key, f.Value)
		}
		return isList || f.Key == "case"
	})
	return b, err
}

func (b *book) extend(list, members string) {
	if b.lists[list] == nil {
		b.lists[list] = map[string]bool{}
	}
	for member := range strings.FieldsSeq(members) {
		b.lists[list][member] = true
	}
}

// listed reports whether the words, taken together, are a member of a list.
func listed(list string, words ...string) bool {
	return shipped().lists[list][strings.Join(words, "_")]
}

func (v verdict) explain(blanks map[string]string) finding.Explanation {
	blanks = maps.Clone(blanks)
	blanks["cue"] = v.cue
	return shipped().wordings[v.id].Fill(func(blank string) string { return blanks[blank] })
}
