package finding

import (
	"slices"
	"strings"
)

// Patch replaces bytes of a text.
type Patch struct {
	Start, End int
	Text       string
}

// Offer words each way of patching a text as a replacement of one and the same
// span. The first way is the fix and the rest are its alternatives; each lists
// its patches in order.
func Offer(text string, ways ...[]Patch) Proposal {
	start, end := len(text), 0
	for _, way := range ways {
		start, end = min(start, way[0].Start), max(end, way[len(way)-1].End)
	}
	var replacements []string
	for _, way := range ways {
		var written strings.Builder
		done := start
		for _, p := range way {
			written.WriteString(text[done:max(done, p.Start)] + p.Text)
			done = max(done, p.End)
		}
		if replacement := written.String() + text[done:end]; !slices.Contains(replacements, replacement) {
			replacements = append(replacements, replacement)
		}
	}
	return Proposal{Start: start, End: end, Replacement: replacements[0], Alternatives: replacements[1:]}
}
