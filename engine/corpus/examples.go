package corpus

import (
	"slices"

	"eisaku/engine/internal/examples"
	"eisaku/engine/internal/mine"
)

// Example is an English sentence from a pack.
type Example struct {
	English  string
	Japanese string // empty unless the pack has pairs
	Source   string // the name of the pack
	File     string // the name of its file, in a corpus that was made of several
}

// Citation says where the example is from: "Tatoeba", or "Papers / sato2016.pdf".
func (e Example) Citation() string {
	if e.File == "" {
		return e.Source
	}
	return e.Source + " / " + e.File
}

// Examples returns up to limit sentences that contain an English phrase, or
// whose translation contains a Japanese one. The user's corpora come first;
// obscene sentences are left out.
func (l *Library) Examples(phrase string, limit int) []Example {
	var found []Example
	for _, p := range slices.Backward(l.set.Packs()) {
		if len(found) >= limit {
			break
		}
		examples.Find(p, phrase, func(e examples.Example) bool {
			repeats := func(known Example) bool {
				return known.English == e.English || e.Japanese != "" && known.Japanese == e.Japanese
			}
			if !slices.ContainsFunc(found, repeats) && !mine.Obscene(e.English+"\n"+e.Japanese) {
				found = append(found, Example{English: e.English, Japanese: e.Japanese, Source: p.Name, File: e.File})
			}
			return len(found) < limit
		})
	}
	return found
}
